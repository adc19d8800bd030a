import { LIMITS } from '../../base/limits.ts';
import { formatBytes, formatCount } from '../../base/numbers.ts';
import { ProblemError } from '../../base/problem.ts';
import type { Node } from '../../tree/node.ts';
import type { ConfigNode } from '../model.ts';
import { configProblem } from '../nodes.ts';
import { measure } from './copy.ts';

/** What the references of one resolution have built so far. Past a limit it throws a `ProblemError`. */
export class Budget {
  #nodes = 0;
  #characters = 0;

  spendOnCopy(at: ConfigNode, value: Node): void {
    const { size, depth } = measure(value);
    this.#nodes += size;
    if (this.#nodes > LIMITS.expandedNodes) throw tooLarge(at, `${formatCount(LIMITS.expandedNodes)} values`);
    if (depth > LIMITS.nesting) throw tooDeep(at);
  }

  spendOnText(at: ConfigNode, text: string): void {
    this.#characters += text.length;
    if (this.#characters > LIMITS.configBytes) throw tooLarge(at, `${formatBytes(LIMITS.configBytes)} of text`);
  }
}

export function tooDeep(at: ConfigNode): ProblemError {
  return new ProblemError(
    configProblem(at, `References nest more than ${LIMITS.nesting} deep here, which is the limit.`),
  );
}

function tooLarge(at: ConfigNode, limit: string): ProblemError {
  return new ProblemError(configProblem(at, `References expand to more than ${limit} here, which is the limit.`));
}
