import type { ConfigNode, Resolution } from '../config/model.ts';
import { childrenOf, nodeAt } from '../config/nodes.ts';

export interface IgnoreSettings {
  /** Strings and maps in the order of merging, with paths made absolute and parameters expanded. Each spans its own text. */
  entries: ConfigNode[];
  reportUnmatched: boolean;
}

export function ignoreSettings({ root }: Pick<Resolution, 'root'>): IgnoreSettings {
  const reportUnmatched = nodeAt(root, 'reportUnmatchedIgnoredErrors');
  return {
    entries: itemsOf(nodeAt(root, 'ignoreErrors')),
    reportUnmatched: reportUnmatched?.kind !== 'scalar' || Boolean(reportUnmatched.value),
  };
}

export function itemsOf(list: ConfigNode | undefined): ConfigNode[] {
  return childrenOf(list).map(({ value }) => value);
}

/** The values of a field that an entry may give singly, as `path`, or as a list, as `paths`. */
export function fieldValues(entry: ConfigNode, field: 'message' | 'rawMessage' | 'identifier' | 'path'): ConfigNode[] {
  if (entry.kind !== 'array') return field === 'message' ? [entry] : [];
  const single = entry.entries.find(({ key }) => key === field)?.value;
  return single ? [single] : itemsOf(nodeAt(entry, `${field}s`));
}
