import { compareVersions, FIRST_WITH_RAW_MESSAGE } from '../phpstan/installation.ts';

/** How baselines differ between versions of PHPStan. */
export interface Dialect {
  /** Null if it is not known. */
  version: string | null;
  /** Before 2.0 a generated entry has no `identifier`, and NEON strings are in double quotes. */
  isBefore2: boolean;
  hasRawMessage: boolean;
}

export const NEWEST_DIALECT: Dialect = { version: null, isBefore2: false, hasRawMessage: true };

/** `isBefore2` is for a version that is not known, where composer.json may still tell the major one. */
export function dialectOf(version: string | null, isBefore2 = /^[01]\./.test(version ?? '')): Dialect {
  const isTooOld = version !== null && compareVersions(version, FIRST_WITH_RAW_MESSAGE) < 0;
  return { version, isBefore2, hasRawMessage: !isBefore2 && !isTooOld };
}

/** Why `rawMessage` must not be written; null if it may. */
export function whyNoRawMessage({ version, hasRawMessage }: Dialect): string | null {
  if (hasRawMessage) return null;
  return `This project’s PHPStan ${version ?? '1.x'} cannot read rawMessage, which came with ${FIRST_WITH_RAW_MESSAGE}.`;
}
