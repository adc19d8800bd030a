import { countOf, formatCount } from '../../base/numbers.ts';

/** An error or a baseline entry, as the exports write it. */
export interface ExportRow {
  /** From the project's root where that is known. */
  file: string | null;
  line: number | null;
  message: string;
  identifier: string | null;
  /** How many errors a baseline entry stands for. */
  count?: number;
  /** Such as `new` or `fixed`. */
  state?: string | null;
}

export interface ExportOptions {
  /** `error` unless set. */
  noun?: 'error' | 'entry';
  /** The most rows to write. */
  max?: number;
  /** How many rows there are, where only the first are given. */
  total?: number;
}

export function countRows(count: number, noun: ExportOptions['noun'] = 'error'): string {
  return countOf(count, noun, noun === 'entry' ? 'entries' : undefined);
}

export function leftOut(count: number, noun: ExportOptions['noun'] = 'error'): string {
  return `${countRows(count, noun).replace(' ', ' more ')} left out.`;
}

export function times({ count = 1 }: ExportRow): string {
  return count === 1 ? '' : ` (${formatCount(count)} times)`;
}

/** The text of as many rows as fit in `room` characters, each under a heading wherever the file changes. */
export function fitRows(
  rows: readonly ExportRow[],
  room: number,
  heading: (file: string | null) => string,
  item: (row: ExportRow) => string,
): { text: string; written: number } {
  let text = '';
  let written = 0;
  for (const row of rows) {
    const more = (row.file === rows[written - 1]?.file ? '' : heading(row.file)) + item(row);
    if (text.length + more.length > room) break;
    text += more;
    written++;
  }
  return { text, written };
}

/** On one line, and no longer than `most`. */
export function clipped(text: string, most: number): string {
  const line = text.slice(0, 2 * most).replace(/[\r\n]\s*/g, ' ');
  return line.length > most ? `${line.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}
