import type { EntryKind, FileTree } from '../../files/file-tree.ts';
import { isAbsolute, join, relative, within } from '../../files/paths.ts';
import { Unknowable } from '../faults.ts';
import type { PhpHost } from '../host.ts';

export interface DiskEntry {
  tree: FileTree;
  /** Relative to the project. */
  path: string;
  absolute: string;
  /** Null if it surely does not exist. */
  kind: EntryKind | null;
}

/** Finds a path as PHP would see it. Gives up where the project's folder cannot tell whether it exists. */
export async function locate({ project, workingDirectory }: PhpHost, written: string): Promise<DiskEntry> {
  if (!project) throw new Unknowable('Other files are not at hand.');
  if (!isAbsolute(written) && workingDirectory === undefined) {
    throw new Unknowable('A relative path depends on the folder that PHP is started in.');
  }
  const { tree, root } = project;
  const absolute = isAbsolute(written) ? join(written) : join(workingDirectory!, written);
  const path = relative(root, absolute);
  if (within(root, absolute) === null) {
    // A path that leads out of the project is followed, but `/etc/x` is a file of another machine.
    const isNear = written.startsWith(`${root}/`) || absolute.split('/')[1] === root.split('/')[1];
    const kind = isNear ? await tree.kind(path) : null;
    if (kind) return { tree, path, absolute, kind };
    throw new Unknowable('This path lies outside the project.');
  }
  const kind = await tree.kind(path);
  if (!kind && project.isPartial) throw new Unknowable(`${path} is not among the files that were opened.`);
  const vendor = /^(?:.*?\/)?vendor(?=\/|$)/.exec(path)?.[0];
  if (!kind && vendor && !(await tree.kind(vendor)))
    throw new Unknowable(`${vendor}/ is missing, so ${path} cannot be read.`);
  return { tree, path, absolute, kind };
}
