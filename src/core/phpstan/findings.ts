import type { Problem, Severity } from '../base/problem.ts';
import type { ConfigNode, Uncertainty } from '../config/model.ts';
import { configProblem } from '../config/nodes.ts';
import type { Span } from '../files/source.ts';
import { NotInstalled } from './not-installed.ts';

const SEVERITY_ORDER: Severity[] = ['error', 'warning', 'note'];

/** Gathers what is wrong and what is open while a config is resolved. */
export class Findings {
  readonly uncertain: Uncertainty[] = [];
  readonly notInstalled = new NotInstalled();
  readonly #problems = new Map<string, Problem>();
  #reports = 0;
  /** True once a part of the config could not be read. It might declare or set anything. */
  isIncomplete = false;

  /** Runs a check that depends on `node` alone, unless it has passed before. */
  checkOnce(node: ConfigNode, passed: WeakSet<ConfigNode>, check: (node: ConfigNode) => void): void {
    if (passed.has(node)) return;
    const before = this.#reports;
    check(node);
    if (this.#reports === before) passed.add(node);
  }

  add(problems: readonly Problem[]): void {
    this.#reports += problems.length;
    for (const problem of problems) this.#problems.set(JSON.stringify(problem), problem);
  }

  report(at: Span, message: string, severity: Severity = 'error'): void {
    this.add([configProblem(at, message, severity)]);
  }

  /** Leaves an unknown name to the one note on packages that are not installed, unless it looks like a slip. */
  mayComeWithPackages(name: string, looksMisspelt: boolean): boolean {
    if (!this.notInstalled.isAny || looksMisspelt) return false;
    this.notInstalled.addName(name);
    return true;
  }

  doubt(message: string, layer: string | null = null): void {
    if (!this.uncertain.some((known) => known.message === message)) this.uncertain.push({ message, layer });
  }

  /** The gravest first, then by place. */
  get problems(): Problem[] {
    return [...this.#problems.values()].toSorted(
      (a, b) =>
        SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity) ||
        (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
        (a.line ?? 0) - (b.line ?? 0),
    );
  }
}
