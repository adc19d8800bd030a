import { relative, resolve } from '../../files/paths.ts';
import { decodeText } from '../../files/text.ts';
import { classIndexOf } from '../../php/project/class-index.ts';
import { readIfPossible } from '../../php/project/composer.ts';
import type { Place } from '../read/read.ts';

/** What matching asks of the project's PHP files. All paths are absolute. */
export interface SourceFiles {
  /** Null if the file is not at hand. */
  textOf: (file: string) => Promise<string | null>;
  declaresTrait: (file: string) => Promise<boolean>;
  /** The members that a file's classes declare, as messages write them: `total()`. */
  membersIn: (file: string) => Promise<Set<string>>;
  /** The files of the traits that a file's classes use, also through other traits. */
  traitFilesOf: (file: string) => Promise<Set<string>>;
}

export function sourceFilesOf({ root, tree }: Place): SourceFiles {
  const index = tree && classIndexOf(tree);
  const classesIn = async (file: string) => (await index?.classesIn(relative(root, file)).catch(() => null)) ?? [];
  return {
    async textOf(file) {
      const bytes = tree && (await readIfPossible(tree, relative(root, file)));
      return bytes ? decodeText(bytes).text : null;
    },
    declaresTrait: async (file) => (await classesIn(file)).some(({ kind }) => kind === 'trait'),
    membersIn: async (file) =>
      new Set((await classesIn(file)).flatMap(({ members }) => members.map(({ name }) => name))),
    async traitFilesOf(file) {
      const names = new Set((await classesIn(file)).flatMap(({ traits }) => traits));
      const files = new Set<string>();
      for (const name of names) {
        // A trait that is found nowhere belongs to a package that is not installed.
        const trait = (await index?.find(name)) ?? (await index?.findOwn(name));
        if (!trait) continue;
        files.add(resolve(root, trait.file));
        for (const inner of trait.traits) names.add(inner);
      }
      return files;
    },
  };
}
