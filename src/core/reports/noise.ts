import { countOf } from '../numbers.ts';

const TIME = String.raw`\d\d:\d\d:\d\d(?:[.,]\d+)?`;
const DATE_TIME = String.raw`\d{4}-\d\d-\d\d[T ]${TIME}(?:Z|[+-]\d\d:?\d\d)?`;

/** What CI systems and containers put before every line, outermost first. */
const PREFIXES = [
  { name: 'service names', pattern: /^[\w.-]+[-_]\d+ +\|(?: |$)/gm },
  { name: 'build step numbers', pattern: /^#\d+ \d+\.\d+(?: |$)/gm },
  {
    name: 'timestamps',
    // `gh run view --log` puts the job and the step first; GitLab adds a stream's number after.
    pattern: new RegExp(
      String.raw`^(?:[^\t\n]{1,200}\t[^\t\n]{1,200}\t)?\ufeff?(?:\[(?:${DATE_TIME}|${TIME})\]|${DATE_TIME}|${TIME})(?: \d\d[OE])?(?:[ \t]|$)`,
      'gm',
    ),
  },
];

const TERMINAL_CODE = /\x1b(?:\[[\d;?]*[a-zA-Z]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\(B)|\^\[\[[\d;]*m/g;
const SAMPLE = 1 << 16;

/** The text as the tool wrote it, with `\n` line ends, and the names of what was taken out. */
export function cleanText(raw: string): { text: string; skipped: string[] } {
  const skipped: string[] = [];
  let text = raw.includes('\r') ? raw.replace(/\r\r?\n|\r/g, '\n') : raw;
  const plain = text.replace(TERMINAL_CODE, '');
  if (plain.length < text.length) skipped.push('terminal colours');
  // A web page keeps its columns in line with no-break spaces. A lone one may be a message's own.
  text = /^\xa0|\xa0[ \xa0]| \xa0|\xa0\S+\xa0/m.test(plain) ? plain.replaceAll('\xa0', ' ') : plain;
  for (const { name, pattern } of PREFIXES) {
    const sample = text.slice(0, SAMPLE);
    const prefixed = sample.match(pattern)?.length ?? 0;
    if (prefixed === 0 || prefixed * 2 < (sample.match(/^./gm)?.length ?? 0)) continue;
    text = text.replace(pattern, '');
    skipped.push(name);
  }
  return { text, skipped };
}

export const PHP_CRASH = /^(?:PHP )?(?:Fatal|Parse) error: |^\s*PHPStan process crashed|Allowed memory size of \d+/;
export const INCOMPLETE = /Result is incomplete because of severe errors/;

/** `harmless` is what a run prints even when it finds nothing. */
const KINDS: { sign: RegExp; name: string | ((count: number) => string); harmless?: true }[] = [
  { sign: /^Note: Using configuration file/, name: 'the note on the config file', harmless: true },
  { sign: /^\s*\d+\/\d+ \[.*\] +\d+%|^[.EWS]+ +\d+ \/ \d+ \(\d+%\)$/, name: 'a progress bar', harmless: true },
  { sign: /^(?:Elapsed time|Used memory|Time): |^Result cache /, name: 'timing and cache notes', harmless: true },
  { sign: /^(?:PHP )?(?:Deprecated|Notice|Warning): /, name: (n) => countOf(n, 'PHP notice'), harmless: true },
  { sign: PHP_CRASH, name: 'a PHP fatal error' },
  { sign: /^(?:\/|[A-Z]:\\)[^:]*\.php$/, name: (n) => `a list of ${countOf(n, 'analysed file')}` },
  {
    sign: /^::(?:error|warning)[ :]|^##\[(?:error|warning)\]|^##teamcity\[/,
    name: (n) => countOf(n, 'CI annotation'),
  },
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
