import { VERTICAL_SPACE } from './char-sets.ts';
import type { CharSet, Newline } from './tree.ts';

const CR = 13;
const LF = 10;

/** The characters that are a newline by themselves, under each of PCRE's settings. */
const LONE_NEWLINES: Record<Newline, CharSet> = {
  LF: (code) => code === LF,
  CR: (code) => code === CR,
  NUL: (code) => code === 0,
  CRLF: () => false,
  ANYCRLF: (code) => code === CR || code === LF,
  ANY: VERTICAL_SPACE,
};

/** What `.` takes; null where that depends on the character after. */
export function notNewlineSet(newline: Newline): CharSet | null {
  const isNewline = LONE_NEWLINES[newline];
  return newline === 'CRLF' ? null : (code) => !isNewline(code);
}

/** The length of the newline that starts at `at`, or 0. */
export function newlineAt(subject: readonly number[], at: number, newline: Newline): number {
  const code = subject[at];
  if (code === undefined) return 0;
  const takesPairs = newline === 'CRLF' || newline === 'ANYCRLF' || newline === 'ANY';
  if (code === CR && subject[at + 1] === LF && takesPairs) return 2;
  return Number(LONE_NEWLINES[newline](code));
}
