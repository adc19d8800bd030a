import { cached } from '../base/memo.ts';
import type { Resolution } from '../config/model.ts';
import { BuiltInSource } from '../config/nodes.ts';
import { join } from '../files/paths.ts';
import { Source } from '../files/source.ts';

/** The fields that hold the id of a layer or of a source of variables, which as a rule is its file's path. */
const ID_FIELDS = new Set(['id', 'label', 'layer', 'source', 'entry']);

const sourceIn = cached((source: Source, folder: string) => new Source(join(folder, source.path), source.text), 1);

/**
 * The resolution of an application in a sub-folder, with every file named as from the opened folder.
 * The presets therefore need know nothing of where an application lies.
 */
export function seenFromAbove(resolution: Resolution, folder: string): Resolution {
  const named = [...resolution.layers, ...(resolution.variables?.sources ?? [])];
  const ofFiles = new Set([resolution.entry, ...named.flatMap(({ id, file }) => (file === null ? [] : [id, file]))]);
  const ofNoFile = new Set(named.filter(({ file }) => file === null).map(({ id }) => id));
  const copies = new Map<object, unknown>();

  function copy(value: unknown, field = ''): unknown {
    if (typeof value === 'string') {
      const isPath = field === 'file' ? !ofNoFile.has(value) : ID_FIELDS.has(field) && ofFiles.has(value);
      return isPath ? join(folder, value) : value;
    }
    if (value instanceof Source) return value instanceof BuiltInSource ? value : sourceIn(value, folder);
    if (Array.isArray(value)) return value.map((item) => copy(item));
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
    // Nodes are shared, and secrets are told by which node they are.
    if (copies.has(value)) return copies.get(value);
    const result: Record<string, unknown> = { ...value };
    copies.set(value, result);
    for (const [name, inner] of Object.entries(value)) result[name] = copy(inner, name);
    return result;
  }
  return copy(resolution) as Resolution;
}
