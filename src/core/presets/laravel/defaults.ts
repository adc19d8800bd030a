// Laravel's defaults for a project that has no vendor/, from the table in defaults.txt. A row reads:
//
//   [database.redis.cache]            the key that the rows below belong to
//   port = $REDIS_PORT('6379')        a variable and its default; `$NAME` alone has none
//   max_retries = 3  @ 12.28..13      only from version 12.28 on, and before version 13
//   - = Some\Provider::class          an item of a list
//
// The rows of one version are turned into a PHP expression, so that they are evaluated as the framework's files are.
import { cached, perOwner } from '../../base/memo.ts';
import { BuiltInSource } from '../../config/nodes.ts';
import type { Source } from '../../files/source.ts';
import text from './defaults.txt?raw';
import { type LaravelVersion, versionNumber } from './version.ts';

export const DEFAULTS_LAYER = 'laravel:defaults';
/** The last release that the table was compared with. */
export const NEWEST_KNOWN = '13.26.1';
/** The first version with config files of its own, and the first with lists of aliases and providers. */
export const FIRST_MAJOR = { config: 11, lists: 9 };

const TABLE = text.split(/\r?\n/);
const LISTS = ['providers', 'aliases'];

type Group = Map<string | number, string | Group>;

/** A new major version may change anything, so the table is not used for it. */
export function isInTable({ major }: LaravelVersion): boolean {
  return major >= FIRST_MAJOR.lists && major <= Number.parseInt(NEWEST_KNOWN, 10);
}

/** The PHP that returns the framework's config, keyed by the name of each file. */
export function defaultConfigSource(version: number): Source {
  return sourceOf(groupsOf(TABLE, version));
}

const sourceOf = perOwner((groups: Group): Source => {
  const files = [...groups].filter(([name]) => !LISTS.includes(String(name)));
  const imports = 'use Illuminate\\Support\\{Str, ServiceProvider, Facades\\Facade};';
  return new BuiltInSource(DEFAULTS_LAYER, `<?php ${imports} return ${toPhp(new Map(files))};`);
});

/** The classes of `providers` or `aliases`, by alias or position. */
export function defaultClasses(version: number, list: string): [string | number, string][] {
  const group = groupsOf(TABLE, version).get(list);
  return [...(group instanceof Map ? group : [])].map(([key, name]) => [key, toPhp(name).replace('::class', '')]);
}

const groupsOf = cached((lines: string[], version: number): Group => {
  const root: Group = new Map();
  let path: string[] = [];
  for (const line of lines) {
    if (line.startsWith('[')) path = line.slice(1, -1).split('.');
    const [, key, value, from, before] = /^(\S+) = (.*?)(?: {2}@ ([\d.]*?)\.\.([\d.]*))?$/.exec(line) ?? [];
    if (key === undefined || value === undefined) continue;
    if ((from && version < versionNumber(from)) || (before && version >= versionNumber(before))) continue;
    const group = path.reduce(subgroup, root);
    group.set(key === '-' ? group.size : key, value);
  }
  return root;
});

function subgroup(parent: Group, key: string): Group {
  const found = parent.get(key);
  const group: Group = found instanceof Map ? found : new Map();
  parent.set(key, group);
  return group;
}

function toPhp(value: string | Group): string {
  if (typeof value === 'string') return value.replace(/\$(\w+)\(/g, "env('$1', ").replace(/\$(\w+)/g, "env('$1')");
  return `[${[...value].map(([key, inner]) => `'${key}' => ${toPhp(inner)}`).join(',\n')}]`;
}
