import type { Invocation, Library } from '../evaluator/call.ts';
import { compileFnmatch } from '../fnmatch.ts';
import { pregQuote } from '../pcre/literal.ts';

const GAVE_UP = 'This pattern cannot be evaluated on this text.';
/** A match may take far longer than a step. */
const STEPS_PER_MATCH = 200;

async function compile(call: Invocation) {
  call.frame.run.spend(STEPS_PER_MATCH);
  if (call.known(0).kind === 'array') call.unknown('A list of patterns is not evaluated.');
  const [{ compilePattern }, preg] = await Promise.all([import('../pcre/compile.ts'), import('../pcre/preg.ts')]);
  const compiled = compilePattern(call.string(0));
  return compiled.status === 'ok'
    ? { ...preg, matcher: compiled.matcher }
    : call.unknown('This pattern cannot be evaluated.');
}

export const PATTERNS: Library = {
  preg_quote: (call) => pregQuote(call.string(0), call.lacks(1) ? undefined : call.string(1)),
  fnmatch: (call) =>
    call.int(2, 0) ? call.unknown('These flags are not evaluated.') : compileFnmatch(call.string(0))(call.string(1)),
  preg_match: async (call) => {
    if (call.count > 3) call.unknown('The flags of preg_match() are not evaluated.');
    const { pregMatch, matcher } = await compile(call);
    const matches = pregMatch(matcher, call.string(1)) ?? call.unknown(GAVE_UP);
    call.writes.set(2, matches || []);
    return matches ? 1 : 0;
  },
  preg_replace: async (call) => {
    if (call.count > 4 || call.known(2).kind === 'array') call.unknown('This form of preg_replace() is not evaluated.');
    const { pregReplace, matcher } = await compile(call);
    return pregReplace(matcher, call.string(1), call.string(2), call.int(3, -1)) ?? call.unknown(GAVE_UP);
  },
};
