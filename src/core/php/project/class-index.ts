/**
 * Finds a project's classes by name, and reads only as far as a question needs.
 * It first tries the files that Composer would load, and then searches the sources.
 * A class that two sources declare is not found, since either may be the one in use.
 */
import { cached } from '../../base/memo.ts';
import { type FileTree, walkFiles } from '../../files/file-tree.ts';
import { basename, extension } from '../../files/paths.ts';
import { Source } from '../../files/source.ts';
import { decodeText } from '../../files/text.ts';
import { readOwnAutoloader, readPackageAutoloader } from './autoloading.ts';
import { readComposer } from './composer.ts';
import { classesOf, type PhpClass } from './declared-classes.ts';

const SOURCE_EXTENSIONS = new Set(['php', 'inc', 'module', 'phtml']);
const CLASS_NAME = /^[\w\\\x80-\uffff]+$/;

/** It also fits comments and strings, so it only picks the files that are worth tokenising. */
const MAYBE_DECLARATION = /\b(?:class|interface|trait|enum)\s+(?=([\w\x80-\uffff]+))/gi;

/** How many sources that are not named after a class `find` searches for it. */
const MAX_SEARCHED = 500;

/** Each of these is worked out once for a file tree. */
const composerOf = cached((tree: FileTree) => readComposer(tree));
const ownAutoloaderOf = cached(async (tree: FileTree) => readOwnAutoloader(tree, await composerOf(tree, undefined)));
const packageAutoloaderOf = cached(async (tree: FileTree) =>
  readPackageAutoloader(tree, await composerOf(tree, undefined)),
);
const sourcesOf = cached(listSources);
const candidatesOf = cached(async (tree: FileTree) => findCandidates(tree, await sourcesOf(tree, undefined)));
const indexOf = cached((tree: FileTree) => new ClassIndex(tree));

/** The index remembers what it has read. After a file has changed, ask with a new tree. */
export function classIndexOf(tree: FileTree): ClassIndex {
  return indexOf(tree, undefined);
}

export class ClassIndex {
  readonly #tree: FileTree;
  readonly #classes = new Map<string, Promise<PhpClass[]>>();

  constructor(tree: FileTree) {
    this.#tree = tree;
  }

  /** A class of the project itself. If Composer does not lead to it, every source is searched, once for all names. */
  async findOwn(name: string): Promise<PhpClass | null> {
    if (!CLASS_NAME.test(name)) return null;
    const loaded = await this.#firstIn((await ownAutoloaderOf(this.#tree, undefined))(name), name);
    if (loaded) return loaded;
    const candidates = await candidatesOf(this.#tree, undefined);
    return this.#onlyIn(candidates.get(basename(name).toLowerCase()) ?? [], name);
  }

  /**
   * A class of the project or of an installed package, quickly enough for a user who waits.
   * A large project is searched only in the files that are named after the class or whose path fits `likelyPath`.
   */
  async find(name: string, likelyPath?: RegExp): Promise<PhpClass | null> {
    if (!CLASS_NAME.test(name)) return null;
    for (const autoloaderOf of [ownAutoloaderOf, packageAutoloaderOf]) {
      const loaded = await this.#firstIn((await autoloaderOf(this.#tree, undefined))(name), name);
      if (loaded) return loaded;
    }
    const sources = await sourcesOf(this.#tree, undefined);
    if (sources.length <= MAX_SEARCHED) return this.findOwn(name);
    const fileName = basename(`${name}.php`).toLowerCase();
    const named = sources.filter((path) => basename(path).toLowerCase() === fileName);
    const likely = sources.filter((path) => likelyPath?.test(path) && !named.includes(path));
    return (await this.#onlyIn(named, name)) ?? this.#onlyIn([...named, ...likely.slice(0, MAX_SEARCHED)], name);
  }

  /** The classes that a file declares; none for a file that is not there. */
  classesIn(file: string): Promise<PhpClass[]> {
    const classes =
      this.#classes.get(file) ?? textOf(this.#tree, file).then((text) => classesOf(new Source(file, text)));
    this.#classes.set(file, classes);
    return classes;
  }

  async #firstIn(files: string[], name: string): Promise<PhpClass | null> {
    for (const file of files) {
      const found = (await this.classesIn(file)).find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (found) return found;
    }
    return null;
  }

  async #onlyIn(files: Iterable<string>, name: string): Promise<PhpClass | null> {
    let only: PhpClass | null = null;
    for (const file of files) {
      const found = await this.#firstIn([file], name);
      if (found && only) return null;
      only ??= found;
    }
    return only;
  }
}

async function textOf(tree: FileTree, file: string): Promise<string> {
  const bytes = await tree.read(file);
  return bytes ? decodeText(bytes).text : '';
}

async function listSources(tree: FileTree): Promise<string[]> {
  const { vendorDir } = await composerOf(tree, undefined);
  const sources: string[] = [];
  for await (const path of walkFiles(tree, vendorDir)) if (SOURCE_EXTENSIONS.has(extension(path))) sources.push(path);
  return sources;
}

/** The files that may declare a class, by its name in lower case and without the namespace. */
async function findCandidates(tree: FileTree, sources: string[]): Promise<Map<string, Set<string>>> {
  const candidates = new Map<string, Set<string>>();
  for (const file of sources) {
    for (const [, name = ''] of (await textOf(tree, file)).matchAll(MAYBE_DECLARATION)) {
      const key = name.toLowerCase();
      candidates.set(key, (candidates.get(key) ?? new Set<string>()).add(file));
    }
  }
  return candidates;
}
