import type { FoundError } from '../report.ts';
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
const EDITOR_ROW = /^✏|^at \S.*:\d+$/u;

export function readCell({ line, lines }: TableCell, unwrapper: Unwrapper): FoundError {
  const message: string[] = [];
  const tips: string[][] = [];
  let named: RegExpExecArray | null = null;
  let part = message;
  for (let at = 0; at < lines.length; at++) {
    const text = lines[at]!.replace(/^ (?=[🪪💡✏])/u, '');
    // An identifier has no space to break at, so a long one goes below its mark.
    const row = text === '🪪' ? `${text} ${lines[++at] ?? ''}` : text;
    if (row === '🪪 ') break;
    const identifier = IDENTIFIER_ROW.exec(row);
    if (identifier) [named, part] = [identifier, []];
    else if (TIP_ROW.test(row)) tips.push((part = [row]));
    else if (at > 0 && EDITOR_ROW.test(row)) part = [];
    else part.push(row);
  }
  const tipTexts = tips.map((tip) => unwrapper.join(tip).replace(TIP_ROW, '').trim());
  return {
    line,
    message: unwrapper.join(message),
    identifier: named?.[1] ?? null,
    tip: tipTexts.length > 1 ? tipTexts.map((tip) => `• ${tip}`).join('\n') : (tipTexts[0] ?? null),
    ignorable: !named?.[2],
  };
}
