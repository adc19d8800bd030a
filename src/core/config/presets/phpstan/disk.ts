import type { EntryKind } from '../../../files/file-tree.ts';
import { basename, dirname, isAbsolute, join, normalize, relative, within } from '../../../files/paths.ts';
import type { Project } from '../../../files/project.ts';

/** `unseen` is a path that is not there for us but may well be there for PHPStan. */
export type Presence = EntryKind | 'absent' | 'unseen';

/** The project's files under the absolute paths that PHPStan knows them by. */
export class Disk {
  readonly project: Project;
  readonly #vendor: string;
  readonly #listings = new Map<string, Promise<Map<string, EntryKind>>>();

  constructor(project: Project, vendor: string) {
    this.project = project;
    this.#vendor = vendor;
  }

  /** A drive letter makes a path absolute on Windows only. */
  isAbsolute(path: string): boolean {
    return /^(?:\/|[a-z][a-z\d+.-]*:\/\/)/i.test(path) || (!this.project.root.startsWith('/') && isAbsolute(path));
  }

  /** Absolute and tidy. */
  resolve(folder: string, path: string): string {
    return this.isAbsolute(path) ? normalize(path) : join(folder, path);
  }

  /** The path in the project's tree, with `..` as needed; null for a stream or another drive. */
  toFile(path: string): string | null {
    const { root } = this.project;
    return path.includes('://') || path[0]?.toLowerCase() !== root[0]?.toLowerCase() ? null : relative(root, path);
  }

  /** For people: relative to the project if it lies inside. */
  shorten(path: string): string {
    return (this.isAbsolute(path) ? within(this.project.root, path) : null) || path;
  }

  /** A relative path is taken from the working directory. */
  async presenceOf(written: string): Promise<Presence> {
    const path = this.resolve(this.project.root, written);
    const file = this.toFile(path);
    if (file === null) return 'unseen';
    const isInside = file !== '..' && !file.startsWith('../');
    const kind =
      (isInside ? (await this.#list(dirname(file))).get(basename(file)) : null) ?? (await this.project.tree.kind(file));
    if (kind) return kind;
    return !isInside || this.project.isPartial || (await this.#lacksVendor(path, file)) ? 'unseen' : 'absent';
  }

  /** Says why `presenceOf` found a path unseen. */
  whyUnseen(path: string): string {
    if (within(this.project.root, path) === null) return 'it lies outside this folder';
    return this.project.isPartial
      ? 'only single files are open, not their folder'
      : 'the Composer packages are not installed here';
  }

  async #lacksVendor(path: string, file: string): Promise<boolean> {
    const vendor =
      within(this.#vendor, path) === null ? /^(?:.*?\/)?vendor(?=\/|$)/.exec(file)?.[0] : this.toFile(this.#vendor);
    return typeof vendor === 'string' && (await this.#list(vendor)).size === 0;
  }

  /** A baseline names thousands of files, and one listing answers for a whole folder of them. */
  #list(folder: string): Promise<Map<string, EntryKind>> {
    if (!this.#listings.has(folder)) {
      const listing = this.project.tree.list(folder);
      this.#listings.set(
        folder,
        listing.then((entries) => new Map(entries?.map(({ name, kind }) => [name, kind]))),
      );
    }
    return this.#listings.get(folder)!;
  }
}
