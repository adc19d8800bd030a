import type { Layer } from '../../config/model.ts';
import type { ArrayNode } from '../../tree/node.ts';
import type { KnownExtension } from '../table/extensions.ts';

export const ENTRY = 'the entry';

/** One file of the include graph. */
export interface ConfigFile {
  /** Absolute and tidy: the identity by which PHPStan tells a file that comes twice. */
  path: string;
  /** Its `root` is filled in once every file is read, as any of them may declare path keys. */
  layer: Layer;
  /** As decoded. Null if there is nothing to merge. */
  content: ArrayNode | null;
  includes: ConfigFile[];
  parent: ConfigFile | null;
  /** Who asked for a file that has no parent, such as `the extension installer`. */
  askedBy?: string;
  /** Set where our own table takes the place of an extension's file. */
  standIn?: KnownExtension;
}

/** The files of a tree in the order of merging: each one's includes, then itself. */
export function inMergeOrder(file: ConfigFile): ConfigFile[] {
  return [...file.includes.flatMap(inMergeOrder), file];
}
