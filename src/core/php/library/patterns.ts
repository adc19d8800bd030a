import type { Key } from '../../tree/node.ts';
import type { Invocation, Library } from '../evaluator/call.ts';
import { compileFnmatch } from '../fnmatch.ts';
import { pregQuote } from '../pcre/literal.ts';
import { checkStringSize, toText } from '../values.ts';
import { entriesAt, keeping } from './arrays.ts';

const SPLIT_FLAGS = { noEmpty: 1, groups: 2 };
const SET_ORDER = 2;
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

const numbered = (groups: Map<Key, string>) =>
  [...groups].flatMap(([key, text]) => (typeof key === 'number' ? [text] : []));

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
  preg_match_all: async (call) => {
    const order = call.int(3, 0);
    if (call.count > 4 || order < 0 || order > SET_ORDER) call.unknown('These flags are not evaluated.');
    const { pregPieces, matcher } = await compile(call);
    const { matches } = pregPieces(matcher, call.string(1)) ?? call.unknown(GAVE_UP);
    const { names, captureCount } = matcher.tree;
    const keys = Array.from({ length: captureCount + 1 }, (_, group) => [names.get(group) ?? [], group].flat()).flat();
    const byGroup = () => new Map(keys.map((key) => [key, matches.map((groups) => groups.get(key) ?? '')]));
    call.writes.set(2, order === SET_ORDER ? matches : byGroup());
    return matches.length;
  },
  preg_split: async (call) => {
    const [limit, flags] = [call.int(2, -1), call.int(3, 0)];
    if (flags & ~(SPLIT_FLAGS.noEmpty | SPLIT_FLAGS.groups) || limit < -1)
      call.unknown('These flags are not evaluated.');
    const { pregPieces, matcher } = await compile(call);
    const { between, matches } = pregPieces(matcher, call.string(1)) ?? call.unknown(GAVE_UP);
    const keeps = (text: string) => text !== '' || !(flags & SPLIT_FLAGS.noEmpty);
    const pieces: string[] = [];
    let index = 0;
    for (let count = 1; index < matches.length && count !== limit; index++) {
      if (keeps(between[index]!)) count++;
      pieces.push(between[index]!, ...(flags & SPLIT_FLAGS.groups ? numbered(matches[index]!).slice(1) : []));
    }
    const rest = between.slice(index).map((text, i) => text + (matches[index + i]?.get(0) ?? ''));
    return [...pieces, rest.join('')].filter(keeps);
  },
  preg_replace_callback: async (call) => {
    if (call.count > 3 || call.known(2).kind === 'array')
      call.unknown('This form of preg_replace_callback() is not evaluated.');
    const { pregPieces, matcher } = await compile(call);
    const { between, matches } = pregPieces(matcher, call.string(2)) ?? call.unknown(GAVE_UP);
    let text = between[0]!;
    for (const [index, groups] of matches.entries()) {
      text += toText(await call.invoke(call.known(1), [groups])) + between[index + 1]!;
      checkStringSize(text.length);
    }
    return text;
  },
  preg_grep: async (call) => {
    const { pregMatch, matcher } = await compile(call);
    const isInverted = (call.int(2, 0) & 1) === 1;
    const entries = entriesAt(call, 1).filter(({ value }) => {
      call.frame.run.spend();
      return Boolean(pregMatch(matcher, toText(call.use(value))) ?? call.unknown(GAVE_UP)) !== isInverted;
    });
    return keeping(call, entries);
  },
  preg_replace: async (call) => {
    if (call.count > 4 || call.known(2).kind === 'array') call.unknown('This form of preg_replace() is not evaluated.');
    const { pregReplace, matcher } = await compile(call);
    return pregReplace(matcher, call.string(1), call.string(2), call.int(3, -1)) ?? call.unknown(GAVE_UP);
  },
};
