import { ANY_CHAR, posixClass, rangeSet, singleChar, type CodeRange } from './pcre/char-sets.ts';
import type { CharSet } from './pcre/tree.ts';
import { toByteString } from './pcre/units.ts';

interface FnmatchFlags {
  /** `FNM_NOESCAPE`: a backslash is an ordinary character. */
  noEscape?: boolean;
  /** `FNM_CASEFOLD` */
  caseFold?: boolean;
}

type Token = CharSet | 'star';

const NO_CHAR: CharSet = () => false;

/** Whether PHPStan treats the path as a pattern. */
export function hasWildcard(path: string): boolean {
  return /[*?[\]]/.test(path);
}

/** PHP's `fnmatch` on Linux, on bytes: `*` crosses `/`, `**` is the same as `*`, and braces are text. */
export function compileFnmatch(pattern: string, flags: FnmatchFlags = {}): (path: string) => boolean {
  const tokens = readTokens(toByteString(pattern), flags);
  const prefix = flags.caseFold ? '' : /^[^*?[\\]*/.exec(pattern)![0];
  return (path) => path.startsWith(prefix) && fits(tokens, toByteString(path));
}

function readTokens(pattern: string, flags: FnmatchFlags): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < pattern.length;) {
    const char = pattern[at++];
    const bracket = char === '[' ? readBracket(pattern, at, flags) : null;
    if (bracket) {
      tokens.push(bracket.set);
      at = bracket.end;
    } else if (char === '*') tokens.push('star');
    else if (char === '?') tokens.push(ANY_CHAR);
    else {
      if (char === '\\' && !flags.noEscape) at++;
      tokens.push(
        at > pattern.length ? NO_CHAR : singleChar(pattern.charCodeAt(at - 1), flags.caseFold ?? false, false),
      );
    }
  }
  return tokens;
}

/** Null if the bracket is never closed, which makes it an ordinary character. */
function readBracket(pattern: string, start: number, flags: FnmatchFlags): { set: CharSet; end: number } | null {
  const negated = pattern[start] === '!' || pattern[start] === '^';
  const first = negated ? start + 1 : start;
  const ranges: CodeRange[] = [];
  const classes: (CharSet | undefined)[] = [];
  let at = first;
  const readByte = () => {
    if (pattern[at] === '\\' && !flags.noEscape) at++;
    return pattern.charCodeAt(at++);
  };
  while (at === first || pattern[at] !== ']') {
    if (at >= pattern.length) return null;
    const named = /^\[:([a-z]*):\]/.exec(pattern.slice(at, at + 16));
    if (named) {
      classes.push(posixClass(named[1]!, false));
      at += named[0].length;
      continue;
    }
    const low = readByte();
    const isRange = pattern[at] === '-' && pattern[at + 1] !== ']';
    if (isRange) at++;
    ranges.push([low, isRange ? readByte() : low]);
  }
  if (classes.includes(undefined)) return { set: NO_CHAR, end: at + 1 };
  const listed = rangeSet(ranges, flags.caseFold ?? false, false);
  return { set: (code) => (listed(code) || classes.some((set) => set?.(code))) !== negated, end: at + 1 };
}

/** Only the latest star is ever retried, so the time is at most the product of the two lengths. */
function fits(tokens: readonly Token[], path: string): boolean {
  let next = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let at = 0; at < path.length;) {
    const token = tokens[next];
    if (token === 'star') {
      afterStar = ++next;
      starEnd = at;
      if (next === tokens.length) return true;
    } else if (token?.(path.charCodeAt(at))) {
      next++;
      at++;
    } else if (afterStar === -1) return false;
    else {
      next = afterStar;
      at = ++starEnd;
    }
  }
  while (tokens[next] === 'star') next++;
  return next === tokens.length;
}
