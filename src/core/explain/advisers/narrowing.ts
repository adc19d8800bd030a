/**
 * Advice for a value whose type does not suit its place. The members of the given type are sorted into those that fit,
 * those that cannot, and those that may; the test is built from that. Where no test is sure to help, there is no code.
 */
import type { Adviser, Situation, Step } from '../catalogue/entry.ts';
import type { CodeFacts, Lineage } from '../code-facts.ts';
import { argumentsOf, isMixed, isPlainClass, isSurelyAccepted, isSurelyRefused, kindOf, membersOf } from '../fit.ts';
import { flawOf, typeAtFault } from '../use.ts';
import {
  allOf,
  anyOf,
  CHECK_IN_THE_BODY,
  exactTest,
  type Guard,
  isNot,
  LITERAL,
  negated,
  refinement,
} from './guards.ts';

const MOST_TESTS = 3;

const NEVER_FITS =
  'No check can help, as {given} never fits. Use the right value, convert it on purpose, or correct the declared type that is wrong.';
const MAKE_THEM_AGREE =
  'Make the types agree where the value is built or declared. If it comes from outside, check each part at run time and build a new value from the checked parts.';
const EXPECTED_HERE =
  'The function tests for this case itself, but too late for this use. Move the use into the branch that rules it out, or pass a default here.';
const CHECK_THE_CLASS =
  'Check that this is the object that you mean. If it always is of the expected class, declare that where it comes from.';

/** Says to declare the type of a `mixed` value where it enters, and names that place if it is known. */
export function typeTheSource({ slots, code }: Situation): Step[] {
  if (flawOf(slots) !== 'mixed') return [];
  if (code.origin === undefined)
    return [['Find where the value comes from, and declare its type there. One declaration often clears many errors.']];
  return [
    [
      'The value comes from {origin}, whose type leaves it open. Declare there all that it can hold; PHPStan then checks what goes into it too.',
    ],
  ];
}

/**
 * Advises on getting to the message's expected type, or else to `target`.
 * `tolerated` is what the place also takes, though nobody would test for it.
 */
export function narrowTo(target: string | null, tolerated = ''): Adviser {
  return (situation) => {
    const { slots } = situation;
    const [expected, given] = [slots.get('expected') ?? target, typeAtFault(slots)];
    if (expected === null || given === undefined) return [['Check the value’s type before this use.']];
    const steps = stepsFor(membersOf(given), membersOf(expected), tolerated.split('|'), situation);
    return [...typeTheSource(situation), ...steps, ...dropTheNull(situation)];
  };
}

function dropTheNull({ slots, code }: Situation): Step[] {
  if (flawOf(slots) !== 'null' || code.origin === undefined) return [];
  return [['The null comes from {origin}. If that is never really null, take null out of its type.']];
}

function stepsFor(given: string[], wanted: string[], tolerated: string[], situation: Situation): Step[] {
  const { code } = situation;
  const lineages = code.lineages ?? {};
  if (given.some(isMixed)) return stepsForMixed(wanted, situation);
  const fits = (type: string) =>
    isSurelyAccepted(type, [...wanted, ...tolerated]) ||
    wanted.some((parent) => lineages[type]?.ancestors.includes(parent));
  const refused = given.filter((type) => !fits(type) && neverFits(type, wanted, lineages));
  const kept = given.filter((type) => !refused.includes(type));
  const doubtful = kept.filter((type) => !fits(type));

  const isNumber = (type: string) => isSurelyAccepted(type, ['numeric']);
  if (wanted.join() === 'string' && refused.length > 0 && refused.every(isNumber) && doubtful.length === 0)
    return [['A number turns into a string without loss, so convert it.', inPlace('(string) $value', code)]];
  if (kept.length === 0) return [[NEVER_FITS]];

  if (refused.some((type) => code.value?.comparedWith.includes(type))) return [[EXPECTED_HERE]];

  const [only] = kept;
  const narrower =
    kept.length === 1 && only !== undefined && doubtful.length === 1 && refinement(only, wanted, lineages);
  if (refused.length === 0 && !narrower) return stepsWithoutRefused(given, wanted, doubtful, situation);
  const exclusion = excluding(refused, kept);
  if (!exclusion) return [[MAKE_THEM_AGREE]];
  // A test for a class rules out null by itself.
  const guards = narrower && kindOf(only) === 'object' ? [narrower] : [...exclusion, ...(narrower ? [narrower] : [])];
  return guardSteps(allOf(guards), situation, doubtful.length > 0 && !narrower);
}

function stepsForMixed(wanted: string[], situation: Situation): Step[] {
  if (situation.code.value?.changesWithLoop) return [[CHECK_IN_THE_BODY]];
  // `is_object()` would only turn the error into one about an undefined member.
  if (wanted.join() === 'object') return [['Or check its class with `instanceof` before this use.']];
  const tests = wanted.flatMap((type) => exactTest(type) ?? []);
  return tests.length === wanted.length && tests.length <= MOST_TESTS ? guardSteps(anyOf(tests), situation) : [];
}

/** No member is plainly wrong, so the fault lies inside one, or in a class. */
function stepsWithoutRefused(given: string[], wanted: string[], doubtful: string[], situation: Situation): Step[] {
  const [only = '', target = ''] = [given[0], wanted.find((type) => kindOf(type) === 'array')];
  const holdTheSame = argumentsOf(only).length > 0 && argumentsOf(only).at(-1) === argumentsOf(target).at(-1);
  if (given.length === 1 && only.startsWith('array<') && target.startsWith('list<') && holdTheSame)
    return [['If the keys do not matter, renumber them.', inPlace('array_values($value)', situation.code)]];
  const fitting = given.filter((type) => !doubtful.includes(type));
  const tests = fitting.flatMap((type) => exactTest(type) ?? []);
  const isOfClasses = doubtful.length > 0 && doubtful.every(isPlainClass);
  if (isOfClasses && tests.length > 0 && tests.length === fitting.length && tests.length <= MOST_TESTS)
    return guardSteps(anyOf(tests), situation);
  return [[isOfClasses ? CHECK_THE_CLASS : MAKE_THEM_AGREE]];
}

function neverFits(type: string, wanted: string[], lineages: Record<string, Lineage>): boolean {
  if (isSurelyRefused(type, wanted)) return true;
  const kind = kindOf(type);
  if (LITERAL.test(type) && wanted.every((other) => LITERAL.test(other))) return true;
  if (kind !== 'object') return false;
  const own = lineages[type];
  // Two classes share no object unless one descends from the other. With an interface, a subclass could join them.
  return wanted.every((other) => {
    const theirs = lineages[other];
    if (!theirs) return kindOf(other) !== null && kindOf(other) !== 'object';
    const areKnownClasses = own?.isWhole && theirs.isWhole && !own.isInterface && !theirs.isInterface;
    return areKnownClasses && !theirs.ancestors.includes(type);
  });
}

/** Tests that rule out the refused members, and none of those that are kept. Null if there are no such tests. */
function excluding(refused: readonly string[], kept: readonly string[]): Guard[] | null {
  const tests = new Map<string, Guard>();
  for (const type of refused) {
    const kind = kindOf(type) ?? '';
    const isKindKept = kept.some((other) => (kindOf(other) ?? kind) === kind);
    const isExact = /^(?:null|true|false)$/.test(type) || (isPlainClass(type) && isKindKept);
    const test = isExact ? exactTest(type) : isKindKept ? null : exactTest(kind);
    if (!test) return null;
    tests.set(test.holds, negated(test));
  }
  return tests.size <= MOST_TESTS ? [...tests.values()] : null;
}

/** A method call on the wrong value throws already. Anything else may work today, and a `throw` would break it. */
function guardSteps({ holds, fails }: Guard, { message, code }: Situation, isPartial = false): Step[] {
  if (code.value?.changesWithLoop) return [[CHECK_IN_THE_BODY]];
  const throwsToday = /^Cannot call (?:static )?method /.test(message);
  const text = throwsToday
    ? 'Handle the other case before the call. Throw if it would be a bug, or else return early.'
    : 'Decide what should happen in the other case, before this use.';
  const reaction = throwsToday ? 'throw new \\UnexpectedValueException();' : '// Return, throw, or assign a default.';
  const caveat = isPartial ? ' That is enough only if the rest of {given} fits.' : '';
  return [
    [text + caveat, before(`if (${fails}) {\n    ${reaction}\n}`, code)],
    [
      'If the other case cannot happen, assert that. Assertions are usually off in production.',
      before(`assert(${holds});`, code),
    ],
  ];
}

/** Writes an expression with the source's own value, where that is known. */
function inPlace(sample: string, { value }: CodeFacts): string {
  if (!value) return sample;
  const isOperation = / [^\w\s$'"]+ /.test(value.text.replace(/\(.*\)/, ''));
  return sample.replaceAll('$value', () => (isOperation ? `(${value.text})` : value.text));
}

/** Writes a statement that goes before the use. A value that is computed is kept in a variable first. */
function before(sample: string, code: CodeFacts): string {
  const { text, variable } = code.value ?? {};
  if (variable === undefined) return inPlace(sample, code);
  return `${variable} = ${text};\n${sample.replaceAll('$value', () => variable)}\n// Use ${variable} from here on.`;
}

const FALSY_VALUES = new Map([
  ['null', ['null']],
  ['false', ['false']],
  ['bool', ['false']],
  ['string', ["''", "'0'"]],
  ['int', ['0']],
  ['float', ['0.0']],
]);

/** For a condition that is no bool: the comparison that means the same for the given type. */
export function spellOutCondition({ message, slots, code }: Situation): Step[] {
  const falsy = membersOf(slots.get('given') ?? 'mixed').map((type) => {
    const kind = kindOf(type);
    if (kind === 'object' || kind === 'resource' || type === 'true') return [];
    return /^(?:array|list)(?:<|$)/.test(type) ? ['[]'] : FALSY_VALUES.get(type);
  });
  const values = falsy.flatMap((each) => each ?? []);
  if (falsy.includes(undefined) || values.length === 0)
    return [['Compare the value with `===` or `!==` to what should count as false.']];
  const guard = allOf([...new Set(values)].map(isNot));
  const sample = message.includes(' negated boolean') ? guard.fails : guard.holds;
  const text = 'Spell out what counts as false. This means the same as now; leave out what you do not mean.';
  return [[text, code.value?.variable ? sample : inPlace(sample, code)]];
}
