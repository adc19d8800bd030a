import { within } from '../../files/paths.ts';
import { FORMAT_NAMES } from '../../reports/report.ts';
import type { LocatedReport } from './located.ts';
import { isNotice } from './notices.ts';

/** Why a report says nothing about this project's entries; null if it may. `named` are the files that entries name. */
export function whyForeign(
  { report, sites }: LocatedReport,
  root: string,
  named?: ReadonlySet<string | null>,
): string | null {
  if (report.tool !== 'phpstan') return `This report (${FORMAT_NAMES[report.format]}) is not one of PHPStan's.`;
  if (report.format === 'empty') return 'The report is empty, as when PHPStan stops before it analyses anything.';
  const files = sites.flatMap(({ own, trait }) => own ?? trait ?? []);
  if (files.length === 0 || files.some((file) => within(root, file) !== null || named?.has(file))) return null;
  return `None of the report's files lies in ${root}. Set the root (--root) to the folder in which PHPStan ran.`;
}

/** Why errors cannot be matched exactly in the format that they came in; null if they can. */
export function whyLossy({ report }: LocatedReport, needsIdentifiers: boolean): string | null {
  const lacks = report.lacks.filter((lack) => lack !== 'tips' && (lack !== 'identifiers' || needsIdentifiers));
  if (lacks.length === 0) return null;
  return `This report (${FORMAT_NAMES[report.format]}) lacks ${lacks.join(' and ')}. Run PHPStan with --error-format=json.`;
}

/** Why a report cannot stand for all of the errors, as they were before any was ignored; null if it can. */
export function whyNotReplayable(located: LocatedReport, root: string, needsIdentifiers: boolean): string | null {
  const { message, general } = located.report;
  const ignored =
    'The report was made with ignoreErrors in force, so it lacks the errors that they hid. Make one without them.';
  const hasNotices = message.values.some(isNotice) || general.some(isNotice);
  return whyForeign(located, root) ?? whyLossy(located, needsIdentifiers) ?? (hasNotices ? ignored : null);
}
