import { dirname, normalize } from '../../files/paths.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { compilePathPattern } from './path-pattern.ts';
import type { Rule } from './rules.ts';

/** A rule whose path fits, and which member of its `paths` did. */
export interface Candidate {
  index: number;
  rule: Rule;
  member: number;
}

/** Finds the rules that an error of a file is tried against, in PHPStan's order. */
export function candidateFinder(rules: readonly Rule[]): (own: string | null, trait: string | null) => Candidate[] {
  const byFile = new Map<string, Candidate[]>();
  // Folders and deleted files, of which a neglected baseline has too many to try one by one.
  const byPlace = new Map<string, Candidate[]>();
  const rest: { candidate: Candidate; tests: ((file: string) => boolean)[] | null }[] = [];
  rules.forEach((rule, index) => {
    const candidate = { index, rule, member: 0 };
    const { file, path, paths } = rule;
    if (file !== null) addTo(byFile, file, candidate);
    else if (path !== undefined && !hasWildcard(path)) addTo(byPlace, normalize(path), candidate);
    else rest.push({ candidate, tests: (path === undefined ? paths : [path])?.map(compilePathPattern) ?? null });
  });

  function above(file: string): Candidate[] {
    const parent = dirname(file);
    return [...(byPlace.get(file) ?? []), ...(parent === file ? [] : above(parent))];
  }

  return (own, trait) => {
    const files = [own, trait].filter((file) => file !== null);
    const others = byPlace.size === 0 ? [] : [...new Set(files.flatMap(above))];
    const placed = others.length;
    for (const { candidate, tests } of rest) {
      const member = tests ? tests.findIndex((fits) => files.some(fits)) : 0;
      if (member !== -1) others.push(member === 0 ? candidate : { ...candidate, member });
    }
    if (placed > 0) others.sort((a, b) => a.index - b.index);
    return files.flatMap((file) => byFile.get(file) ?? []).concat(others);
  };
}

function addTo(groups: Map<string, Candidate[]>, key: string, candidate: Candidate): void {
  if (!groups.get(key)?.push(candidate)) groups.set(key, [candidate]);
}
