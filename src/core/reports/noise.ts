import { countOf } from '../base/numbers.ts';
import { stripPrefixes } from './line-prefixes.ts';

const TERMINAL_CODE = /\x1b(?:\[[\d;?]*[a-zA-Z]|[\]_][^\x07\x1b\n]*(?:\x07|\x1b\\)|\(B)|\^\[\[[\d;]*m/g;

/** The text as the tool wrote it, with `\n` line ends, and the names of what was taken out. */
export function cleanText(raw: string): { text: string; skipped: string[] } {
  const skipped: string[] = [];
  let text = raw.includes('\r') ? raw.replace(/\r\r?\n|\r/g, '\n') : raw;
  const plain = text.replace(TERMINAL_CODE, '');
  if (plain.length < text.length) skipped.push('terminal colours');
  // A web page keeps its columns in line with no-break spaces. A lone one may be a message's own.
  text = /^\xa0|\xa0[ \xa0]| \xa0|\xa0\S+\xa0/m.test(plain) ? plain.replaceAll('\xa0', ' ') : plain;
  const bare = stripPrefixes(text);
  return { text: bare.text, skipped: [...skipped, ...bare.names] };
}

export const PHP_CRASH = /^(?:PHP )?(?:Fatal|Parse) error: |^\s*PHPStan process crashed|Allowed memory size of \d+/;
export const INCOMPLETE = /Result is incomplete because of severe errors/;

const PHP_NOTICE = /^(?:PHP )?(?:Deprecated|Notice|Warning): /;

/** `harmless` is what a run prints even when it finds nothing. */
const KINDS: { sign: RegExp; name: string | ((count: number) => string); harmless?: true }[] = [
  { sign: /^Note: Using configuration file/, name: 'the note on the config file', harmless: true },
  { sign: /^\s*\d+\/\d+ \[.*\] +\d+%|^[.EWS]+ +\d+ \/ \d+ \(\d+%\)$/, name: 'a progress bar', harmless: true },
  { sign: /^(?:Elapsed time|Used memory|Time): |^Result cache /, name: 'timing and cache notes', harmless: true },
  { sign: PHP_NOTICE, name: (n) => countOf(n, 'PHP notice'), harmless: true },
  { sign: PHP_CRASH, name: 'a PHP fatal error' },
  { sign: /^(?:\/|[A-Z]:\\)[^:]*\.php$/, name: (n) => `a list of ${countOf(n, 'analysed file')}` },
  {
    sign: /^::(?:error|warning)[ :]|^##\[(?:error|warning)\]|^##teamcity\[/,
    name: (n) => countOf(n, 'CI annotation'),
  },
  {
    sign: /^Script .* returned with error code \d|^make(?:\[\d+\])?: \*{3} |^ERROR: Job failed|^Error: Process completed /,
    name: 'a note on the exit code',
  },
  { sign: /^\s*(?:```|~~~)[\w+-]*\s*$/, name: 'a Markdown fence' },
  { sign: INCOMPLETE, name: 'a warning that the result is incomplete' },
  { sign: /^Instructions for interpreting errors/, name: 'the instructions for interpreting errors' },
];

const INSTRUCTION = /^(?:-{5,}$|Each error |or `|This page |and instruction|Before fixing|The error usually|Do not )/;

export function isKnownNoise(line: string): boolean {
  return KINDS.some(({ sign }) => sign.test(line));
}

export function isHarmless(line: string): boolean {
  return line.trim() === '' || KINDS.some(({ sign, harmless }) => harmless && sign.test(line));
}

/** Whether this is all that a clean run prints. PHP's notices alone show no run, and nor does progress that stops. */
export function isQuietRun(lines: readonly string[]): boolean {
  const printed = lines.filter((line) => line.trim() !== '');
  const progress = printed.findLast((line) => /\d%\)?/.test(line) && !PHP_NOTICE.test(line));
  if (progress !== undefined && (!progress.includes('100%') || printed.some((line) => /^\.*[EW][.EWS]* /.test(line))))
    return false;
  return printed.every(isHarmless) && (printed.length === 0 || !printed.every((line) => PHP_NOTICE.test(line)));
}

/** Names what the lines are: `a progress bar`, `3 PHP notices`, `2 other lines`. */
export function describeNoise(lines: readonly string[]): string[] {
  const counts = new Map<(typeof KINDS)[number], number>();
  const hasInstructions = lines.some((line) => KINDS.at(-1)!.sign.test(line));
  let others = 0;
  for (const line of lines) {
    if (line.trim() === '' || (hasInstructions && INSTRUCTION.test(line))) continue;
    const kind = KINDS.find(({ sign }) => sign.test(line));
    if (kind) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    else others++;
  }
  const names = [...counts].map(([{ name }, count]) => (typeof name === 'string' ? name : name(count)));
  return others > 0 ? [...names, countOf(others, 'other line')] : names;
}
