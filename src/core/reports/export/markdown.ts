import { clipped, countRows, type ExportOptions, type ExportRow, fitRows, leftOut, times } from './rows.ts';

// GitHub takes 65,536 characters in a comment.
const CHARACTERS = 60_000;
const MESSAGE_CHARACTERS = 2_000;

/** For a pull request. Whatever came from the report is set as code, so it can be no markup, link or mention. */
export function toMarkdown(rows: readonly ExportRow[], options: ExportOptions = {}): string {
  const { noun, max = Infinity, total = rows.length } = options;
  const heading = (file: string | null): string => `\n**${file === null ? 'No file' : code(file)}**\n\n`;
  const { text, written } = fitRows(rows.slice(0, max), CHARACTERS, heading, item);
  return `### ${countRows(total, noun)}\n${text}${written < total ? `\n${leftOut(total - written, noun)}\n` : ''}`;
}

function item(row: ExportRow): string {
  const { line, message, identifier, state } = row;
  const before = `${state ? `**${state}** ` : ''}${line === null ? '' : `Line ${line}: `}`;
  return `- ${before}${code(message)}${identifier ? ` (${code(identifier)})` : ''}${times(row)}\n`;
}

/** Text as inline code, where it can be no markup, link or mention. */
export function code(text: string): string {
  const line = clipped(text, MESSAGE_CHARACTERS) || ' ';
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  const pad = longest > 0 ? ' ' : '';
  return fence + pad + line + pad + fence;
}
