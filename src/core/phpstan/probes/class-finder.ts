import type { Place } from '../../config/nodes.ts';
import { type FileTree, readSource, walkFiles } from '../../files/file-tree.ts';
import { basename, extension, join } from '../../files/paths.ts';
import { classHeadersOf } from '../../source/class-headers.ts';
import { BUILT_IN_EXCEPTIONS } from './built-in-exceptions.ts';

export interface KnownClass {
  name: string;
  parents: string[];
  /** Null for one of PHP's own. */
  place: Place | null;
}

/** How many files that are not named after a class are searched for it. */
const MAX_SEARCHED = 500;

/** Finds a class among PHP's own, in the folder's sources, or in an installed package. It reads each file once. */
export class ClassFinder {
  readonly #tree: FileTree;
  readonly #declared = new Map<string, Promise<KnownClass[]>>();
  #sources: Promise<string[]> | undefined;
  #prefixes: Promise<[prefix: string, folder: string][]> | undefined;

  constructor(tree: FileTree) {
    this.#tree = tree;
  }

  async find(name: string): Promise<KnownClass | null> {
    const builtIn = BUILT_IN_EXCEPTIONS.get(name.toLowerCase());
    if (builtIn) return { ...builtIn, place: null };
    const sources = await (this.#sources ??= this.#listSources());
    const installed = (await (this.#prefixes ??= this.#readPrefixes()))
      .filter(([prefix]) => name.startsWith(prefix))
      .map(([prefix, folder]) => join(folder, `${name.slice(prefix.length)}.php`));
    const named = sources.filter((path) => basename(path).toLowerCase() === basename(`${name}.php`).toLowerCase());
    const others =
      sources.length <= MAX_SEARCHED
        ? sources
        : sources.filter((path) => /exception|error/i.test(path)).slice(0, MAX_SEARCHED);
    for (const path of [...named, ...installed, ...others]) {
      const found = (await this.#classesIn(path)).find((each) => each.name.toLowerCase() === name.toLowerCase());
      if (found) return found;
    }
    return null;
  }

  #classesIn(file: string): Promise<KnownClass[]> {
    if (!this.#declared.has(file)) {
      const classes = readSource(this.#tree, file).then((read) =>
        (read ? classHeadersOf(read.source) : []).map(({ line, ...header }) => ({ ...header, place: { file, line } })),
      );
      this.#declared.set(file, classes);
    }
    return this.#declared.get(file)!;
  }

  async #listSources(): Promise<string[]> {
    const paths: string[] = [];
    for await (const path of walkFiles(this.#tree)) if (extension(path) === 'php') paths.push(path);
    return paths;
  }

  /** Composer writes one line for each prefix, with its folders relative to `$vendorDir`. */
  async #readPrefixes(): Promise<[string, string][]> {
    const text = (await readSource(this.#tree, 'vendor/composer/autoload_psr4.php'))?.source.text ?? '';
    return [...text.matchAll(/^\s*'([^']*)' => array\((.*)\),/gm)].flatMap(([, prefix, folders]) =>
      Array.from(folders!.matchAll(/\$vendorDir \. '([^']*)'/g), ([, folder]): [string, string] => [
        prefix!.replaceAll('\\\\', '\\'),
        join('vendor', folder!),
      ]),
    );
  }
}
