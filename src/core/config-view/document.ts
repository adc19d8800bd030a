import type { Problem } from '../base/problem.ts';
import type { Action, Layer } from '../config/model.ts';
import type { Place } from '../config/nodes.ts';
import type { Value } from '../config/shown-value.ts';
import type { Key } from '../tree/node.ts';

/**
 * A resolution as the view shows it: plain data, with lines worked out and secrets already masked. Rows, search and
 * details read nothing else, so they cannot give a secret away, and a shared snapshot can stand in for a project.
 */
export interface ConfigDocument {
  preset: string;
  entry: string | null;
  env: string | null;
  /** Lowest first. */
  layers: LayerInfo[];
  root: Setting;
  problems: Problem[];
  uncertain: string[];
}

export interface LayerInfo extends Pick<Layer, 'id' | 'label' | 'kind' | 'file' | 'state' | 'note'> {
  includedBy?: Place & { layer: string };
}

/** Where a value is written. */
export interface Written {
  layer: string;
  /** Absent where it is the layer's id, as it nearly always is. */
  file?: string;
  line: number | null;
}

/** A key with its value. An array's `text` is empty: it has `children`. */
export interface Setting extends Value, Written {
  key: Key;
  children?: Setting[];
  /** Why an unknown value is not known. */
  reason?: string;
  /** Lowest layer first. Absent where one layer wrote the value just as it is. */
  history?: Step[];
  chain?: Link[];
  change?: Change;
  /** Only in a snapshot. A project's are looked up for the one key that is selected. */
  facts?: Facts;
}

export interface Step extends Written {
  action: Action;
  lost: boolean;
  value: Value;
}

export interface Link {
  kind: 'reference' | 'variable' | 'literal';
  name: string;
  /** The dotted path that a reference leads to. */
  key?: string;
  /** Null for a variable that is not set, or set by the process. */
  place: Place | null;
  /** Null where it is not set or not known. */
  value: Value | null;
  /** A variable's other lines: those that lost, and those that would win in a compose file's `service`. */
  rivals?: (Place & { value: string | null; service?: string })[];
}

/** What a what-if did to a key. A removed one stays in the tree, as it was. */
export type Change = { kind: 'added' | 'removed' } | { kind: 'changed'; before: Value };

export interface Facts {
  description: string | null;
  type: string | null;
  default: Value | null;
}

export function placeOfWritten({ layer, file = layer, line }: Written): Place {
  return { file, line };
}

/** PHPStan's own layers and those of installed packages are not the project's. */
export function isOwnLayer({ kind, file }: LayerInfo): boolean {
  return kind !== 'built-in' && !/(?:^|\/)vendor\//.test(file ?? '');
}

/** An empty array has nothing below it, so it counts as a value. */
export function isLeaf(setting: Setting): boolean {
  return !setting.children?.length;
}

/** Whether each item of this list counts as one key, however many fields it has. */
export function holdsEntries({ key }: Setting): boolean {
  return key === 'ignoreErrors';
}

/** Visits what counts as a key: each value, and each ignore entry as a whole. */
export function forEachKey(parent: Setting, visit: (setting: Setting) => void): void {
  for (const child of parent.children ?? []) {
    if (isLeaf(child) || holdsEntries(parent)) visit(child);
    else forEachKey(child, visit);
  }
}

export function countKeys(root: Setting): number {
  let count = 0;
  forEachKey(root, () => count++);
  return count;
}

export function forEachSetting(
  parent: Setting,
  visit: (setting: Setting, path: readonly Key[]) => void,
  path: Key[] = [],
): void {
  for (const child of parent.children ?? []) {
    path.push(child.key);
    visit(child, path);
    forEachSetting(child, visit, path);
    path.pop();
  }
}
