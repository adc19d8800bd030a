import type { Source } from '../files/source.ts';
import { isEscaped } from '../php/quoting.ts';
import type { ArrayNode, Entry, Node } from '../tree/node.ts';

// A comment with `?>` would end the PHP block, and `#[` opens an attribute: both are left to the full parser.
const GAP = String.raw`(?:\s|(?:\/\/|#(?!\[))(?:[^\r\n?]|\?(?!>))*(?=[\r\n]|$)|\/\*(?:[^*]|\*(?!\/))*\*\/)*`;
const sticky = (pattern: string): RegExp => new RegExp(pattern.replaceAll('~', GAP), 'y');

const HEAD = sticky(String.raw`<\?php\s~(?:declare\(strict_types ?= ?1\);~)?\$ignoreErrors = \[\];~`);
const OPEN = sticky(String.raw`\$ignoreErrors\[\] = \[~`);
const KEY = sticky(String.raw`'[a-zA-Z]+' => `);
const NUMBER = sticky(String.raw`[1-9]\d{0,8}(?=,)`);
const COMMA = sticky(',~');
const CLOSE = sticky(String.raw`\];~`);
const TAIL = sticky(String.raw`return \['parameters' => \['ignoreErrors' => \$ignoreErrors\]\];~$`);

const IN_FOLDER = '__DIR__ . ';
const NUL = ' . "\\0" . ';

const READS_AS_JSON = /^[^\\"\0-\x1f]*(?:\\\\[^\\"\0-\x1f]*){0,5000}$/;

/** Most patterns hold no escape but `\\`, and JSON's reader undoes that five times faster than `replace`. */
function unquote(written: string): string {
  return READS_AS_JSON.test(written) ? (JSON.parse(`"${written}"`) as string) : written.replace(/\\([\\'])/g, '$1');
}

/**
 * Reads a PHP baseline in the form that PHPStan generates, many times faster than a PHP parser can.
 * `folder` is the value of `__DIR__`. Null for any other PHP, which then needs the evaluator.
 */
export function readGeneratedPhp(source: Source, folder: string): ArrayNode | null {
  const { text } = source;
  let at = 0;

  function take(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function readString(): string | null {
    if (text[at] !== "'") return null;
    let quote = text.indexOf("'", at + 1);
    while (quote !== -1 && isEscaped(text, quote)) quote = text.indexOf("'", quote + 1);
    if (quote === -1) return null;
    const written = text.slice(at + 1, quote);
    at = quote + 1;
    return written.includes('\\') ? unquote(written) : written;
  }

  function readValue(): Node | null {
    const start = at;
    if (text[at] !== "'" && take(NUMBER))
      return { kind: 'scalar', type: 'int', value: Number(text.slice(start, at)), source, start, end: at };
    const inFolder = text.startsWith(IN_FOLDER, at);
    if (inFolder) at += IN_FOLDER.length;
    let value = readString();
    while (value !== null && text.startsWith(NUL, at)) {
      at += NUL.length;
      const rest = readString();
      value = rest === null ? null : `${value}\0${rest}`;
    }
    if (value === null) return null;
    return { kind: 'scalar', type: 'string', value: inFolder ? folder + value : value, source, start, end: at };
  }

  function readFields(): Entry[] | null {
    const fields: Entry[] = [];
    for (let start = at; take(KEY); start = at) {
      const keyEnd = at - ' => '.length;
      const key = text.slice(start + 1, keyEnd - 1);
      const value = readValue();
      if (!value || !take(COMMA) || fields.some((field) => field.key === key)) return null;
      fields.push({ key, start, keyEnd, value });
    }
    return fields;
  }

  const array = (entries: Entry[], start: number, end: number): ArrayNode => ({
    kind: 'array',
    entries,
    source,
    start,
    end,
  });

  if (!take(HEAD)) return null;
  const listStart = at;
  const items: Entry[] = [];
  for (let statement = at; take(OPEN); statement = at) {
    const start = statement + '$ignoreErrors[] = '.length;
    const fields = readFields();
    const end = at + 1;
    if (!fields || !take(CLOSE)) return null;
    items.push({ key: items.length, start, keyEnd: start, value: array(fields, start, end) });
  }
  const tail = at;
  if (!take(TAIL)) return null;

  const holding = (key: string, value: Node): ArrayNode => {
    const start = text.indexOf(`'${key}'`, tail);
    return array([{ key, start, keyEnd: start + key.length + 2, value }], start - 1, text.indexOf(';', tail));
  };
  return holding('parameters', holding('ignoreErrors', array(items, listStart, tail)));
}
