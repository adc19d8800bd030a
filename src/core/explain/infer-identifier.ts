import { findWording, withFullStop } from './wordings/match.ts';

/** The identifier that PHPStan gives messages of this shape. Null for an unknown shape, or one that several share. */
export function inferIdentifier(message: string): string | null {
  const identifiers = findWording(withFullStop(message))?.identifiers;
  return identifiers?.length === 1 ? identifiers[0]! : null;
}
