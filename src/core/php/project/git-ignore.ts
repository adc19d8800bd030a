import { perOwner } from '../../base/memo.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { decodeText } from '../../files/text.ts';
import { compileFnmatch } from '../fnmatch.ts';
import { readIfPossible } from './composer.ts';

interface Rule {
  /** One for each name of the path. Null stands for any number of folders. */
  matchers: (((name: string) => boolean) | null)[];
  isNegated: boolean;
  isForFolders: boolean;
}

/**
 * Whether the project's .gitignore files name a path or a folder above it.
 * Such a path is absent from a fresh clone, which is no fault of the config that names it.
 */
export async function isGitIgnored(tree: FileTree, path: string): Promise<boolean> {
  const names = path.split('/');
  if (names[0] === '..') return false;
  const files = await Promise.all(
    names.map((_, depth) => readIfPossible(tree, [...names.slice(0, depth), '.gitignore'].join('/'))),
  );
  for (let length = 1; length <= names.length; length++) {
    // What is absent may be a folder, unless its name has an extension.
    const mayBeFolder = length < names.length || !/.\.\w+$/.test(path);
    let isIgnored = false;
    for (const [depth, bytes] of files.slice(0, length).entries()) {
      const fits = (rule: Rule) =>
        (mayBeFolder || !rule.isForFolders) && fitsNames(rule.matchers, names.slice(depth, length));
      const last = bytes && rulesOf(bytes).findLast(fits);
      if (last) isIgnored = !last.isNegated;
    }
    if (isIgnored) return true;
  }
  return false;
}

const rulesOf = perOwner((bytes: Uint8Array): Rule[] =>
  decodeText(bytes)
    .text.split(/\r?\n/)
    .map((line) => line.trimEnd())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map(readRule),
);

function readRule(line: string): Rule {
  const pattern = line.replace(/^!/, '').replace(/\/$/, '');
  const parts = pattern.includes('/') ? pattern.replace(/^\//, '').split('/') : ['**', pattern];
  if (parts.at(-1) === '**') parts.push('*');
  return {
    matchers: parts.map((part) => (part === '**' ? null : compileFnmatch(part))),
    isNegated: line.startsWith('!'),
    isForFolders: line.endsWith('/'),
  };
}

/** Whether the names of a path fit one matcher each. A null matcher stands for any number of folders. */
export function fitsNames(matchers: Rule['matchers'], names: string[]): boolean {
  let reached = [0];
  for (const matcher of matchers) {
    reached = matcher
      ? reached.filter((count) => count < names.length && matcher(names[count]!)).map((count) => count + 1)
      : [...names.keys(), names.length].slice(reached[0] ?? Infinity);
  }
  return reached.includes(names.length);
}
