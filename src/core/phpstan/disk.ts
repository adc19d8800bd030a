import type { EntryKind } from '../files/file-tree.ts';
import { isAbsolute, join, normalize, relative, within } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { isGitIgnored } from '../php/project/git-ignore.ts';
import type { Installation } from './installation.ts';

/** `unseen` is a path that is not there for us but may well be there for PHPStan. */
export type Presence = EntryKind | 'absent' | 'unseen';

/** In a browser each question is a round trip, and those that travel together share the wait. */
const ASKED_AT_ONCE = 200;

/** The project's files under the absolute paths that PHPStan knows them by. */
export class Disk {
  readonly project: Project;
  readonly #vendor: string;
  readonly #packages: Installation['packages'];
  /** The absent paths that git ignores. */
  readonly #ignored = new Set<string>();
  readonly #listings = new Map<string, Promise<Map<string, EntryKind>>>();

  constructor(project: Project, { vendor, packages }: Installation) {
    this.#packages = packages;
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
  toFile(written: string): string | null {
    const { root } = this.project;
    const path = written.replace(/^file:\/\//, '');
    return path.includes('://') || path[0]?.toLowerCase() !== root[0]?.toLowerCase() ? null : relative(root, path);
  }

  /** For people: relative to the project if it lies inside. */
  shorten(path: string): string {
    return (this.isAbsolute(path) ? within(this.project.root, path) : null) || path;
  }

  /** A baseline names thousands of files: one listing answers for all that are there in a folder. */
  async presencesOf(paths: readonly string[]): Promise<Presence[]> {
    const prefix = `${this.project.root}/`;
    const presenceOf = async (path: string): Promise<Presence> => {
      const cut = path.lastIndexOf('/');
      const isInside = path.startsWith(prefix) && !path.includes('..');
      const listing = isInside ? await this.#list(path.slice(prefix.length, cut)) : null;
      return listing?.get(path.slice(cut + 1)) ?? this.presenceOf(path);
    };
    const presences: Presence[] = [];
    for (let at = 0; at < paths.length; at += ASKED_AT_ONCE)
      presences.push(...(await Promise.all(paths.slice(at, at + ASKED_AT_ONCE).map(presenceOf))));
    return presences;
  }

  /** A relative path is taken from the working directory. */
  async presenceOf(written: string): Promise<Presence> {
    const path = this.resolve(this.project.root, written);
    const file = this.toFile(path);
    if (file === null) return 'unseen';
    const isInside = file !== '..' && !file.startsWith('../');
    const kind = await this.project.tree.kind(file);
    if (kind) return kind;
    if (!isInside || this.project.isPartial || (await this.#lacksVendor(path, file))) return 'unseen';
    // Installing or building may make it. Where that has been done, its absence stops PHPStan.
    const isFreshClone = (await this.#list(this.toFile(this.#vendor) ?? '')).size === 0;
    if (!isFreshClone || !(await isGitIgnored(this.project.tree, file))) return 'absent';
    this.#ignored.add(path);
    return 'unseen';
  }

  /** The package in which an unseen path lies, such as `phpstan/phpstan-symfony`; null if it lies in none. */
  absentPackageOf(path: string): string | null {
    const inVendor = within(this.#vendor, path) ?? /\/vendor\/(.*)$/.exec(`/${this.toFile(path) ?? ''}`)?.[1];
    return /^[^/]+\/[^/]+(?=\/)/.exec(inVendor ?? '')?.[0] ?? null;
  }

  /** Says why `presenceOf` found a path unseen. */
  whyUnseen(path: string): string {
    if (within(this.project.root, path) === null) return 'it lies outside this folder';
    if (this.#ignored.has(path)) return 'git ignores it, so a fresh clone lacks it';
    return this.project.isPartial
      ? 'only single files are open, not their folder'
      : 'the Composer packages are not installed here';
  }

  async #lacksVendor(path: string, file: string): Promise<boolean> {
    // PHPStan runs from somewhere, even where vendor/ was installed without it.
    const phpstan = join(this.#vendor, 'phpstan/phpstan');
    if (within(phpstan, path) !== null) return (await this.#list(this.toFile(phpstan) ?? '')).size === 0;
    // After `composer install --no-dev`, the folder is there without the tools.
    const name = within(this.#vendor, path) === null ? null : this.absentPackageOf(path);
    if (name !== null && this.#packages.has(name)) {
      const folder = this.toFile(join(this.#vendor, name));
      if (folder !== null && (await this.#list(folder)).size === 0) return true;
    }
    const vendor =
      within(this.#vendor, path) === null ? /^(?:.*?\/)?vendor(?=\/|$)/.exec(file)?.[0] : this.toFile(this.#vendor);
    return typeof vendor === 'string' && (await this.#list(vendor)).size === 0;
  }

  #list(folder: string): Promise<Map<string, EntryKind>> {
    if (!this.#listings.has(folder)) {
      const entries = this.project.tree.list(folder);
      this.#listings.set(
        folder,
        entries.then((found) => new Map(found?.map(({ name, kind }) => [name, kind]))),
      );
    }
    return this.#listings.get(folder)!;
  }
}
