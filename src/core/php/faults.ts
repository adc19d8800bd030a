import type { Span } from '../files/source.ts';
import type { Via } from '../tree/node.ts';

/** Makes the innermost expression unknown. */
export class Unknowable extends Error {
  via: Via[];

  constructor(reason: string, via: Via[] = []) {
    super(reason);
    this.via = via;
  }
}

/** What would stop PHP. The innermost expression gives it its place. */
export class Thrown extends Error {
  readonly className: string;
  span: Span | undefined;

  constructor(message: string, className = 'Error') {
    super(message);
    this.className = className;
  }
}

/** Why a value is unknown after a fault in the evaluator itself. Null for any other error. */
export function describeOwnFault(error: unknown): string | null {
  const isOwn = error instanceof TypeError || error instanceof ReferenceError || error instanceof SyntaxError;
  return isOwn ? 'Strata failed to evaluate this. The fault is not in your code.' : null;
}

/** One of Strata's own limits, which the file cannot catch. */
export class OverLimit extends Error {
  span: Span | undefined;
}
