import type { Findings } from '../reader.ts';
import { readMessage } from './github.ts';

/** As PHPStan prints it, as the raw log keeps it, and as the log's page shows it. */
const ANNOTATION = /^\s*(?:::error (?:file=.*?)?::|##\[error\]|Error: )(\S.*)$/;

/** A table adds and drops white space where it wraps, and drops a backslash before `<` or `>`. */
const skeletonOf = (message: string): string => message.replace(/[\s\\]/g, '');

/** In GitHub Actions, PHPStan prints each message whole before its table. That text replaces the table's. */
export function restoreFromAnnotations({ errors, noise }: Findings): void {
  // Null where two messages differ in nothing else.
  const bySkeleton = new Map<string, string | null>();
  for (const line of noise) {
    const data = ANNOTATION.exec(line)?.[1];
    if (data === undefined) continue;
    const message = readMessage(data);
    const skeleton = skeletonOf(message);
    const isAmbiguous = bySkeleton.has(skeleton) && bySkeleton.get(skeleton) !== message;
    bySkeleton.set(skeleton, isAmbiguous ? null : message);
  }
  if (bySkeleton.size === 0) return;
  for (const error of errors) {
    const message = bySkeleton.get(skeletonOf(error.message));
    if (message) Object.assign(error, { message, isExact: true });
  }
}
