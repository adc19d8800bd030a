/** PHP refuses the pattern. `offset` counts bytes from the opening delimiter's end, as PHP's message does. */
export interface InvalidPattern {
  status: 'invalid';
  reason: string;
  offset: number | null;
  /** As PHP words it. */
  message: string;
}

/** PHP may well accept the pattern, but Strata cannot evaluate it. */
export interface UnsupportedPattern {
  status: 'unsupported';
  reason: string;
}

/** Carries a refusal out of the parser's recursion. */
export class Refusal extends Error {
  readonly verdict: InvalidPattern | UnsupportedPattern;

  constructor(verdict: InvalidPattern | UnsupportedPattern) {
    super(verdict.reason);
    this.verdict = verdict;
  }
}

/** `reason` is PCRE's wording, so that people can match it with what PHPStan printed. */
export function invalid(reason: string, offset: number | null = null): never {
  const message = offset === null ? reason : `Compilation failed: ${reason} at offset ${offset}`;
  throw new Refusal({ status: 'invalid', reason, offset, message });
}

export function unsupported(feature: string): never {
  throw new Refusal({ status: 'unsupported', reason: `${feature} is not supported` });
}
