import { isEscaped } from '../../php/quoting.ts';
import { NeonError, type Scanner } from './scanner.ts';

const ESCAPES: Record<string, string> = {
  t: '\t',
  n: '\n',
  r: '\r',
  f: '\f',
  b: '\b',
  '"': '"',
  '\\': '\\',
  '/': '/',
  _: '\u00a0',
  '\n': '\\\n',
  '': '\\',
};

const UNICODE_ESCAPE = /\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|\\u[\da-fA-F]{4}/y;
const BYTE_ESCAPES = /(?:\\x[\da-fA-F]{2})+/y;
const CLOSERS = { "'": /\n[\t ]*'''/g, '"': /\n[\t ]*"""/g };

type Quote = keyof typeof CLOSERS;

/** Takes the quoted string that the scanner rests on. */
export function takeString(scanner: Scanner): string {
  const { text, position: start } = scanner;
  const quote = text[start] as Quote;
  const blockEnd = text[start + 1] === quote ? findBlockEnd(text, start, quote) : -1;
  const end = blockEnd === -1 ? findLineStringEnd(text, start, quote) : blockEnd;
  scanner.advance(end);
  const asJson = quote === '"' && blockEnd === -1 ? readAsJson(text.slice(start, end)) : undefined;
  if (asJson !== undefined) return asJson;
  const body =
    blockEnd === -1 ? text.slice(start + 1, end - 1) : dedent(text.slice(start + 3, end - 3).replaceAll('\r', ''));
  if (quote === '"') return unescape(body, start);
  return blockEnd === -1 && body.includes("'") ? body.replaceAll("''", "'") : body;
}

/** Older baselines are full of escapes that JSON has too, and its parser is native. It lets lone surrogates pass. */
function readAsJson(written: string): string | undefined {
  try {
    const text = JSON.parse(written) as string;
    return /[\ud800-\udfff]/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

function findBlockEnd(text: string, start: number, quote: Quote): number {
  const lineEnd = start + (text[start + 3] === '\r' ? 4 : 3);
  if (text[start + 2] !== quote || text[lineEnd] !== '\n') return -1;
  // nette/neon takes the first line for content whenever a later line can close the string.
  for (const from of [lineEnd + 1, lineEnd]) {
    CLOSERS[quote].lastIndex = from;
    if (CLOSERS[quote].test(text)) return CLOSERS[quote].lastIndex;
  }
  throw new NeonError(start, `This multi-line string is never closed: ${quote.repeat(3)} must start a later line.`);
}

function findLineStringEnd(text: string, start: number, quote: Quote): number {
  let close = text.indexOf(quote, start + 1);
  if (quote === "'") while (close !== -1 && text[close + 1] === "'") close = text.indexOf(quote, close + 2);
  else while (close !== -1 && isEscaped(text, close)) close = text.indexOf(quote, close + 1);
  if (close !== -1 && !text.slice(start, close).includes('\n')) return close + 1;
  if (text.startsWith(quote.repeat(3), start)) {
    throw new NeonError(start, `Nothing may follow the opening ${quote.repeat(3)} on its line, not even a space.`);
  }
  throw new NeonError(start, `This string is not closed on its line: a ${quote} is missing.`);
}

/** Removes the first non-empty line's indentation from every line that has it, and the two delimiter lines. */
function dedent(body: string): string {
  const indent = /^\n+([\t ]*)/.exec(body)![1]!;
  const lines = body.replaceAll(`\n${indent}`, '\n');
  return lines.slice(1, lines.lastIndexOf('\n'));
}

function unescape(body: string, stringStart: number): string {
  let result = '';
  let from = 0;
  for (let at = body.indexOf('\\'); at !== -1; at = body.indexOf('\\', from)) {
    const simple = ESCAPES[body.charAt(at + 1)];
    const written = simple === undefined ? longEscapeAt(body, at, stringStart) : '';
    result += body.slice(from, at) + (simple ?? decodeLongEscape(written, stringStart));
    from = at + (written.length || 2);
  }
  return result + body.slice(from);
}

function longEscapeAt(body: string, at: number, stringStart: number): string {
  const pattern = body[at + 1] === 'x' ? BYTE_ESCAPES : UNICODE_ESCAPE;
  pattern.lastIndex = at;
  const written = pattern.exec(body)?.[0];
  if (written) return written;
  const hint = 'Double the backslash, or use single quotes.';
  throw new NeonError(stringStart, `Invalid escape sequence ${body.slice(at, at + 2)} in this string. ${hint}`);
}

function decodeLongEscape(written: string, stringStart: number): string {
  const codes = written
    .split(/\\[ux]/)
    .slice(1)
    .map((digits) => Number.parseInt(digits, 16));
  if (written[1] === 'x') return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(codes));
  const char = String.fromCharCode(...codes);
  if (!/\p{Surrogate}/u.test(char)) return char;
  throw new NeonError(stringStart, `Invalid UTF-8 sequence ${written}: it is half of a surrogate pair.`);
}
