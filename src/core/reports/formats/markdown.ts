import { isMessage, OPENING, startsMessage } from './message-signs.ts';

const FENCE = /^\s*(?:`{3,}|~{3,})[\w+-]*\s*$/;
const LINE_AND_ERROR = /^\|?\s*:?(\d{1,7})\s*\|\s*(.*?)\s*\|?$/;
const TABLE_FRAME = /^\|?\s*Line\s*(?:\||\t| +)\s*Error\s*\|?$|^(?=.*---)[|: -]*$|^<\/?(?:pre|code|details)>$/;

export interface PastedLine {
  /** Without the marks of Markdown. A fence or a table's frame leaves an empty line. */
  text: string;
  /** Whether it stood in a fence or in backticks. */
  isCode: boolean;
  /** Whether it is set in as far as the text of a table's cell. */
  isIndented?: boolean;
}

/** One line for each line, except that a sentence gives way to the messages that it quotes. */
export function withoutMarkdown(lines: readonly string[]): PastedLine[] {
  let isInFence = false;
  return lines.flatMap((untrimmed): PastedLine[] => {
    // Long runs of spaces only line up columns, and would make the patterns slow.
    const line = untrimmed.trim().replace(/ {9,}/g, '  ');
    if (FENCE.test(line)) isInFence = !isInFence;
    if (FENCE.test(line) || TABLE_FRAME.test(line)) return [{ text: '', isCode: false }];
    const [, number, cell] = LINE_AND_ERROR.exec(line) ?? [];
    if (cell) return [{ text: `${number}  ${unquoted(cell).replaceAll('\\|', '|')}`, isCode: true }];
    const isIndented = /^ {5}/.test(untrimmed);
    if (isInFence) return [{ text: line.replace(/```$/, ''), isCode: true, isIndented }];
    const bare = unquoted(line.replace(/^(?:[-*•>] *)+(?=[`"“])/, ''));
    const quotes = isIndented || (OPENING.test(bare) && isMessage(bare)) ? [] : quotesIn(bare);
    if (quotes.length > 0) return quotes.flatMap((text) => [text, '']).map((text) => ({ text, isCode: true }));
    return [{ text: bare, isCode: bare !== line, isIndented }];
  });
}

/** What a sentence quotes that may be a message. Marks around a word or two are a message's own, or show a name. */
function quotesIn(sentence: string): string[] {
  const quotes = [...sentence.matchAll(/`+([A-Z][^`]*)`+|(?<=^|\s)["“]([A-Z][^"”]*)["”]/g)];
  return quotes
    .map((found) => found[1] ?? found[2]!)
    .filter((text) => startsMessage(text) && (isMessage(text) || text.endsWith('.')));
}

/** Backticks may open on one line and close on another. */
function unquoted(line: string): string {
  const inPair = /^(?:"([^"]+)"|“(.+)”|\*\*(.+)\*\*|(?:<(?:pre|code)>)+(.+?)(?:<\/(?:pre|code)>)+)$/.exec(line);
  if (inPair) return inPair.slice(1).find(Boolean)!;
  const inner = line.replace(/^`+ ?| ?`+\.?$/g, '');
  return inner.includes('`') ? line : inner;
}
