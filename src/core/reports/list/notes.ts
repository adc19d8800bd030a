import type { Lack } from '../report.ts';
import { type ErrorList, type ListSource, originOf } from './error-list.ts';

export interface ReportNote {
  /** A warning says that errors may be missing. */
  severity: 'warning' | 'note';
  source: string;
  text: string;
}

const LACKS: Record<Exclude<Lack, 'exact messages'>, string> = {
  files: 'files or lines',
  identifiers: 'identifiers',
  tips: 'tips',
  contexts: 'trait contexts',
};

const UNPARSED = 'While a file does not parse, PHPStan holds back the errors of the others.';

const list = new Intl.ListFormat('en-GB');

/** What the reader of a list should know about the reports behind it. */
export function notesOf(errors: ErrorList): ReportNote[] {
  const { sources, isComparison } = errors;
  const unparsed = sourcesWithParseErrors(errors);
  return sources.flatMap((source, index) => {
    const doubt = isComparison ? ` Some errors may wrongly count as ${index === 0 ? 'fixed' : 'new'}.` : '';
    const gap = source.cut === null ? unparsed.has(index) && UNPARSED : `Cut short. ${source.cut}`;
    const warnings = gap ? [gap + doubt] : [];
    return [
      ...warnings.map((text) => ({ severity: 'warning' as const, source: source.name, text })),
      ...remarksOn(source).map((text) => ({ severity: 'note' as const, source: source.name, text })),
    ];
  });
}

function sourcesWithParseErrors(errors: ErrorList): Set<number> {
  const { values, codes } = errors.identifier;
  const code = values.indexOf('phpstan.parse');
  const sources = new Set<number>();
  for (let row = code === -1 ? -1 : codes.indexOf(code); row !== -1; row = codes.indexOf(code, row + 1)) {
    sources.add(originOf(errors, row).source);
  }
  return sources;
}

function remarksOn({ format, tool, skipped, encoding, lacks }: ListSource): string[] {
  const remarks: string[] = [];
  if (format === 'empty') {
    remarks.push('The output is empty. Some formats print nothing for a clean run, but so does a run that crashed.');
  }
  if (encoding) remarks.push(`Read as ${encoding}.`);
  if (skipped.length > 0) remarks.push(`Skipped ${list.format(skipped)}.`);
  const missing = lacks.flatMap((lack) => (lack === 'exact messages' ? [] : LACKS[lack]));
  if (missing.length > 0) {
    const subject = format === 'messages' ? 'Bare messages have' : 'This output has';
    const inferred = tool === 'phpstan' && lacks.includes('identifiers') ? ' Identifiers are inferred.' : '';
    remarks.push(`${subject} ${list.format(missing.map((name) => `no ${name}`))}.${inferred}`);
  }
  if (lacks.includes('exact messages'))
    remarks.push('Wrapped lines were joined, so spacing may differ from the original.');
  return remarks;
}
