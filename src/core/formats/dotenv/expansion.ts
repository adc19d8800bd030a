import { LIMITS } from '../../base/limits.ts';
import { formatCount } from '../../base/numbers.ts';
import { ProblemError } from '../../base/problem.ts';
import { problemAt, type Span } from '../../files/source.ts';
import { type Environment, readingAt } from '../../php/environment.ts';
import type { Node, Via } from '../../tree/node.ts';

/** Gathers what one value takes from other variables. */
export class Expansion {
  readonly #environment: Environment;
  readonly #span: Span;
  readonly #via: Via[] = [];
  #unknown: string | undefined;
  #length = 0;

  constructor(environment: Environment, span: Span) {
    this.#environment = environment;
    this.#span = span;
  }

  /** Throws a `ProblemError` past the limit, since values that double on each line would fill the memory. */
  take(name: string, hasDefault = false): string | undefined {
    const { text, unknown, via } = this.#environment.read(name, this.#span, hasDefault);
    this.#via.push(...via);
    this.#unknown ??= unknown;
    if ((this.#length += text?.length ?? 0) > LIMITS.expandedNodes) {
      const limit = `${formatCount(LIMITS.expandedNodes)} characters`;
      throw new ProblemError(problemAt(this.#span, `Variables expand to more than ${limit} here, which is the limit.`));
    }
    return unknown === undefined ? text : '';
  }

  giveUp(reason: string): void {
    this.#unknown ??= reason;
  }

  finish(text: string, end = this.#span.end): Node {
    return readingAt({ ...this.#span, end }, { text, unknown: this.#unknown, via: this.#via })!;
  }
}
