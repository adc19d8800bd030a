import type { ExportRow } from './rows.ts';

const COLUMNS = ['file', 'line', 'message', 'identifier', 'count', 'state'] as const;
const ALWAYS = 4;

// Spreadsheets skip leading white space, and some read the full-width signs as the plain ones.
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** A cell that a spreadsheet would take for a formula gets an apostrophe before it. */
export function toCsv(rows: readonly ExportRow[]): string {
  const fields = COLUMNS.filter((name, index) => index < ALWAYS || rows.some((row) => (row[name] ?? null) !== null));
  const data = rows.map((row) => fields.map((name) => row[name]));
  return [fields, ...data].map((values) => `${values.map(toCell).join(',')}\r\n`).join('');
}

/** Text is always quoted, so that a semicolon starts no new cell where that is the list separator. */
function toCell(value: string | number | null | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) ? `'${value}` : value;
  return `"${text.replaceAll('"', '""')}"`;
}
