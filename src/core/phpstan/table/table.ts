import type { Json } from '../../tree/to-json.ts';
import { REPLACE_MARKER } from '../rules.ts';
import { BOOL, type Structure, structure } from '../schema/schema.ts';
import { CHECKS, LEVELS } from './checks.ts';
import { GENERAL } from './general.ts';
import { DEFAULTS_OF_VERSION_1, IN_VERSION_1, NEWER, NEWER_TYPES, NOT_IN_VERSION_1 } from './other-versions.ts';
import type { Row } from './row.ts';

/** The release whose parameters the main table holds. */
export const TABLE_VERSION = '2.1.32';

/** `newer` is any release after the table's. */
export type Series = '1.12' | '2.1' | 'newer';

export interface Table {
  rows: Row[];
  levels: Record<string, Json>[];
  bleedingEdge: Record<string, Json>;
}

export function tableFor(series: Series): Table {
  const rows = rowsFor(series);
  const toggles = rows.filter(
    ([name, type, initial]) => name.startsWith('featureToggles.') && type === BOOL && initial === false,
  );
  const featureToggles = {
    ...Object.fromEntries(
      toggles
        .map(([name]) => name.split('.')[1]!)
        .filter((name) => name !== 'reportNestedTooWideType')
        .map((name) => [name, true]),
    ),
    ...(series === '1.12' && { nodeConnectingVisitorCompatibility: false }),
    skipCheckGenericClasses: { [REPLACE_MARKER]: true },
  };
  const levels =
    series === '1.12'
      ? LEVELS.slice(0, 10).with(6, {
          ...LEVELS[6],
          checkGenericClassInNonGenericObjectType: true,
          checkMissingIterableValueType: true,
        })
      : LEVELS;
  return { rows, levels, bleedingEdge: { featureToggles } };
}

function rowsFor(series: Series): Row[] {
  const main = [...GENERAL, ...CHECKS];
  if (series === '1.12') {
    const shared = main
      .filter(([name]) => !NOT_IN_VERSION_1.has(name))
      .map(([name, type, initial, about]): Row => [name, type, DEFAULTS_OF_VERSION_1.get(name) ?? initial, about]);
    return [...new Map([...shared, ...IN_VERSION_1].map((row) => [row[0], row])).values()];
  }
  const typeOf = (name: string) => (series === 'newer' ? NEWER_TYPES.get(name) : undefined);
  return [...main.map(([name, type, ...rest]): Row => [name, typeOf(name) ?? type, ...rest]), ...NEWER];
}

/** The defaults as nested data. */
export function defaultsOf(rows: readonly Row[]): Record<string, Json> {
  const defaults: Record<string, Json> = {};
  for (const [name, , initial] of rows) {
    if (initial === undefined) continue;
    const keys = name.split('.');
    const parent = keys.slice(0, -1).reduce((group, key) => (group[key] ??= {}) as Record<string, Json>, defaults);
    parent[keys.at(-1)!] = initial;
  }
  return defaults;
}

/** The types as one structure. A key with no default may be left out. */
export function schemaOf(rows: readonly Row[]): Structure {
  const root = structure({});
  for (const [name, schema, initial] of rows) {
    const keys = name.split('.');
    const parent = keys.slice(0, -1).reduce((group, key) => {
      if (!group.fields.has(key)) group.fields.set(key, { schema: structure({}), isOptional: false });
      return group.fields.get(key)!.schema as Structure;
    }, root);
    parent.fields.set(keys.at(-1)!, { schema, isOptional: initial === undefined });
  }
  return root;
}
