import { LIMITS } from '../../base/limits.ts';
import { Source } from '../../files/source.ts';
import { childAt, isList, type Node } from '../../tree/node.ts';
import { needArray } from '../arrays.ts';
import { fromBytes, toBytes } from '../bytes.ts';
import { propertiesOf } from '../casts.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import type { Plain } from '../host.ts';
import { decodeJson } from '../json.ts';
import { exportFloat } from '../numbers.ts';
import { checkArraySize } from '../table.ts';
import { parseUrl } from '../url.ts';
import { certainTable, checkStringSize, enumCaseOf } from '../values.ts';

const JSON_FLAGS = { forceObject: 16, slashes: 64, pretty: 128, unicode: 256, zeroFraction: 1024, throws: 4_194_304 };
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' };
const URL_COMPONENTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'] as const;

const hex = (char: string, width: number) => char.charCodeAt(0).toString(16).padStart(width, '0');
const percentEncode = (text: string, unsafe: RegExp) =>
  toBytes(text).replace(unsafe, (byte) => `%${hex(byte, 2).toUpperCase()}`);
export const rawUrlEncode = (text: string) => percentEncode(text, /[^\w.~-]/g);
export const urlEncode = (text: string) => percentEncode(text, /[^\w. -]/g).replaceAll(' ', '+');
const percentDecode = (text: string) =>
  fromBytes(toBytes(text).replace(/%[\da-f]{2}/gi, (code) => String.fromCharCode(Number.parseInt(code.slice(1), 16))));

function jsonDecode(call: Invocation): Plain {
  const text = call.string(0);
  const flags = call.int(3, 0);
  if ((flags & ~JSON_FLAGS.throws) !== 0 || call.int(2, 512) < LIMITS.nesting)
    call.unknown('This depth or these JSON flags are not evaluated.');
  const { root } = decodeJson(new Source('', text));
  if (!root) return flags ? call.fail('This text is not valid JSON.', 'JsonException') : null;
  const adopt = (node: Node): Plain => {
    if (node.kind === 'scalar') return node.type === 'float' ? call.float(node.value) : node.value;
    const items = new Map(node.kind === 'array' ? node.entries.map(({ key, value }) => [key, adopt(value)]) : []);
    return text[node.start] === '{' && !call.bool(1, false) ? call.object('stdClass', items) : items;
  };
  return adopt(root);
}

function jsonEncode(call: Invocation): string {
  const flags = call.int(1, 0);
  if (Object.values(JSON_FLAGS).reduce((rest, flag) => rest & ~flag, flags) || call.int(2, 512) < LIMITS.nesting)
    call.unknown('This depth or these JSON flags are not evaluated.');
  const [line, step, colon] = flags & JSON_FLAGS.pretty ? ['\n', '    ', ': '] : ['', '', ':'];
  let length = 0;
  const quote = (text: string) => {
    checkStringSize((length += text.length));
    const escaped = JSON.stringify(text).replace(
      flags & JSON_FLAGS.unicode ? /[\u2028\u2029]/g : /[^\0-\x7f]/g,
      (char) => `\\u${hex(char, 4)}`,
    );
    return flags & JSON_FLAGS.slashes ? escaped : escaped.replaceAll('/', '\\/');
  };
  const write = (node: Node, indent: string): string => {
    const value = call.use((enumCaseOf(node) && childAt(propertiesOf(node), 'value')) || node);
    if (enumCaseOf(value)) call.unknown('JSON cannot hold an enum without values.');
    if (value.kind === 'scalar') {
      if (value.type !== 'float') return value.type === 'string' ? quote(value.value) : String(value.value);
      if (!Number.isFinite(value.value)) call.unknown('JSON cannot hold this number.');
      const text = exportFloat(value.value).toLowerCase();
      return flags & JSON_FLAGS.zeroFraction ? text : text.replace(/\.0$/, '');
    }
    const array = value.kind === 'array' ? value : needArray(propertiesOf(value));
    const list = value === array && !(flags & JSON_FLAGS.forceObject) && isList(array);
    const items = certainTable(array).entries.map(
      ({ key, value: item }) =>
        line + indent + step + (list ? '' : quote(String(key)) + colon) + write(item, indent + step),
    );
    const inside = items.length > 0 ? items.join(',') + line + indent : '';
    return list ? `[${inside}]` : `{${inside}}`;
  };
  return write(call.known(0), '');
}

/** Only fields that are plain or wholly in quotes: PHP mends the others in ways of its own. */
function readCsvLine(call: Invocation): Plain {
  const [line, separator] = [call.string(0), call.string(1, ',')];
  if (!/^[,;|:\t]$/.test(separator) || call.string(2, '"') !== '"' || !/^\\?$/.test(call.string(3, '')))
    call.unknown('This dialect of CSV is not evaluated.');
  const field = new RegExp(`(?: *"((?:[^"\\\\]|"")*)"|([^"\r\n${separator}]*))([${separator}]|$)`, 'y');
  const fields: string[] = [];
  for (let more = line !== ''; more;) {
    const [, quoted, plain, end] = field.exec(line) ?? call.unknown('This line of CSV is not evaluated.');
    checkArraySize(fields.push(plain ?? quoted!.replaceAll('""', '"')));
    more = end !== '';
  }
  return line === '' ? [null] : fields;
}

export const ENCODINGS: Library = {
  json_decode: jsonDecode,
  json_encode: jsonEncode,
  base64_encode: (call) => btoa(toBytes(call.string(0))),
  base64_decode: (call) => {
    const text = call.string(0);
    if (!/^[A-Za-z\d+/]*={0,2}$/.test(text) || text.length % 4 === 1 || (text.endsWith('=') && text.length % 4 > 0))
      call.unknown('This is not plain base64.');
    return fromBytes(atob(text.replace(/=+$/, '')));
  },
  bin2hex: (call) => toBytes(call.string(0)).replace(/./gs, (byte) => hex(byte, 2)),
  hex2bin: (call) => /^(?:[\da-f]{2})*$/i.test(call.string(0)) && percentDecode(call.string(0).replace(/../g, '%$&')),
  addslashes: (call) =>
    call
      .string(0)
      .replace(/['"\\]/g, '\\$&')
      .replaceAll('\0', '\\0'),
  stripslashes: (call) => call.string(0).replace(/\\(.?)/gs, (_, char: string) => (char === '0' ? '\0' : char)),
  nl2br: (call) => call.string(0).replace(/\r\n|\n\r|[\r\n]/g, call.bool(1, true) ? '<br />$&' : '<br>$&'),
  htmlspecialchars: (call) => {
    // The flags are ENT_QUOTES and ENT_SUBSTITUTE unless given.
    const flags = call.int(1, 11);
    if (flags & ~15 || !call.bool(3, true)) call.unknown('These flags are not evaluated.');
    const special = new RegExp(`[&<>${flags & 1 ? "'" : ''}${flags & 2 ? '"' : ''}]`, 'g');
    return call.string(0).replace(special, (char) => ENTITIES[char]!);
  },
  str_getcsv: readCsvLine,
  rawurlencode: (call) => rawUrlEncode(call.string(0)),
  urlencode: (call) => urlEncode(call.string(0)),
  rawurldecode: (call) => percentDecode(call.string(0)),
  urldecode: (call) => percentDecode(call.string(0).replaceAll('+', ' ')),
  parse_url: (call) => {
    const parts = parseUrl(call.string(0));
    const component = URL_COMPONENTS[call.int(1, -1)];
    if (!parts) return false;
    if (!component && call.int(1, -1) >= 0) call.fail('This is no part of a URL.', 'ValueError');
    return component ? (parts[component] ?? null) : new Map<string, Plain>(Object.entries(parts));
  },
};
