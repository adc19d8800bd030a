import { fileProblem } from '../base/problem.ts';
import { decodeText, describeForm } from '../files/text.ts';
import { cleanText, describeNoise, INCOMPLETE, isQuietRun } from './noise.ts';
import { describeBinary, notUnderstood } from './not-understood.ts';
import type { ReadOptions, ReportResult } from './read-report.ts';
import { findings, type Findings } from './reader.ts';
import { describeRefusal, readRefusal } from './refusal.ts';
import { FORMATS } from './registry.ts';
import { buildReport, type Lack, type Report } from './report.ts';

const MAY_HOLD_JSON = /\{\s*"|^[ \t]*\[\s*\]/m;
const FENCE = /^[ \t]*(?:```|~~~)/m;
const TEXT_FORMATS = Object.values(FORMATS).flatMap(({ text }) => text ?? []);

const SEVERE =
  'PHPStan stopped at severe errors, such as a file that does not parse. Other errors show once they are fixed.';

const QUOTED = 'This is quoted in Markdown, and may be only a part of the report.';

export async function readText(bytes: Uint8Array, options: ReadOptions): Promise<ReportResult> {
  const { name, acceptBareMessages = true } = options;
  const { text: decoded, ...form } = decodeText(bytes);
  const binary = describeBinary(bytes, decoded);
  if (binary) return { problem: notUnderstood(name, '', binary) };
  const { text, skipped } = cleanText(decoded);
  const framed = await readFormat(text);
  const reasons = framed ? [] : readRefusal(text);
  if (reasons.length > 0) return { problem: fileProblem(name, describeRefusal(reasons)), reasons };
  const found = framed ?? (acceptBareMessages ? await readUnframed(text) : null);
  const encoding = describeForm(form) ?? (decoded.includes('\ufffd') ? 'UTF-8 with unreadable characters' : null);
  if (!found) return { problem: notUnderstood(name, text) };
  const report = toReport(FENCE.test(text) ? asQuoted(found) : found, skipped, encoding);
  // An empty list would read as a clean run.
  const isBlank = isClean(found) && report.cut !== null;
  return isBlank ? { problem: fileProblem(name, `No error could be read. ${report.cut}`) } : { report };
}

/** A log may hold the output of several tools, so one that is clean counts only if no other has errors. */
async function readFormat(text: string): Promise<Findings | null> {
  let clean = MAY_HOLD_JSON.test(text) ? await (await import('./formats/json.ts')).readJsonReports(text) : null;
  if (clean && !isClean(clean)) return clean;
  for (const { sign, load } of TEXT_FORMATS) {
    const found = sign.test(text) ? (await load()).read(text) : null;
    if (found && !isClean(found)) return found;
    clean ??= found;
  }
  return clean;
}

function isClean({ errors, general }: Findings): boolean {
  return errors.length + general.length === 0;
}

/** Where a format marks no end, nothing shows that a quotation of it is all of it. */
function asQuoted(found: Findings): Findings {
  const marksNoEnd = ['raw', 'github', 'teamcity', 'phpcs-full'].includes(found.format);
  return marksNoEnd ? { ...found, cut: found.cut ?? QUOTED } : found;
}

/** The raw, github and teamcity formats print nothing for a clean run. */
async function readUnframed(text: string): Promise<Findings | null> {
  const noise = text.split('\n');
  if (isQuietRun(noise)) return { ...findings('empty', []), noise };
  return (await import('./formats/bare-messages.ts')).read(text);
}

function toReport({ errors, noise, ...facts }: Findings, skipped: string[], encoding: string | null): Report {
  const lacks = new Set<Lack>(facts.lacks);
  if (errors.length > 0 && !errors.some((error) => error.identifier)) lacks.add('identifiers');
  return buildReport(errors, {
    ...facts,
    encoding,
    lacks: errors.length > 0 ? [...lacks].toSorted() : [],
    skipped: [...skipped, ...describeNoise(noise)],
    cut: facts.cut ?? (noise.some((line) => INCOMPLETE.test(line)) ? SEVERE : null),
  });
}
