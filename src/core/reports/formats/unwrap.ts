import { BEFORE_REASON } from './last-line.ts';

const MOST_LINES_BEFORE_REASON = 8;
const WORD = /[\p{L}\d_]+/gu;
const LAST_WORD = /[\p{L}\d_]{1,80}$/u;
const FIRST_WORD = /^[\p{L}\d_]+/u;

/** Words of the messages' own prose, for a text too short to have shown them elsewhere. */
const PROSE = `a accept always an and are argument array as be but by call class constructor does error evaluate expects
  for from function given has in int is iterable method might mixed no not null of on or parameter property results return
  returns should specified string the to true type undefined value was will with its it this can only you your cannot access`.split(
  /\s+/,
);

/**
 * Undoes a table's wrapping. A line that is not full ended at a space or a line break. A full one may also have been
 * broken inside a word, which is told by the words that stand unbroken elsewhere in the report.
 */
export class Unwrapper {
  readonly #width: number = 0;
  readonly #words = new Set(PROSE);

  constructor(cells: readonly (readonly string[])[]) {
    // A line with an emoji may be let run over.
    for (const line of cells.flat()) if (!/^[🪪💡✏]/u.test(line)) this.#width = Math.max(this.#width, line.length);
    for (const lines of cells) {
      for (const [index, line] of lines.entries()) {
        const words = line.match(WORD) ?? [];
        const from = index > 0 && this.#isFull(lines[index - 1]!) && FIRST_WORD.test(line) ? 1 : 0;
        const to = this.#isFull(line) && LAST_WORD.test(line) ? -1 : undefined;
        for (const word of words.slice(from, to)) this.#words.add(word);
      }
    }
  }

  join(lines: readonly string[]): string {
    // The console breaks a word only if it fills a line, or among what it takes for tags, which tips have.
    const hasTags = lines.some((line) => /^💡|</u.test(line));
    let text = lines[0] ?? '';
    for (let at = 1; at < lines.length; at++) {
      const startsReason = at < MOST_LINES_BEFORE_REASON && lines[at - 1]!.endsWith(':') && BEFORE_REASON.test(text);
      text += (startsReason ? '\n' : this.#between(lines[at - 1]!, lines[at]!, hasTags)) + lines[at];
    }
    return text;
  }

  #isFull(line: string): boolean {
    return widthOf(line) >= this.#width;
  }

  #between(before: string, after: string, hasTags: boolean): string {
    if (after.startsWith(' ')) return '';
    if (!this.#isFull(before)) {
      const wouldFit = widthOf(before) + 1 + widthOf(after.split(' ', 1)[0]!) < this.#width - 8;
      return wouldFit && /[:.]$/.test(before) ? '\n' : ' ';
    }
    if (/(?:https?|phar):\S*$/.test(before.slice(before.lastIndexOf(' ') + 1))) return '';
    if (
      !hasTags &&
      before.includes(' ') &&
      after.search(/ |$/) + before.length - before.lastIndexOf(' ') <= this.#width
    )
      return ' ';
    const end = LAST_WORD.exec(before)?.[0];
    const start = FIRST_WORD.exec(after)?.[0];
    if (end && start) {
      if (this.#words.has(end + start)) return '';
      const isProse = PROSE.includes(start) || PROSE.includes(end);
      const areWords = this.#words.has(end) && this.#words.has(start) && /^[a-z]/.test(start);
      return areWords || (isProse && start.length > 1 && end.length > 1) ? ' ' : '';
    }
    return joinsAtPunctuation(before, after) ? '' : ' ';
  }
}

function joinsAtPunctuation(before: string, after: string): boolean {
  if (/(?:[\\|&<({[$#-]|::)$/.test(before) || /^(?:[\\|&<>)}\],.:[{-]|\(\))/.test(after)) return true;
  if (before.endsWith("'")) return before.split("'").length % 2 === 0 && /[ |(<{]'$/.test(before);
  return after.startsWith("'")
    ? /^'(?:[|,:}> ]|$)/.test(after)
    : after.startsWith('(') && /(?:callable|Closure|this|static)$/.test(before);
}

/** In characters, as the wrapping counts. */
function widthOf(line: string): number {
  return /[\ud800-\udbff]/.test(line) ? line.replace(/[\ud800-\udbff]/g, '').length : line.length;
}
