import { Interner } from '../../base/column.ts';
import { dirname, normalize } from '../../files/paths.ts';
import { hasWildcard } from '../../php/fnmatch.ts';
import { compilePathPattern } from '../../phpstan/path-pattern.ts';
import { addTo } from '../groups.ts';
import type { IgnoreRule } from './rules.ts';

/** A rule whose path fits, and which member of its `paths` did. */
export interface Candidate {
  index: number;
  rule: IgnoreRule;
  member: number;
}

export const inListOrder = (a: Candidate, b: Candidate): number => a.index - b.index;

/** The rules, sorted by the kind of path that they have. */
export class Candidates {
  /** Those without a path. */
  readonly everywhere: Candidate[] = [];
  readonly #byFile = new Map<string, Candidate[]>();
  /** Folders and deleted files, of which a neglected baseline has too many to try one by one. */
  readonly #byPlace = new Map<string, Candidate[]>();
  readonly #byPattern: { candidate: Candidate; patterns: number[] }[] = [];
  readonly #pathTests: ((file: string) => boolean)[];

  constructor(rules: readonly IgnoreRule[]) {
    const patterns = new Interner<string>();
    rules.forEach((rule, index) => {
      const candidate = { index, rule, member: 0 };
      const { file, path, paths = path === undefined ? undefined : [path] } = rule;
      if (file !== null) {
        // PHPStan takes even an existing file's name for a pattern, so `[id].php` does not fit itself.
        if (!hasWildcard(file) || compilePathPattern(file)(file)) addTo(this.#byFile, file, candidate);
      } else if (path !== undefined && !hasWildcard(path)) addTo(this.#byPlace, normalize(path), candidate);
      else if (paths) this.#byPattern.push({ candidate, patterns: paths.map((each) => patterns.codeOf(each)) });
      else this.everywhere.push(candidate);
    });
    this.#pathTests = patterns.values.map(compilePathPattern);
  }

  /** The entries of the error's own file, then those of its trait's. PHPStan tries them before all others. */
  ofFiles(files: readonly string[]): Candidate[] {
    return ([] as Candidate[]).concat(...files.map((file) => this.#byFile.get(file) ?? []));
  }

  /** Those whose folder, wildcard or `paths` takes in one of the files, in list order. */
  around(files: readonly string[]): Candidate[] {
    const found = this.#byPlace.size === 0 ? [] : [...new Set(files.flatMap((file) => this.#above(file)))];
    const fitting = this.#pathTests.map((fits) => files.some(fits));
    for (const { candidate, patterns } of this.#byPattern) {
      const member = patterns.findIndex((pattern) => fitting[pattern]);
      if (member !== -1) found.push(member === 0 ? candidate : { ...candidate, member });
    }
    return found.sort(inListOrder);
  }

  #above(file: string): Candidate[] {
    const parent = dirname(file);
    return [...(this.#byPlace.get(file) ?? []), ...(parent === file ? [] : this.#above(parent))];
  }
}

/** Below this, trying each candidate is quicker than sorting them first. */
const FEWEST_TO_INDEX = 32;

/**
 * Gives a way to pick, in their order, those candidates that may fit a message. Without it, a file's errors would each
 * be tried on all of its entries.
 */
export function indexByMessage(candidates: Candidate[]): (message: string, subject: string) => Candidate[] {
  if (candidates.length < FEWEST_TO_INDEX) return () => candidates;
  const byText = new Map<string | null, number[]>();
  candidates.forEach(({ rule }, position) => addTo(byText, rule.rawMessage ?? rule.literal, position));
  return (message, subject) => {
    // Null stands for the free patterns. An anchored one also fits before a final line break.
    const texts = new Set([null, message, subject, subject.replace(/\n$/, '')]);
    const positions = [...texts].flatMap((text) => byText.get(text) ?? []);
    return positions.sort((a, b) => a - b).flatMap((position) => candidates[position] ?? []);
  };
}
