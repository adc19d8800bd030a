import { type Document, visit, type YAMLError } from 'yaml';

/**
 * PHP's parsers take some YAML that the specification forbids. This rewrites the text at `error` so that a strict parser
 * finds the same structure, and keeps every offset. Null if it is a real fault.
 */
export function repair(text: string, document: Document, error: YAMLError): string | null {
  const [at] = error.pos;
  if (error.code === 'MISSING_CHAR' && error.message.endsWith('quote')) return joinQuoted(text, document, at);
  if (error.code === 'BAD_INDENT' && error.message.startsWith('Flow')) return joinUnindented(text, at);
  const start = text.lastIndexOf('\n', at - 1) + 1;
  const [line] = /^[^\r\n]*/.exec(text.slice(start))!;
  const masked = maskValueEdges(line) ?? maskInnerBrackets(line, at - start) ?? maskStrayBracket(line, at - start);
  return masked === null ? null : text.slice(0, start) + masked + text.slice(start + line.length);
}

/** The lines inside `[…]` and `{…}` may be indented in any way. */
function joinUnindented(text: string, at: number): string | null {
  const before = text.slice(0, at).trimEnd();
  const [gap] = /^\s*/.exec(text.slice(before.length))!;
  const rest = text.slice(before.length + gap.length);
  const code = before.replace(/[ \t]#[^'"\n]*$/, '').trimEnd();
  const isInside = /^[\]}]/.test(rest) || /[[{,]$/.test(code);
  return isInside && gap.includes('\n') ? code.padEnd(before.length + gap.length) + rest : null;
}

/** So may the lines of a quoted value. */
function joinQuoted(text: string, document: Document, cutAt: number): string | null {
  let start = -1;
  visit(document, {
    Scalar(_key, { range, type }) {
      if (range?.[1] === cutAt && type?.startsWith('QUOTE')) start = range[0];
    },
  });
  if (start === -1) return null;
  const rest = text.slice(start + 1);
  const close = rest.replace(text[start] === '"' ? /\\[^]/g : /''/g, 'xx').indexOf(text[start]!);
  // Text after it tells that this quote opens another value, and that the first was never closed.
  if (close === -1 || !/^[ \t]*(?:[#,\]}\r\n]|$)/.test(rest.slice(close + 1))) return null;
  return text.slice(0, start + 1) + 'x'.repeat(close) + rest.slice(close);
}

/** `separator: -` and `prefix: cache:`. */
function maskValueEdges(line: string): string | null {
  const [, key, value, rest] = /^([ -]*[^\s'"#:][^:]*: +)([^\s'"[{|>&*!#@`%].*?)( +#.*| *)$/.exec(line) ?? [];
  if (value === undefined || value.includes(': ')) return null;
  const masked = value.replace(/^[,\]}]|^[-?](?= |$)|:$/g, 'x');
  return masked === value ? null : key + masked + rest;
}

/** `key: { a: 1 } ]`. Symfony stops reading where the first bracket closes. */
function maskStrayBracket(line: string, column: number): string | null {
  const isAfterValue = /^[^[{]*: +[[{].*[\]}] *$/.test(line.slice(0, column));
  return isAfterValue && /^[\]}] *$/.test(line.slice(column)) ? line.slice(0, column).padEnd(line.length) : null;
}

/** `{ path: ^/page/[0-9]+ }` and `[/blog/{id}]`. */
function maskInnerBrackets(line: string, column: number): string | null {
  const pair = /^(?:\[[^\][{},]*\]|\{[^\][{},]*\})/.exec(line.slice(column))?.[0];
  if (!pair || !/[^\s,:[\]{}'"]/.test(line[column - 1] ?? '')) return null;
  const isInMap = line.lastIndexOf('{', column - 1) > line.lastIndexOf('[', column - 1);
  if (isInMap && pair[0] === '{') return null;
  return line.slice(0, column) + 'x'.repeat(pair.length) + line.slice(column + pair.length);
}
