import { phpString } from '../../php/quoting.ts';
import { formatTotal } from '../baseline.ts';
import { isRelative } from '../entry-paths.ts';
import { type Field, FIELDS, type IgnoreEntry, type Syntax } from '../entry.ts';
import { neonString, type Quotes } from './strings.ts';

/** How a list is written: NEON's dashes, PHP's `$list[] = ...;` statements, or brackets with commas in either. */
export type ListForm = 'dashes' | 'statements' | 'commas';

export interface Style {
  syntax: Syntax;
  eol: string;
  /** One step of indentation. */
  unit: string;
  quotes: Quotes;
  form: ListForm;
  /** Before an entry's first line. */
  indent: string;
  /** Whether a blank line stands between entries. */
  spaced: boolean;
  /** Whether the first field shares the dash's line. */
  compact: boolean;
  /** The variable of a `statements` list. */
  variable: string;
  /** Whether to write as PHPStan does even the few strings that it then cannot read. */
  verbatim?: true;
}

export function generatedStyle(syntax: Syntax, unit = '\t', eol = '\n'): Style {
  const neon = syntax === 'neon';
  return {
    syntax,
    eol,
    unit,
    quotes: 'single',
    form: neon ? 'dashes' : 'statements',
    indent: neon ? unit + unit : '',
    spaced: neon,
    compact: false,
    variable: '$ignoreErrors',
  };
}

/** An entry to be written, with the comments that go with it (without their `#` or `//`). */
export interface NotedEntry {
  entry: IgnoreEntry;
  comments?: readonly string[];
}

/** One string, number or switch of a field. `indent` is that of the line that it starts on. */
export function printScalar(
  value: string | number | boolean,
  field: Field | 'includes',
  entry: IgnoreEntry,
  indent: string,
  style: Style,
): string {
  if (typeof value !== 'string') return String(value);
  if (style.syntax === 'neon') return printNeonString(value, indent, style);
  const isPath = field.startsWith('path') || field === 'includes';
  return isPath && isRelative(value, entry) ? `__DIR__ . ${phpString(`/${value}`)}` : phpString(value);
}

function printNeonString(value: string, indent: string, { form, unit, quotes, eol, verbatim }: Style): string {
  // A fenced string loses the indentation of its first line, and ends at a line that is only its fence.
  const fitsFences = form !== 'commas' && (verbatim ?? !/^\n*[\t ]|(?:^|\n)'''/.test(value));
  if (value.includes('\n') && !fitsFences) return JSON.stringify(value);
  return neonString(value, indent, unit, quotes).replaceAll('\n', eol);
}

function fieldsOf(entry: IgnoreEntry) {
  return FIELDS.flatMap((field) => (entry[field] === undefined ? [] : [[field, entry[field]] as const]));
}

/** An entry from its first character to its last: no indentation before it, no comma or line end after. */
export function printEntry({ entry, comments = [] }: NotedEntry, style: Style): string {
  if (style.syntax === 'php') return printPhpEntry(entry, comments, style);
  return style.form === 'commas' ? printInlineEntry(entry, style) : printNeonEntry(entry, comments, style);
}

function printNeonEntry(entry: IgnoreEntry, comments: readonly string[], style: Style): string {
  const compact = style.compact && comments.length === 0;
  const inner = style.indent + (compact ? '  ' : style.unit);
  const lines = fieldsOf(entry).flatMap(([field, value]) => {
    if (!Array.isArray(value)) return `${field}: ${printScalar(value, field, entry, inner, style)}`;
    if (value.length === 0) return `${field}: []`;
    const members = value.map((member) => printScalar(member, field, entry, inner + style.unit, style));
    return [`${field}:`, ...members.map((member) => `${style.unit}- ${member}`)];
  });
  const body = [...comments.map((comment) => `#${comment}`), ...lines].join(style.eol + inner);
  return compact ? `- ${body}` : `-${style.eol}${inner}${body}`;
}

function printInlineEntry(entry: IgnoreEntry, style: Style): string {
  const fields = fieldsOf(entry).map(([field, value]) => {
    const print = (scalar: string | number | boolean) => printScalar(scalar, field, entry, '', style);
    return `${field}: ${Array.isArray(value) ? `[${value.map(print).join(', ')}]` : print(value)}`;
  });
  return `{${fields.join(', ')}}`;
}

function printPhpEntry(entry: IgnoreEntry, comments: readonly string[], style: Style): string {
  const { eol, indent, unit } = style;
  const lines = fieldsOf(entry).flatMap(([field, value]) => {
    const print = (scalar: string | number | boolean) => printScalar(scalar, field, entry, '', style);
    if (!Array.isArray(value)) return `'${field}' => ${print(value)},`;
    return [`'${field}' => [`, ...value.map((member) => `${unit}${print(member)},`), '],'];
  });
  // `?>` would end the PHP block even inside a comment.
  const notes = comments.map((comment) => `//${comment.replaceAll('?>', '? >')}`);
  const array = `[${eol}${[...notes, ...lines].map((line) => indent + unit + line + eol).join('')}${indent}]`;
  return style.form === 'statements' ? `${style.variable}[] = ${array};` : array;
}

export const PHP_OPENING = '<?php declare(strict_types = 1);';
export const PHP_RETURN = "return ['parameters' => ['ignoreErrors' => $ignoreErrors]];";

export interface FileContent {
  entries?: readonly NotedEntry[];
  /** Makes the file a loader. */
  includes?: readonly string[];
  total?: number;
  /** Comments for the top of the file. */
  heading?: readonly string[];
}

/** A whole baseline or loader. `style` is a `generatedStyle`. */
export function printFile({ entries = [], includes, total, heading = [] }: FileContent, style: Style): string {
  const { eol, unit, indent } = style;
  const mark = style.syntax === 'neon' ? '#' : '//';
  const notes = [...(total === undefined ? [] : [` total ${formatTotal(total)}`]), ...heading];
  const top = notes.length === 0 ? [] : [...notes.map((note) => mark + note), ''];
  const bodies = entries.map((entry) => indent + printEntry(entry, style));
  const paths = includes?.map((path) => printScalar(path, 'includes', {}, unit, style));

  let lines: string[];
  if (style.syntax === 'php') {
    const code = paths
      ? ["return ['includes' => [", ...paths.map((path) => `${unit}${path},`), ']];']
      : ['$ignoreErrors = [];', ...bodies, '', PHP_RETURN];
    lines = [PHP_OPENING, '', ...top, ...code];
  } else if (paths)
    lines = [...top, paths.length > 0 ? 'includes:' : 'includes: []', ...paths.map((path) => `${unit}- ${path}`)];
  else if (bodies.length === 0) lines = [...top, 'parameters:', `${unit}ignoreErrors: []`];
  else lines = [...top, 'parameters:', `${unit}ignoreErrors:`, bodies.join(eol + eol)];
  return lines.join(eol) + eol;
}
