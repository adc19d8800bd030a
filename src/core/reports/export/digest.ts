import { clipped, countRows, type ExportOptions, type ExportRow, fitRows, leftOut, times } from './rows.ts';

const DIGEST_ROWS = 30;
const CHARACTERS = 10_000;
const FRAME_CHARACTERS = 100;
const MESSAGE_CHARACTERS = 1_000;

/** Compact plain text for a ticket or an assistant. */
export function toDigest(rows: readonly ExportRow[], options: ExportOptions = {}): string {
  const { noun, max = DIGEST_ROWS, total = rows.length } = options;
  const heading = (file: string | null): string => `\n${file ?? 'No file'}\n`;
  const { text, written } = fitRows(rows.slice(0, max), CHARACTERS - FRAME_CHARACTERS, heading, item);
  return `${countRows(total, noun)}\n${text}${written < total ? `\n${leftOut(total - written, noun)}\n` : ''}`;
}

function item(row: ExportRow): string {
  const { line, message, identifier, state } = row;
  const before = `${line === null ? '' : `${line}: `}${state ? `(${state}) ` : ''}`;
  return `  ${before}${clipped(message, MESSAGE_CHARACTERS)}${identifier ? ` [${identifier}]` : ''}${times(row)}\n`;
}
