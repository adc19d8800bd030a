import { decodeText, describeForm } from '../files/text.ts';
import { cleanText, describeNoise, INCOMPLETE, isHarmless } from './noise.ts';
import { describeBinary, notUnderstood } from './not-understood.ts';
import type { ReadOptions, ReportResult } from './read-report.ts';
import { findings, type Findings, type Reader } from './reader.ts';
import { buildReport, type Lack, type Report } from './report.ts';

/** Tried in order. The table comes before the CI formats because in CI PHPStan prints both, and it keeps more. */
const FORMATS: { sign: RegExp; load: () => Promise<{ read: Reader }> }[] = [
  { sign: /\{\s*"|^[ \t]*\[\s*\]/m, load: () => import('./formats/json.ts') },
  {
    sign: /^[ \t]*<checkstyle[\s>/]|\?>\s*<checkstyle|<\/checkstyle>|^[ \t]*<error line="/m,
    load: () => import('./formats/checkstyle.ts'),
  },
  { sign: /<testsuites?[\s>]|<testcase name="/, load: () => import('./formats/junit.ts') },
  { sign: /^ *\d+ \| (?:ERROR|WARNING) *\| /m, load: () => import('./formats/phpcs-full.ts') },
  {
    sign: /^[ \t]*-{2,} -{3,} *$|^ *Line {2,}\S|^ *\[OK\] No errors|^ *🪪|^ {1,4}:?\d+ {2,}[A-Z]/mu,
    load: () => import('./formats/table.ts'),
  },
  { sign: /^[ \t]*##teamcity\[inspection/m, load: () => import('./formats/teamcity.ts') },
  { sign: /^[ \t]*::(?:error|warning) (?:file=|::)/m, load: () => import('./formats/github.ts') },
  {
    sign: /^[ \t]*\?:\?:|\.(?:php\d?|phtml|inc|module|install|theme|stub)(?: \(in context of .{1,500}\))?:(?:-?\d+|\?):\S/im,
    load: () => import('./formats/raw.ts'),
  },
];

const SEVERE =
  'PHPStan stopped at severe errors, such as a file that does not parse. Other errors show once they are fixed.';

export async function readText(bytes: Uint8Array, options: ReadOptions): Promise<ReportResult> {
  const { name, acceptBareMessages = true } = options;
  const { text: decoded, ...form } = decodeText(bytes);
  const binary = describeBinary(bytes, decoded);
  if (binary) return { problem: notUnderstood(name, '', binary) };
  const { text, skipped } = cleanText(decoded);
  const found = (await readFormat(text)) ?? (acceptBareMessages ? await readUnframed(text) : null);
  const encoding = describeForm(form) ?? (decoded.includes('\ufffd') ? 'UTF-8 with unreadable characters' : null);
  return found ? { report: toReport(found, skipped, encoding) } : { problem: notUnderstood(name, text) };
}

async function readFormat(text: string): Promise<Findings | null> {
  for (const { sign, load } of FORMATS) {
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
