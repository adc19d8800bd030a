import { valueAt } from '../../base/column.ts';
import { findWording } from '../../explain/wordings/match.ts';
import { isAbsolute, within } from '../../files/paths.ts';
import { FORMATS } from '../../reports/registry.ts';
import type { Report } from '../../reports/report.ts';
import type { LocatedReport } from '../match/located.ts';
import { isNotice } from '../match/notices.ts';
import type { IgnoreRule } from '../match/rules.ts';

/** Why a report is not that of a PHPStan run; null if it may be. */
export function whyNotPhpstan({ tool, format, isExtract }: Report): string | null {
  if (isExtract) return 'This is an export of only some errors, not the report of a PHPStan run.';
  if (tool !== 'phpstan') return `This report (${FORMATS[format].label}) is not one of PHPStan's.`;
  return format === 'empty' ? 'The report is empty, as when PHPStan stops before it analyses anything.' : null;
}

/** Why a report says nothing about this project's entries; null if it may. `named` are the files that entries name. */
export function whyForeign(
  { report, files }: LocatedReport,
  root: string,
  named?: ReadonlySet<string | null>,
): string | null {
  const notPhpstan = whyNotPhpstan(report);
  if (notPhpstan) return notPhpstan;
  if (files.size === 0 || [...files].some((file) => within(root, file) !== null || named?.has(file))) return null;
  return `None of the report's files lies in ${root}. Set the root (--root) to the folder in which PHPStan ran.`;
}

/** Why errors cannot be matched exactly in the format that they came in; null if they can. */
export function whyLossy({ report }: LocatedReport, needsIdentifiers: boolean): string | null {
  // JSON loses nothing: where it has no identifiers, the errors had none.
  const losesIdentifiers = needsIdentifiers && report.format !== 'json';
  const lacks = report.lacks.filter((lack) => lack !== 'tips' && (lack !== 'identifiers' || losesIdentifiers));
  if (lacks.length === 0) return null;
  return `This report (${FORMATS[report.format].label}) lacks ${lacks.join(' and ')}. Run PHPStan with --error-format=json.`;
}

/** Why no entry with an identifier can fit; null if one may. */
export function whyOlder({ report }: LocatedReport, needsIdentifiers: boolean): string | null {
  if (!needsIdentifiers || report.size === 0 || report.identifier.values.some(Boolean)) return null;
  return 'The entries have identifiers and the report has none, so it seems to come from an older PHPStan.';
}

/** Why a report seems to lack the errors that `ignoreErrors` hid; null if nothing says so. */
export function whyAlreadyIgnored({ report: { message, general } }: LocatedReport): string | null {
  if (!message.values.some(isNotice) && !general.some(isNotice)) return null;
  return 'The report was made with ignoreErrors in force, so it lacks the errors that they hid.';
}

/** Why no answer could make a report evidence about these rules; null if it may be. */
export function whyUnfit(
  located: LocatedReport,
  rules: IgnoreRule[],
  root: string,
  made: 'with' | 'without' | null,
): string | null {
  const foreign = whyForeign(located, root, new Set(rules.map(({ file }) => file)));
  // Notices name their entries in full, so any format will do for them.
  if (foreign || made === 'with') return foreign;
  const needsIdentifiers = rules.some((rule) => rule.identifier !== undefined);
  return whyLossy(located, needsIdentifiers) ?? whyOlder(located, needsIdentifiers);
}

/** Why a report in a format that names no tool seems to be another tool's; null if it may be PHPStan's. */
export function whyUnrecognised({ format, size, identifier, message }: Report): string | null {
  if (format === 'json' || size === 0 || identifier.values.some(Boolean)) return null;
  if (message.values.some((text) => isNotice(text) || findWording(text))) return null;
  return 'No message in this report is one that PHPStan is known to give, so it seems to be another tool’s.';
}

/** Why a JSON report seems to have been rewritten, and so maybe filtered; null if it does not. */
export function whyRelative({ format, paths }: Report): string | null {
  if (format !== 'json' || paths.length === 0 || paths.some(isAbsolute)) return null;
  return 'PHPStan writes absolute paths and this JSON has none, so it may be an export of only some errors.';
}

/** Whether an error is one after which PHPStan reports nothing but such errors. */
export function isSevere({ identifier, message }: Report, row: number): boolean {
  const name = valueAt(identifier, row);
  return name === null
    ? /^(?:Syntax error, |Internal error)/.test(valueAt(message, row))
    : name === 'phpstan.parse' || name === 'phpstan.internal' || name === 'phpstan.reflection';
}

/** Why PHPStan's run did not get through; null if nothing says so. */
export function whyRunFailed(report: Report): string | null {
  const failure = report.general.find((text) => !isNotice(text) && !text.endsWith('use excludePaths instead.'));
  if (failure) return `PHPStan did not finish: ${failure.split('\n')[0]}`;
  for (let row = 0; row < report.size; row++) {
    if (isSevere(report, row))
      return `PHPStan could not analyse ${valueAt(report.file, row)}, and then leaves other errors out.`;
  }
  return null;
}

/** Why errors are surely missing from a report; null if nothing says so. */
export function whyIncomplete(report: Report): string | null {
  return report.cut ?? whyRunFailed(report);
}
