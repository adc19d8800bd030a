/** As much of an error as an ignore comment needs. */
export interface ErrorToIgnore {
  identifier: string | null;
  ignorable: boolean;
}

export const SNIFF_CODE = /^[A-Z]\w*\.[A-Z]\w*\.[A-Z]\w*(?:\.\w+)?$/;
const PSALM_ISSUE = /^[A-Z][a-z]\w+$/;
const PHPSTAN_IDENTIFIER = /^[a-z][a-zA-Z\d]*(?:\.[a-zA-Z\d]+)+$/;

/** PHPStan marks these as non-ignorable, which most of its formats do not print. */
const NEVER_IGNORABLE = [
  /^ignore\.|^phpstan\.(?:parse|dump|debugScope)/,
  /^(?:assign\.this|goto\.labelUndefined|parameter\.invalidExpr)$/,
  /^argument\.(?:duplicateVariadicPlaceholder|variadicPlaceholderNotLast|unpackInPartialApplication)$/,
];

export function isNeverIgnorable(identifier: string): boolean {
  return NEVER_IGNORABLE.some((pattern) => pattern.test(identifier));
}

/**
 * The comment that hides an error together with the others of its line. Null if the error cannot be ignored, or if its
 * identifier is not known.
 */
export function ignoreCommentFor(error: ErrorToIgnore, others: readonly ErrorToIgnore[] = []): string | null {
  const own = ignorableIdentifier(error);
  if (own === null) return null;
  const all = [own, ...others.flatMap((other) => ignorableIdentifier(other) ?? [])];
  const ofTool = (form: RegExp) => all.filter((identifier) => form.test(identifier)).toSorted();
  const eachOnce = (form: RegExp) => [...new Set(ofTool(form))].join(', ');
  if (SNIFF_CODE.test(own)) return `// phpcs:ignore ${eachOnce(SNIFF_CODE)} -- reason`;
  if (PSALM_ISSUE.test(own)) return `/** @psalm-suppress ${eachOnce(PSALM_ISSUE)} */`;
  if (!PHPSTAN_IDENTIFIER.test(own)) return null;
  // In PHPStan's comment an identifier hides one error, so it is repeated for each.
  return `// @phpstan-ignore ${ofTool(PHPSTAN_IDENTIFIER).join(', ')} (reason)`;
}

function ignorableIdentifier({ identifier, ignorable }: ErrorToIgnore): string | null {
  return ignorable && identifier !== null && !isNeverIgnorable(identifier) ? identifier : null;
}
