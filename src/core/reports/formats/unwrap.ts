// Undoes a table's wrapping. The console breaks a line at a space, which it drops, or anywhere in a word that does not
// fit. It also takes `<int, string>` for a tag, and around one it loses count and breaks lines early. So each break is
// judged by what stands on either side: first by the signs of a type, then by the line's length and by known words.
import { WORDING_ROWS } from '../../explain/wordings/match.ts';
import { TYPE_KEYWORDS } from '../../messages/types/keywords.ts';
import { BEFORE_REASON } from './last-line.ts';

const MOST_LINES_BEFORE_REASON = 8;
const WORD = /[\p{L}\d_]+/gu;
const LAST_WORD = /[\p{L}\d_]{1,80}$/u;
const FIRST_WORD = /^[\p{L}\d_]+/u;

/** The words of the messages' own prose, and of types. */
const PROSE = new Set([
  ...[...WORDING_ROWS.flatMap((row) => row.slice(1)), ...TYPE_KEYWORDS].join(' ').match(/(?<![{\w])[A-Za-z][a-z]+\b/g)!,
  ...'a at can cannot subtype Learn more See its only this you your'.split(' '),
]);

/** No space follows one of these, or goes before one of those. */
const OPEN_END = /(?:[\\<({[]|\S[|&-]|::|(?:^|[\s:(])[$#@]|\w~)$/;
const OPEN_START = /^(?:[|&>)}\],]|::?(?:\s|$|[\w$])|\.(?!\.\.|=)|\?:|\(\)|[[{~-]\S)/;

export class Unwrapper {
  readonly #width: number = 0;
  /** Those that stand unbroken somewhere in the text. */
  readonly #words = new Set<string>();

  constructor(cells: readonly (readonly string[])[]) {
    // A line with an emoji may be let run over.
    for (const line of cells.flat()) if (!/^[🪪💡✏]/u.test(line)) this.#width = Math.max(this.#width, line.length);
    for (const lines of cells) {
      const mayBeCut = (index: number) =>
        index >= 0 && index < lines.length - 1 && (hasTag(lines[index]!) || this.#isFull(lines[index]!));
      for (const [index, line] of lines.entries()) {
        const from = mayBeCut(index - 1) && FIRST_WORD.test(line) ? 1 : 0;
        const to = mayBeCut(index) && LAST_WORD.test(line) ? -1 : undefined;
        for (const word of line.match(WORD)?.slice(from, to) ?? []) this.#words.add(word);
      }
    }
  }

  join(lines: readonly string[]): string {
    const isTip = lines[0]?.startsWith('💡') ?? false;
    const hasTags = lines.some(hasTag);
    let text = lines[0] ?? '';
    for (let at = 1; at < lines.length; at++) {
      const [before, after] = [lines[at - 1]!, lines[at]!];
      const startsReason = at < MOST_LINES_BEFORE_REASON && before.endsWith(':') && BEFORE_REASON.test(text);
      const isNearTag = isTip || hasTag(before) || (hasTags && this.#isFull(before));
      text += (startsReason ? '\n' : this.#between(text.slice(-200), before, after, isNearTag)) + after;
    }
    return text;
  }

  #isFull(line: string): boolean {
    return widthOf(line) >= this.#width;
  }

  #isKnown(word: string): boolean {
    return PROSE.has(word) || this.#words.has(word);
  }

  /** `soFar` is the end of the joined text, and `before` its last line. */
  #between(soFar: string, before: string, after: string, isNearTag: boolean): string {
    if (after.startsWith(' ')) return '';
    const token = soFar.slice(soFar.lastIndexOf(' ') + 1);
    const nextToken = after.split(' ', 1)[0]!;
    const isFull = this.#isFull(before);
    if (!isFull && /[:.]$/.test(before) && widthOf(before) + 1 + widthOf(nextToken) < this.#width - 8) {
      if (!isNearTag || /\w\.$/.test(before)) return '\n';
    }
    if (/^<[^\s=]/.test(after) && /\w$/.test(token)) return '';
    // Without tags, only a word that is longer than a line is broken.
    const isLongWord = isFull && widthOf(token) + widthOf(nextToken) > this.#width;
    if (!isNearTag && !isLongWord) return /\w[\\|]$/.test(token) ? '' : ' ';
    if (isFull && /(?:https?|phar):/.test(token)) return '';
    if (/\w$/.test(token) && /^\/\w/.test(after) && token.includes('/')) return '';
    return this.#isOneWord(token, after) ? '' : ' ';
  }

  #isOneWord(token: string, after: string): boolean {
    const end = LAST_WORD.exec(token)?.[0];
    const start = FIRST_WORD.exec(after)?.[0];
    if (!end || !start) return joinsAtPunctuation(token, after);
    const isName = end !== token || /[A-Z_\d]/.test(end.slice(1));
    // Prose stands between spaces, so what goes on with `\` or `::` is a name.
    const isNextProse = PROSE.has(start) && /^[a-z]\w+(?:[ .,:]|$)/.test(after) && !after.startsWith(`${start}::`);
    if (PROSE.has(end + start) || start.startsWith('_')) return true;
    if (this.#isKnown(end + start)) return !(isNextProse && this.#isKnown(end) && !isName);
    if (isName) return !isNextProse;
    const areLongWords = /^[a-z]{4,} [a-z]{4,}$/.test(`${end} ${start}`);
    return !this.#isKnown(end) && !areLongWords && !(isNextProse && (start.length > 2 || /^[A-Z]$/.test(end)));
  }
}

function hasTag(line: string): boolean {
  return /^💡|<|(?<![-=])>/u.test(line);
}

function joinsAtPunctuation(token: string, after: string): boolean {
  if (token.endsWith("'")) {
    const isOpening = /(?:^|[|(<{])'$/.test(token);
    return isOpening || OPEN_START.test(after);
  }
  if (OPEN_END.test(token)) return true;
  if (/[,:]$/.test(token)) return token.endsWith(':') && after.startsWith(':');
  if (OPEN_START.test(after)) return !/^-\d/.test(after);
  if (after.startsWith('\\')) return !PROSE.has(token);
  if (after.startsWith("'")) return /^'(?:[|,:}>. ]|$)/.test(after);
  return (
    after.startsWith('(') && /(?:callable|Closure|\$this|static|has(?:Offset|Method|Property)\w*|::\w+)$/.test(token)
  );
}

/** In characters, as the wrapping counts. */
function widthOf(line: string): number {
  return /[\ud800-\udbff]/.test(line) ? line.replace(/[\ud800-\udbff]/g, '').length : line.length;
}
