import { readCachedSource } from '../../config/source-cache.ts';
import { readComposer } from '../../php/project/composer.ts';
import { filesBelow } from '../common/folders.ts';
import type { Loader } from '../common/loader.ts';

/** Where the project's own code sets parameters, as `file:line`. */
export interface CodeParameters {
  byName: Map<string, string>;
  /** A place that sets one whose name is computed, or that loads more files. */
  anyName: string | undefined;
}

/** Symfony's conventions for the classes that get to see the container while it is built. */
const MAY_BUILD_CONTAINER = /(?:Kernel|Pass|Extension|Bundle)\.php$|\/(?:DependencyInjection|Compiler\w*)\/.*\.php$/;
const SETS =
  /->\s*setParameter\s*\(\s*(?:(['"])([^'"$]*)\1\s*,)?|->\s*(?:parameters\s*\(\s*\)|getParameterBag\s*\(\s*\)\s*->\s*(?:set|add)\b)|\$\w*loader->load\(|\$container\w*->import\(/gi;

/** It lists all the project's classes, so it is asked only once a parameter is missed. */
export async function findCodeParameters({ tree }: Loader): Promise<CodeParameters> {
  const folders = new Set(['src', 'app', ...(await readComposer(tree)).autoload.psr4.map(({ folder }) => folder)]);
  const files = new Set((await Promise.all([...folders].map((folder) => filesBelow(tree, folder)))).flat());
  const found: CodeParameters = { byName: new Map(), anyName: undefined };
  for (const file of [...files].filter((each) => MAY_BUILD_CONTAINER.test(each))) {
    const source = (await readCachedSource(tree, file).catch(() => null))?.source;
    // A query builder has a setParameter() too.
    if (!source || !/Container(?:Builder|Configurator)|LoaderInterface/.test(source.text)) continue;
    for (const { index, 2: name } of source.text.matchAll(SETS)) {
      const place = `${file}:${source.positionAt(index).line}`;
      if (name === undefined) found.anyName ??= place;
      else found.byName.set(name, place);
    }
  }
  return found;
}
