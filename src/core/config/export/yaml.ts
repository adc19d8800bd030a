import { type ArrayNode, isList, type Node } from '../../tree/node.ts';
import { toJson } from '../../tree/to-json.ts';
import { plainText } from '../shown-value.ts';

/** Narrow on purpose: PHP's YAML readers disagree on `no`, `0755`, `1_000` and dates, so all of those are quoted. */
const PLAIN = /^(?!(?:y|n|yes|no|on|off|true|false|null|e\d+)$)[a-z_/][\w./\\-]*$/i;

/** Longer keys need YAML's explicit `? key` form. */
const LONGEST_KEY = 1000;

function quote(text: string): string {
  if (PLAIN.test(text)) return text;
  if (/^[ -~\xa0-\u2027\u202a-\ud7ff]*$/.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function inline(node: Node): string {
  // What is no plain data is tagged as in JSON, which YAML reads too.
  if (node.kind !== 'scalar') return JSON.stringify(toJson(node));
  return node.type === 'string' ? quote(node.value) : plainText(node).replace('INF', '.inf').replace('NAN', '.nan');
}

function isBlock(node: Node): node is ArrayNode & { entries: { 0: unknown } } {
  return node.kind === 'array' && node.entries.length > 0;
}

function block(node: ArrayNode, indent: string): string {
  const list = isList(node);
  const lines = node.entries.map(({ key, value }) => {
    const name = typeof key === 'number' ? String(key) : quote(key);
    const head = indent + (list ? '-' : name.length > LONGEST_KEY ? `? ${name}\n${indent}:` : `${name}:`);
    if (!isBlock(value)) return `${head} ${inline(value)}\n`;
    const inner = indent + (list ? '  ' : '    ');
    const body = block(value, inner);
    return list ? `${head} ${body.slice(inner.length)}` : `${head}\n${body}`;
  });
  return lines.join('');
}

export function writeYaml(root: Node): string {
  return isBlock(root) ? block(root, '') : `${inline(root)}\n`;
}
