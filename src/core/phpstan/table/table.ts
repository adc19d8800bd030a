import type { Json } from '../../tree/to-json.ts';
import { REPLACE_MARKER } from '../rules.ts';
import { BOOL, type Structure, structure } from '../schema/schema.ts';
import { CHECKS, LEVELS } from './checks.ts';
import { GENERAL } from './general.ts';
import {
  DEFAULTS_OF_VERSION_2_2,
  DEFAULTS_OF_VERSION_2_3,
  IN_VERSION_2_2,
  NEWER,
  NEWER_TYPES,
} from './newer-versions.ts';
import { DEFAULTS_OF_VERSION_1, IN_VERSION_1, NOT_IN_VERSION_1 } from './other-versions.ts';
import type { Row } from './row.ts';

/** The release whose parameters the main table holds. */
export const TABLE_VERSION = '2.1.32';

/** `late 2.1` is a release of 2.1 after the table's, and `2.3` also stands for any later line. */
export type Series = '1.12' | '2.1' | 'late 2.1' | '2.2' | '2.3';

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
  const withDefault = series === '2.3' ? NEWER : series === '2.2' ? IN_VERSION_2_2 : [];
  const defaults = series === '2.3' ? DEFAULTS_OF_VERSION_2_3 : series === '2.2' ? DEFAULTS_OF_VERSION_2_2 : undefined;
  const typeOf = (name: string) => (series === '2.1' ? undefined : NEWER_TYPES.get(name));
  return [
    ...main.map(([name, type, initial, about]): Row => [
      name,
      typeOf(name) ?? type,
      defaults?.has(name) ? defaults.get(name) : initial,
      about,
    ]),
    ...NEWER.map((row): Row => (withDefault.includes(row) ? row : [row[0], row[1], undefined, row[3]])),
  ];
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
