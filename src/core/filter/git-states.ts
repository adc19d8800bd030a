import { parseTerms } from './terms.ts';

export const CHANGED_HINT = 'in a file that differs from the base branch';

/** Follows the name of a state in a sentence. */
export const NEEDS_GIT = 'needs git: start the page with “strata DIR”, or give the command --project';

/** The same for a state that git could not tell. */
export function cannotBeTold(cause: string): string {
  return `cannot be told. ${cause.replace(/\.$/, '')}`;
}

/** Git is only asked when the filter has this state, or is being typed towards it. */
export function asksForState(filter: string, name: string): boolean {
  return parseTerms(filter).some(({ key, value }) => key === 'is' && name.startsWith(value.toLowerCase()));
}
