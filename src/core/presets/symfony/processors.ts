import { Source, type Span } from '../../files/source.ts';
import { readCells } from '../../formats/csv.ts';
import { decodeJson } from '../../php/json.ts';
import { rawUrlEncode } from '../../php/library/encodings.ts';
import { phpConstant } from '../../php/named-constants.ts';
import { parseNumeric } from '../../php/numbers.ts';
import { filterBool, scalarToInt } from '../../php/scalars.ts';
import { parseUrl } from '../../php/url.ts';
import { unknownAt } from '../../php/values.ts';
import { ArrayBuilder, bool, float, listNode, NULL, scalarNode, stringNode } from '../../tree/build.ts';
import type { Node, Scalar } from '../../tree/node.ts';
import { parseQuery, percentDecode } from './query-string.ts';

/** Gives the result, or what is wrong with the text, as in `is not a number`. */
type Processor = (text: string, at: Span, value: Scalar) => Node | string;

function isOn(text: string): boolean {
  return filterBool(text) === true || Number(parseNumeric(text)?.value ?? 0) !== 0;
}

function numeric(cast: (number: Scalar) => Scalar): Processor {
  return (text, at, value) => {
    const number = parseNumeric(value.type === 'null' ? '0' : text);
    return number ? scalarNode(at, cast(number)) : 'is not a number';
  };
}

function base64(text: string, at: Span): Node {
  const digits = text
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^a-z\d+/]/gi, '');
  const bytes = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  return stringNode(at, new TextDecoder().decode(Uint8Array.from(bytes, (char) => char.charCodeAt(0))));
}

function json(text: string): Node | string {
  const { root } = decodeJson(new Source('', text));
  if (!root) return 'is not valid JSON';
  return root.kind === 'scalar' && root.value !== null ? 'is JSON for neither an array nor null' : root;
}

function csv(text: string, at: Span): Node {
  const cells = text === '' ? [] : readCells(new Source('', text), ',').rows.flat();
  return listNode(
    at,
    cells.map((cell) => stringNode(at, cell.text)),
  );
}

function url(text: string, at: Span): Node | string {
  const parts = parseUrl(text);
  if (parts?.scheme === undefined || parts.host === undefined) return 'is not a URL with a scheme and a host';
  const { scheme, host, port, user, pass, path, query, fragment } = parts;
  const fields = { scheme, host, port, user: user && percentDecode(user), pass: pass && percentDecode(pass) };
  const items = new ArrayBuilder();
  for (const [key, value] of Object.entries({ ...fields, path: path?.slice(1) ?? '', query, fragment })) {
    if (typeof value === 'string') items.set(key, stringNode(at, value));
    else items.set(key, scalarNode(at, value === undefined ? NULL : { type: 'int', value }));
  }
  return items.build(at);
}

function constant(name: string, at: Span): Node {
  const known = phpConstant(name, at);
  return known ? scalarNode(at, known) : unknownAt(at, 'It names a constant of PHP code.');
}

/** The processors that need nothing but the text. */
export const PROCESSORS = new Map(
  Object.entries<Processor>({
    string: (text, at) => stringNode(at, text),
    bool: (text, at) => scalarNode(at, bool(isOn(text))),
    not: (text, at) => scalarNode(at, bool(!isOn(text))),
    int: numeric((number) => ({ type: 'int', value: scalarToInt(number) })),
    float: numeric((number) => float(Number(number.value))),
    trim: (text, at) => stringNode(at, text.replace(/^[ \t\n\r\v\0]+|(?<![ \t\n\r\v\0])[ \t\n\r\v\0]+$/g, '')),
    urlencode: (text, at) => stringNode(at, rawUrlEncode(text)),
    query_string: (text, at) => parseQuery(parseUrl(text)?.query || text, at),
    const: constant,
    base64,
    json,
    csv,
    url,
  }),
);
