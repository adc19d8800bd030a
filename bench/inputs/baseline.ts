import { generateBaseline } from '../../src/core/baseline/generate.ts';
import { locateReport } from '../../src/core/baseline/match/located.ts';
import { buildReport } from '../../src/core/reports/report.ts';
import type { makeErrors } from './report.ts';

export const place = { root: '/app' };

// Decoded from bytes, as a file is: text that is joined from pieces is slower to scan.
export const flat = (text: string): string => Buffer.from(text).toString();

/** The baseline of the first errors, up to a number of entries. */
export async function makeBaseline(errors: ReturnType<typeof makeErrors>, entries: number, syntax: 'neon' | 'php') {
  const seen = new Set<string>();
  const covered = errors.filter(({ file, message }) => seen.size < entries && seen.add(`${file} ${message}`));
  const located = await locateReport(buildReport(covered), place);
  return flat(generateBaseline(located, place.root, { path: `baseline.${syntax}`, syntax }).text);
}
