import type { FoundError } from '../report.ts';
import { joinTips } from './formatter-parts.ts';
import { looksFinished } from './last-line.ts';
import type { Unwrapper } from './unwrap.ts';

/** One error of a table: its line number, and the lines of its text. */
export interface TableCell {
  line: number | null;
  lines: string[];
}

// Beside each emoji stands what Windows consoles and code pages make of it.
export const IDENTIFIER_ROW =
  /^(?:(?:🪪|≡ƒ¬¬|­ƒ¬¬|ðŸªª) *|\?{1,4} {1,2})([a-zA-Z]\w*\.[\w.]*|\w+$)( \(non-ignorable\))?$/u;
const TIP_ROW = /^(?:(?:💡|≡ƒÆí|­ƒÆí|ðŸ’¡) *|\?{1,4} {2})/u;
const IDENTIFIER_REST = /^[\w.]*\w$|^(?:[\w.]+ )?\(non-ignorable\)$/;

export function readCell({ line, lines: all }: TableCell, unwrapper: Unwrapper): FoundError {
  const lines = withWholeMarks(all.slice(0, startOfLink(all, line)));
  const message: string[] = [];
  const tips: string[][] = [];
  let named: RegExpExecArray | null = null;
  let part = message;
  for (let at = 0; at < lines.length; at++) {
    let row = lines[at]!;
    // An identifier may go below its mark, or be broken anywhere.
    while (row.startsWith('🪪') && IDENTIFIER_REST.test(lines[at + 1]?.trim() ?? '')) {
      row += lines[++at]!.trim().replace(/^\(/, ' (');
    }
    const identifier = IDENTIFIER_ROW.exec(row);
    if (identifier || row === '🪪') {
      named ??= identifier;
      part = [];
    } else if (TIP_ROW.test(row)) tips.push((part = [row]));
    else part.push(row);
  }
  const tipTexts = tips.map((tip) => unwrapper.join(tip).replace(TIP_ROW, '').trim());
  return {
    line,
    message: unwrapper.join(message).replace(/ ?🔧$/u, ''),
    isExact: isOneWholeLine(message, named !== null),
    identifier: named?.[1] ?? null,
    tip: joinTips(tipTexts),
    ignorable: !named?.[2],
  };
}

/** A text may be cut in its last message, and a wrench marks an error that PHPStan can fix. */
function isOneWholeLine([first = '', ...rest]: readonly string[], isFollowed: boolean): boolean {
  return rest.length === 0 && !first.endsWith('🔧') && (isFollowed || looksFinished(first));
}

/** A cell may end in a link for an editor: after a pencil, or `at path:line` in a JetBrains terminal. */
function startOfLink(lines: readonly string[], line: number | null): number | undefined {
  const pencil = lines.findIndex((text) => /^ ?✏/u.test(text));
  const rows = pencil > 0 ? lines.slice(0, pencil) : lines;
  const at = rows.findLastIndex((text) => text === 'at' || text.startsWith('at '));
  if (
    at > 0 &&
    rows
      .slice(at)
      .join('')
      .endsWith(`:${line ?? 0}`)
  )
    return at;
  return pencil > 0 ? pencil : undefined;
}

/** A console that wraps by bytes may break a mark in two, which leaves replacement characters. */
function withWholeMarks(lines: readonly string[]): string[] {
  return lines
    .filter((text) => !/^\ufffd+$/.test(text))
    .map((text) => text.replace(/^ (?=[🪪💡])/u, '').replace(/^\ufffd+ {2}/, '?  '));
}
