import { fileProblem } from '../base/problem.ts';
import { decodeText, describeForm } from '../files/text.ts';
import { cleanText, describeNoise, INCOMPLETE, isHarmless } from './noise.ts';
import { describeBinary, notUnderstood } from './not-understood.ts';
import type { ReadOptions, ReportResult } from './read-report.ts';
import { findings, type Findings } from './reader.ts';
import { describeRefusal, readRefusal } from './refusal.ts';
import { FORMATS } from './registry.ts';
import { buildReport, type Lack, type Report } from './report.ts';

const MAY_HOLD_JSON = /\{\s*"|^[ \t]*\[\s*\]/m;
const TEXT_FORMATS = Object.values(FORMATS).flatMap(({ text }) => text ?? []);

const SEVERE =
  'PHPStan stopped at severe errors, such as a file that does not parse. Other errors show once they are fixed.';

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
  return found ? { report: toReport(found, skipped, encoding) } : { problem: notUnderstood(name, text) };
}

async function readFormat(text: string): Promise<Findings | null> {
  const inJson = MAY_HOLD_JSON.test(text) && (await (await import('./formats/json.ts')).readJsonReports(text));
  if (inJson) return inJson;
  for (const { sign, load } of TEXT_FORMATS) {
    const found = sign.test(text) && (await load()).read(text);
    if (found) return found;
  }
  return null;
}

/** The raw, github and teamcity formats print nothing for a clean run. */
async function readUnframed(text: string): Promise<Findings | null> {
  const noise = text.split('\n');
  if (noise.every(isHarmless)) return { ...findings('empty', []), noise };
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
