import { lookUp, parseKeyPath } from '../config/key-path.ts';
import type { Resolution } from '../config/model.ts';
import { BuiltInSource } from '../config/nodes.ts';
import { hasUnknownKeys } from '../config/typed/check-result.ts';
import { nodeAt, unknownAt } from '../php/values.ts';
import { childAt, entriesOf, type Key, type Node } from '../tree/node.ts';

/** A value as the application gets it, and as it may be shown. Both are undefined where it is not set. */
export interface Found {
  real: Node | undefined;
  shown: Node | undefined;
  /** The keys that lead to it as they may be shown, from where the search began. */
  path: Key[];
}

export interface Environment {
  resolution: Resolution;
  shown: Resolution;
}

/** The same place in both trees. Masking may change keys, but keeps their positions. */
export function descend(from: Omit<Found, 'path'>, keys: readonly Key[]): Found {
  let { real, shown } = from;
  const path = keys.map((key) => {
    const position = entriesOf(real).findIndex((entry) => entry.key === key);
    const twin = entriesOf(shown)[position];
    [real, shown] = [entriesOf(real)[position]?.value, twin?.value];
    return twin?.key ?? key;
  });
  return { real, shown, path };
}

export function pathOf(dotted: string): Key[] {
  const parsed = parseKeyPath(dotted);
  return 'path' in parsed ? parsed.path : [dotted];
}

/** A key below an unknown value is that unknown value. Symfony's parameters need no prefix. */
export function findKey({ resolution, shown }: Environment, dotted: string): Found {
  const path = pathOf(dotted);
  const roots = { real: resolution.root, shown: shown.root };
  const paths =
    ['symfony', 'nette'].includes(resolution.preset) && path.length > 0 ? [path, ['parameters', ...path]] : [path];
  const hit = paths.map((each) => lookUp<Node>(roots.real, each, childAt)).find(Boolean);
  if (hit) return descend(roots, hit.path);
  for (let length = path.length - 1; length >= 0; length--) {
    const above = descend(roots, path.slice(0, length));
    if (above.real?.kind === 'unknown') return above;
    if (above.real && hasUnknownKeys(above.real)) {
      return { ...above, real: unknownAt(above.real, 'Its keys are not all known.'), shown: undefined };
    }
    if (above.real) break;
  }
  return { real: undefined, shown: undefined, path };
}

const PROCESS = { source: new BuiltInSource('process'), start: 0, end: 0 };

export function findVariable(
  { resolution, shown }: Environment,
  name: string,
  given: Record<string, string> = {},
): Found {
  const [real, masked] = [resolution, shown].map(({ variables }) => {
    const variable = variables?.variables.find((each) => each.name === name);
    const winner = variable?.definitions.find(({ wins }) => wins);
    const span = winner?.span ?? PROCESS;
    if (typeof variable?.value === 'string') return nodeAt(span, variable.value);
    return winner?.value === null && span.end > span.start ? unknownAt(span, 'Its value cannot be told.') : undefined;
  });
  // A preset that reads no variables has no table of them.
  if (!real && Object.hasOwn(given, name)) return { real: nodeAt(PROCESS, given[name]!), shown: undefined, path: [] };
  return { real, shown: masked?.kind === 'unknown' ? undefined : masked, path: [] };
}
