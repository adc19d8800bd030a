import type { FileTree } from '../../files/file-tree.ts';
import { join, normalize, relative } from '../../files/paths.ts';
import { compileFnmatch } from '../../php/fnmatch.ts';
import { fitsNames } from '../../php/project/git-ignore.ts';
import { compareNaturally, filesBelow, MAX_FOLDER_DEPTH } from './folders.ts';

const MAX_ALTERNATIVES = 256;

export function isGlob(path: string): boolean {
  return /[*?{[]/.test(path);
}

/** The files that a pattern with `*`, `**` and `{a,b}` names, in natural order. */
export async function globFiles(tree: FileTree, pattern: string): Promise<string[]> {
  const found = new Set<string>();
  for (const alternative of expandBraces(pattern)) {
    const parts = normalize(alternative).split('/');
    const firstWild = parts.findIndex(isGlob);
    const folder = join(...parts.slice(0, firstWild));
    const rest = parts.slice(firstWild);
    const matchers = rest.map((part) => (part === '**' ? null : compileFnmatch(part)));
    for (const file of await filesBelow(tree, folder, rest.includes('**') ? MAX_FOLDER_DEPTH : rest.length - 1)) {
      if (fitsNames(matchers, relative(folder, file).split('/'))) found.add(file);
    }
  }
  return [...found].toSorted(compareNaturally);
}

function expandBraces(pattern: string): string[] {
  const pieces = pattern.split(/\{([^{}]*)\}/);
  return pieces.reduce(
    (starts, piece, index) =>
      starts
        .flatMap((start) => (index % 2 === 0 ? [piece] : piece.split(',')).map((each) => start + each))
        .slice(0, MAX_ALTERNATIVES),
    [''],
  );
}
