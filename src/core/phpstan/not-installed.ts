import { fileProblem, type Problem } from '../base/problem.ts';
import { configProblem } from '../config/nodes.ts';
import type { Span } from '../files/source.ts';

const MAX_NAMED = 8;

function listOf(names: Iterable<string>): string {
  const all = [...names];
  return all.length > MAX_NAMED
    ? `${all.slice(0, MAX_NAMED).join(', ')} and ${all.length - MAX_NAMED} more`
    : all.join(', ');
}

/** Gathers all that a fresh clone lacks, so that it is said once and not at every line that it touches. */
export class NotInstalled {
  /** The packages whose config files are absent. */
  readonly #packages = new Set<string>();
  /** The parameters and sections that no file at hand declares, but which those packages may. */
  readonly #names = new Set<string>();
  #first: Span | undefined;

  get isAny(): boolean {
    return this.#packages.size > 0;
  }

  addPackage(name: string, includedAt?: Span): void {
    this.#packages.add(name);
    this.#first ??= includedAt;
  }

  addName(name: string): void {
    this.#names.add(name);
  }

  /** Null if nothing is lacking. */
  get note(): Problem | null {
    if (!this.isAny) return null;
    const message = [
      `composer install would add the config of ${listOf(this.#packages)}.`,
      'Until then their rules, services and stubs are not shown.',
      ...(this.#names.size > 0
        ? [`They may also set or declare ${listOf(this.#names)}, which cannot be checked.`]
        : []),
    ].join(' ');
    return this.#first ? configProblem(this.#first, message, 'note') : fileProblem(null, message, 'note');
  }
}
