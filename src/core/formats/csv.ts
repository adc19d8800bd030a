import type { Problem } from '../base/problem.ts';
import type { Source, Span } from '../files/source.ts';
import { ArrayBuilder, listNode, scalarNode } from '../tree/build.ts';
import type { Decoded, Scalar } from '../tree/node.ts';

export interface Cell extends Span {
  text: string;
}

export interface CsvOptions {
  /** Told from the header unless given. */
  delimiter?: string;
  cast?: (text: string) => Scalar;
}

const CSV_DELIMITERS = [',', ';', '\t', '|'];

/** A list of rows, each keyed by the header. A cell beyond the header is `column_N`; blank rows are dropped. */
export function decodeCsv(source: Source, { delimiter, cast }: CsvOptions = {}): Decoded {
  // Excel writes and obeys this first line.
  const hint = delimiter === undefined ? /^sep=([,;\t|])\r?\n/.exec(source.text) : null;
  const { rows, problems } = readCells(source, delimiter ?? hint?.[1] ?? guessDelimiter(source.text), hint?.[0].length);
  const [header = [], ...records] = rows.filter((row) => row.some((cell) => cell.text.trim() !== ''));
  const names = header.map((cell) => cell.text.trim());
  header.forEach((cell, index) => {
    if (names[index] !== '' && names.indexOf(names[index]!) < index)
      problems.push(source.problemAt(cell.start, `Two columns are named "${names[index]}"; this one wins.`, 'warning'));
  });
  const extra = records.map((cells) => cells.slice(header.length).find(({ text }) => text !== '')).find(Boolean);
  if (extra)
    problems.push(
      source.problemAt(extra.start, 'This cell has no column: the first row is taken for the header.', 'warning'),
    );
  const items = records.map((cells) => {
    const record = new ArrayBuilder();
    cells.forEach((cell, index) => {
      const value = cell.text.trim();
      record.set(names[index] ?? `column_${index}`, scalarNode(cell, cast?.(value) ?? { type: 'string', value }));
    });
    return record.build({ source, start: cells[0]!.start, end: cells.at(-1)!.end });
  });
  return { root: listNode({ source, start: 0, end: source.text.length }, items), problems };
}

/** The most frequent of the usual delimiters in `sample`; a comma if it has none. */
export function commonestDelimiter(sample: string): string {
  const counts = CSV_DELIMITERS.map((delimiter) => sample.split(delimiter).length);
  return CSV_DELIMITERS[counts.indexOf(Math.max(...counts))]!;
}

function guessDelimiter(text: string): string {
  const header = /[^\r\n]*[,;\t|][^\r\n]*/.exec(text.slice(0, 2000))?.[0] ?? '';
  return commonestDelimiter(header.replace(/"[^"]*"/g, ''));
}

/** As `fgetcsv` cuts them, with the place of every cell, which CSV libraries do not give. */
export function readCells(source: Source, delimiter: string, from = 0): { rows: Cell[][]; problems: Problem[] } {
  const { text } = source;
  const opening = delimiter === '\t' ? / *"/y : /[ \t]*"/y;
  const rows: Cell[][] = [[]];
  const problems: Problem[] = [];
  for (let at = from; at <= text.length; at++) {
    const start = (opening.lastIndex = at);
    let quoted = '';
    if (opening.test(text)) {
      let close = text.indexOf('"', opening.lastIndex);
      while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close === -1)
        problems.push(source.problemAt(start, 'This quote is never closed: the cell takes the rest.', 'warning'));
      quoted = text.slice(opening.lastIndex, close === -1 ? undefined : close).replaceAll('""', '"');
      at = close === -1 ? text.length : close + 1;
    }
    const bareStart = at;
    while (at < text.length && text[at] !== delimiter && text[at] !== '\n' && text[at] !== '\r') at++;
    rows.at(-1)!.push({ source, start, end: at, text: quoted + text.slice(bareStart, at) });
    if (text.startsWith('\r\n', at)) at++;
    if (at < text.length && text[at] !== delimiter) rows.push([]);
  }
  return { rows, problems };
}
