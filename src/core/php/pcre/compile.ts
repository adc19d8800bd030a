import { Matcher } from './matcher.ts';
import { parsePattern } from './parse.ts';
import { Refusal, type InvalidPattern, type UnsupportedPattern } from './refusal.ts';
import type { PatternTree } from './tree.ts';

export type CompiledPattern =
  | { status: 'ok'; tree: PatternTree; matcher: Matcher }
  | InvalidPattern
  | UnsupportedPattern;

/** Compiles a pattern as PHP's `preg_` functions take it, with its delimiters and flags. */
export function compilePattern(pattern: string): CompiledPattern {
  try {
    const tree = parsePattern(pattern);
    return { status: 'ok', tree, matcher: new Matcher(tree) };
  } catch (error) {
    if (error instanceof Refusal) return error.verdict;
    throw error;
  }
}
