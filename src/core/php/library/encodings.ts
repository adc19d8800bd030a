import { Source } from '../../files/source.ts';
import { decodeJson } from '../../formats/json.ts';
import { isList, type Node } from '../../formats/node.ts';
import { needArray } from '../arrays.ts';
import { fromBytes, toBytes } from '../bytes.ts';
import { propertiesOf } from '../casts.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import type { Plain } from '../host.ts';
import { exportFloat } from '../numbers.ts';
import { parseUrl } from '../url.ts';
import { certainTable, checkStringSize } from '../values.ts';

const JSON_FLAGS = { slashes: 64, pretty: 128, unicode: 256, zeroFraction: 1024, throws: 4_194_304 };
const URL_COMPONENTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'] as const;

const hex = (char: string, width: number) => char.charCodeAt(0).toString(16).padStart(width, '0');
const percentEncode = (text: string, unsafe: RegExp) =>
  toBytes(text).replace(unsafe, (byte) => `%${hex(byte, 2).toUpperCase()}`);
const percentDecode = (text: string) =>
  fromBytes(toBytes(text).replace(/%[\da-f]{2}/gi, (code) => String.fromCharCode(Number.parseInt(code.slice(1), 16))));

function jsonDecode(call: Invocation): Plain {
  const text = call.string(0);
  const flags = call.int(3, 0);
  if ((flags & ~JSON_FLAGS.throws) !== 0) call.unknown('These JSON flags are not evaluated.');
  const { root } = decodeJson(new Source('', text));
  if (!root) return flags ? call.fail('This text is not valid JSON.') : null;
  const adopt = (node: Node): Plain => {
    if (node.kind === 'scalar') return node.type === 'float' ? call.float(node.value) : node.value;
    const items = new Map(node.kind === 'array' ? node.entries.map(({ key, value }) => [key, adopt(value)]) : []);
    return text[node.start] === '{' && !call.bool(1, false) ? call.object('stdClass', items) : items;
  };
  return adopt(root);
}

function jsonEncode(call: Invocation): string {
  const flags = call.int(1, 0);
  if (Object.values(JSON_FLAGS).reduce((rest, flag) => rest & ~flag, flags))
    call.unknown('These JSON flags are not evaluated.');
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
    const value = call.use(node);
    if (value.kind === 'scalar') {
      if (value.type !== 'float') return value.type === 'string' ? quote(value.value) : String(value.value);
      if (!Number.isFinite(value.value)) call.unknown('JSON cannot hold this number.');
      const text = exportFloat(value.value).toLowerCase();
      return flags & JSON_FLAGS.zeroFraction ? text : text.replace(/\.0$/, '');
    }
    const array = value.kind === 'array' ? value : needArray(propertiesOf(value));
    const list = value === array && isList(array);
    const items = certainTable(array).entries.map(
      ({ key, value: item }) =>
        line + indent + step + (list ? '' : quote(String(key)) + colon) + write(item, indent + step),
    );
    const inside = items.length > 0 ? items.join(',') + line + indent : '';
    return list ? `[${inside}]` : `{${inside}}`;
  };
  return write(call.known(0), '');
}

export const ENCODINGS: Library = {
  json_decode: jsonDecode,
  json_encode: jsonEncode,
  base64_encode: (call) => btoa(toBytes(call.string(0))),
  base64_decode: (call) => {
    const text = call.string(0);
    if (!/^[A-Za-z\d+/]*={0,2}$/.test(text) || text.replace(/=+$/, '').length % 4 === 1)
      call.unknown('This is not plain base64.');
    return fromBytes(atob(text.replace(/=+$/, '')));
  },
  bin2hex: (call) => toBytes(call.string(0)).replace(/./gs, (byte) => hex(byte, 2)),
  rawurlencode: (call) => percentEncode(call.string(0), /[^\w.~-]/g),
  urlencode: (call) => percentEncode(call.string(0), /[^\w. -]/g).replaceAll(' ', '+'),
  rawurldecode: (call) => percentDecode(call.string(0)),
  urldecode: (call) => percentDecode(call.string(0).replaceAll('+', ' ')),
  parse_url: (call) => {
    const parts = parseUrl(call.string(0));
    const component = URL_COMPONENTS[call.int(1, -1)];
    if (!parts) return false;
    return component ? (parts[component] ?? null) : new Map<string, Plain>(Object.entries(parts));
  },
};
