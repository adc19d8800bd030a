import type { YAMLError } from 'yaml';

/**
 * PHP's parsers take some YAML that the specification forbids. This rewrites the text at `error` so that a strict parser
 * finds the same structure, and keeps every offset. Null if it is a real fault.
 */
export function repair(text: string, error: YAMLError): string | null {
  const [at] = error.pos;
  if (error.code === 'BAD_INDENT' && error.message.startsWith('Flow')) return joinUnindented(text, at);
  const start = text.lastIndexOf('\n', at - 1) + 1;
  const [line] = /^[^\r\n]*/.exec(text.slice(start))!;
  const masked = maskValueEdges(line) ?? maskInnerBrackets(line, at - start);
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

/** `separator: -` and `prefix: cache:`. */
function maskValueEdges(line: string): string | null {
  const [, key, value, rest] = /^([ -]*[^\s'"#:][^:]*: +)([^\s'"[{|>&*!#@`%].*?)( +#.*| *)$/.exec(line) ?? [];
  if (value === undefined || value.includes(': ')) return null;
  const masked = value.replace(/^[,\]}]|^[-?](?= |$)|:$/g, 'x');
  return masked === value ? null : key + masked + rest;
}

/** `{ path: ^/page/[0-9]+ }` and `[/blog/{id}]`. */
function maskInnerBrackets(line: string, column: number): string | null {
  const pair = /^(?:\[[^\][{},]*\]|\{[^\][{},]*\})/.exec(line.slice(column))?.[0];
  if (!pair || !/[^\s,:[\]{}'"]/.test(line[column - 1] ?? '')) return null;
  const isInMap = line.lastIndexOf('{', column - 1) > line.lastIndexOf('[', column - 1);
  if (isInMap && pair[0] === '{') return null;
  return line.slice(0, column) + 'x'.repeat(pair.length) + line.slice(column + pair.length);
}
