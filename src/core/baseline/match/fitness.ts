import { within } from '../../files/paths.ts';
import { FORMATS } from '../../reports/registry.ts';
import type { Report } from '../../reports/report.ts';
import type { LocatedReport } from './located.ts';
import { isNotice } from './notices.ts';

/** Why a report is not that of a PHPStan run; null if it may be. */
export function whyNotPhpstan({ tool, format }: Report): string | null {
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
