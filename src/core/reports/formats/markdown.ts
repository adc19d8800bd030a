const FENCE = /^\s*(?:`{3,}|~{3,})[\w+-]*\s*$/;
const LINE_AND_ERROR = /^\|?\s*:?(\d{1,7})\s*\|\s*(.*?)\s*\|?$/;
const TABLE_FRAME = /^\|?\s*Line\s*(?:\||\t| +)\s*Error\s*\|?$|^[|: -]*---[|: -]*$|^<\/?(?:pre|code|details)>$/;

/** Whether a text has been through an issue or a chat, where people quote only a part of a report. */
export function hasFence(text: string): boolean {
  return /^[ \t]*(?:```|~~~)/m.test(text);
}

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
    const line = untrimmed.trim();
    if (FENCE.test(line)) isInFence = !isInFence;
    if (FENCE.test(line) || TABLE_FRAME.test(line)) return [{ text: '', isCode: false }];
    const [, number, cell] = LINE_AND_ERROR.exec(line) ?? [];
    if (cell) return [{ text: `${number}  ${unquoted(cell).replaceAll('\\|', '|')}`, isCode: true }];
    const isIndented = /^ {5}/.test(untrimmed);
    if (isInFence) return [{ text: line.replace(/```$/, ''), isCode: true, isIndented }];
    const bare = unquoted(line.replace(/^(?:[-*•>] *)+(?=[`"“])/, ''));
    // In a sentence, backticks may hold the message. Those around one word are the message's own, or mark a name.
    const quotes = [...bare.matchAll(/`+([A-Z][^`]* [^`]* [^`]*)`+/g)].map((found) => found[1]!);
    if (quotes.length > 0) return quotes.flatMap((text) => [text, '']).map((text) => ({ text, isCode: true }));
    return [{ text: bare, isCode: bare !== line, isIndented }];
  });
}

/** Backticks may open on one line and close on another. */
function unquoted(line: string): string {
  const inPair = /^(?:"([^"]+)"|“(.+)”|\*\*(.+)\*\*|(?:<(?:pre|code)>)+(.+?)(?:<\/(?:pre|code)>)+)$/.exec(line);
  if (inPair) return inPair.slice(1).find(Boolean)!;
  const inner = line.replace(/^`+ ?| ?`+\.?$/g, '');
  return inner.includes('`') ? line : inner;
}
