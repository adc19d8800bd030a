import type { Span } from '../../files/source.ts';
import { ArrayBuilder, stringNode } from '../../tree/build.ts';
import type { ArrayNode, Node } from '../../tree/node.ts';

/** PHP's `max_input_nesting_level` and `max_input_vars`. */
const MAX_DEPTH = 64;
const MAX_PAIRS = 1000;

/** PHP's `rawurldecode`, which leaves a stray `%` alone. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
}

/** PHP's `parse_str`: brackets nest, and dots and spaces in a name become underscores. */
export function parseQuery(query: string, at: Span): ArrayNode {
  let result: Node = new ArrayBuilder().build(at);
  for (const pair of query.split('&', MAX_PAIRS)) {
    const [name = '', ...rest] = pair.replaceAll('+', ' ').split('=').map(percentDecode);
    const [, base, brackets = ''] = /^ *([^[]+)((?:\[[^\]]*\])*)/.exec(name) ?? [];
    const path = Array.from(brackets.matchAll(/\[([^\]]*)\]/g), (match) => match[1]!);
    if (base && path.length <= MAX_DEPTH)
      result = withValue(result, [base.replace(/[. ]/g, '_'), ...path], stringNode(at, rest.join('=')));
  }
  return result as ArrayNode;
}

function withValue(parent: Node | undefined, [key, ...rest]: string[], value: Node): Node {
  if (key === undefined) return value;
  const items = new ArrayBuilder();
  for (const entry of parent?.kind === 'array' ? parent.entries : []) items.set(entry.key, entry.value);
  if (key === '') items.push(withValue(undefined, rest, value));
  else items.set(key, withValue(items.get(key), rest, value));
  return items.build(value);
}
