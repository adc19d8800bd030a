import { fromBytes, toBytes } from './bytes.ts';
import { Thrown, Unknowable } from './faults.ts';
import { intScalar, type NumberScalar, parseNumeric } from './numbers.ts';

// Literals are read from their source text, since php-parser gets several escapes wrong.

const SIMPLE: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f', '\\': '\\', $: '$' };

export function readNumberLiteral(written: string): NumberScalar {
  const digits = written.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o');
  const number = /^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(digits) ? intScalar(BigInt(digits)) : parseNumeric(digits);
  if (number) return number;
  throw new Thrown('PHP syntax error: invalid numeric literal.', 'ParseError');
}

/** `raw` has its quotes. */
export function readStringLiteral(raw: string): string {
  const body = raw.slice(raw.search(/['"]/) + 1, -1);
  return raw.endsWith("'") ? body.replace(/\\([\\'])/g, '$1') : unescape(body, true);
}

/** The escapes of double quotes. A heredoc has the same, but for `\"`. */
export function unescape(body: string, inQuotes: boolean): string {
  if (!body.includes('\\')) return body;
  const bytes = toBytes(body).replace(
    /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]*\}?|[nrtvef\\$"])/g,
    (written) => {
      const letter = written[1]!;
      if (letter === '"') return inQuotes ? letter : written;
      if (letter === 'x') return String.fromCharCode(Number.parseInt(written.slice(2), 16));
      if (letter !== 'u') return SIMPLE[letter] ?? String.fromCharCode(Number.parseInt(written.slice(1), 8) & 0xff);
      const code = Number.parseInt(written.slice(3), 16);
      if (!written.endsWith('}') || !(code <= 0x10ffff))
        throw new Thrown('PHP syntax error: invalid code point escape.', 'ParseError');
      if (code >= 0xd800 && code <= 0xdfff) throw new Unknowable('This is binary data, not UTF-8 text.');
      return toBytes(String.fromCodePoint(code));
    },
  );
  return fromBytes(bytes);
}

/** `raw` has its labels. */
export function readNowdoc(raw: string): string {
  return dedent(raw, [raw.slice(raw.indexOf('\n') + 1).trimEnd()])[0]!;
}

/**
 * Takes the closing label's indentation, and the line end before that label, from the text of a heredoc or nowdoc.
 * `pieces` are the runs of text around its interpolations.
 */
export function dedent(raw: string, pieces: string[]): string[] {
  // php-parser's `raw` runs on over the white space after the label.
  const lastLine = raw.slice(raw.trimEnd().lastIndexOf('\n') + 1);
  const width = lastLine.search(/[^ \t]|$/);
  const indentation = new RegExp(`\\n[ \\t]{0,${width}}`, 'g');
  return pieces.map((piece, index) => {
    let text = index === 0 ? `\n${piece}` : piece;
    if (index === pieces.length - 1) text = text.slice(0, Math.max(text.lastIndexOf('\n'), 0)).replace(/\r$/, '');
    return text.replace(indentation, '\n').slice(index === 0 ? 1 : 0);
  });
}
