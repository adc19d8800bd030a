import { findings, type Findings, toLine, whyCountDiffers } from '../reader.ts';
import { PSALM_LINK } from './psalm-link.ts';

const KIND = String.raw`^(?:Error: )?(ERROR|INFO)(?: \(\d\))?: ([A-Z]\w+)`;
const PLACE = String.raw`(?:at )?(\S.*?):(\d+):\d+`;
const ISSUE = new RegExp(`${KIND} - ${PLACE} -(?: (.*))?$`);
/** In a JetBrains terminal the kind, the place and the message have a line each. */
const KIND_ALONE = new RegExp(`${KIND}$`);
const PLACE_ALONE = new RegExp(`^${PLACE}$`);
const FOOTER = /^(?:(\d+) errors? found|No errors found!)$/;
const OWN_LINE =
  /^(?:-{30}|[░EI]+(?: .*%\))?|(?:Target PHP|Running on PHP|Scanning files|Analyzing files|Checks took|Psalm (?:was|can)|You can display|Run Psalm again) ?.*|\d+ other issues found\.)$/;
const MOST_MESSAGE_LINES = 8;

export function read(text: string): Findings | null {
  const found = findings('psalm-console', []);
  const lines = text.split('\n').map((line) => line.trim());
  let total: number | null = null;
  // The lines below an issue are its code.
  let isInIssue = false;
  for (const [at, line] of lines.entries()) {
    const issue = readIssue(lines, at);
    const footer = FOOTER.exec(line);
    if (issue) found.errors.push(issue);
    if (footer) total = Number(footer[1] ?? 0);
    const isOwn = footer !== null || OWN_LINE.test(line);
    isInIssue = issue !== null || (isInIssue && !isOwn);
    if (!isInIssue && !isOwn) found.noise.push(line);
  }
  // Other tools say "No errors found!" too, but not under such a rule.
  if (found.errors.length === 0 && (total !== 0 || !lines.includes('-'.repeat(30)))) return null;
  if (found.errors.some(({ message }) => message.includes('\n'))) found.lacks.push('exact messages');
  return { ...found, cut: whyCountDiffers('Psalm', total, found.errors.filter((error) => !error.warning).length) };
}

function readIssue(lines: readonly string[], at: number): Findings['errors'][number] | null {
  const inOneLine = ISSUE.exec(lines[at]!);
  const [, severity, identifier] = inOneLine ?? KIND_ALONE.exec(lines[at]!) ?? [];
  const [file, line] = inOneLine?.slice(3) ?? PLACE_ALONE.exec(lines[at + 1] ?? '')?.slice(1) ?? [];
  if (!identifier || !file) return null;
  const below = lines.slice(at + 1, at + MOST_MESSAGE_LINES);
  const message = readMessage(inOneLine ? [inOneLine[5] ?? '', ...below] : below.slice(1));
  return message === '' ? null : { file, line: toLine(line), message, identifier, warning: severity === 'INFO' };
}

/** A message ends in its link. Older versions print none, and then it is taken to be one line. */
function readMessage(lines: readonly string[]): string {
  for (let end = 1; end <= lines.length; end++) {
    const last = lines[end - 1]!;
    if (end > 1 && (last === '' || /^(?:ERROR|INFO)\b/.test(last))) break;
    const joined = lines.slice(0, end).join('\n').trim();
    if (PSALM_LINK.test(joined)) return joined.replace(PSALM_LINK, '');
  }
  return lines[0] ?? '';
}
