import { SOME_CLASS } from './catalogue/entry.ts';
import { isObjectType, isSurelyRefused, membersOf } from './fit.ts';

/** A fix, with an example if one can be given. */
export type Step = readonly [text: string, code?: string];

/** A test on `$value`, and its opposite. */
interface Guard {
  holds: string;
  fails: string;
}

export const LAST_RESORT = 'As a last resort, overrule PHPStan with `@var`. Nothing checks that it is true.';

const LITERAL = /^(?:null|true|false|-?\d+|'[^'…\\]*')$/;

const SIMPLE_TESTS = new Map(
  Object.entries({
    'non-empty-string': "is_string($value) && $value !== ''",
    'numeric-string': 'is_string($value) && is_numeric($value)',
    'class-string': 'is_string($value) && class_exists($value)',
    'int<0, max>': 'is_int($value) && $value >= 0',
    'int<1, max>': 'is_int($value) && $value >= 1',
    list: 'is_array($value) && array_is_list($value)',
  }),
);

/**
 * How to get from the type `given` to `expected`, best way first: a check at run time, `assert()`, `@var`.
 * Types come with their namespaces folded.
 */
export function narrowingSteps(expected: string, given: string | undefined): Step[] {
  const wanted = membersOf(expected);
  const members = given === undefined ? [] : membersOf(given);
  if (members.length > 0 && isHopeless(members, wanted)) {
    return [
      [
        'No check can help, as {given} never fits. Use the right value, convert it on purpose, or correct the type that is declared where it comes from.',
      ],
    ];
  }
  const isFine = (member: string) => wanted.includes(member) || (expected === SOME_CLASS && isObjectType(member));
  const fine = members.filter(isFine);
  const exclusion = fine.length > 0 ? excluding(members.filter((member) => !isFine(member))) : null;
  const guard = exclusion ?? requiring(wanted);
  const narrowed = exclusion ? fine.join('|') : expected;
  const annotation: Step = [
    LAST_RESORT,
    narrowed.length <= 60 && !/…|\.\.\.| of |\(/.test(narrowed) ? `/** @var ${narrowed} $value */` : undefined,
  ];
  if (!guard)
    return [
      [
        'Make the types agree where the value is built or declared. If it comes from outside, check each part at run time and build a new value from the checked parts.',
      ],
      annotation,
    ];
  return [
    [
      'Check the value at run time, and handle the other case.',
      `if (${guard.fails}) {\n    throw new UnexpectedValueException();\n}`,
    ],
    [
      'If the other case cannot happen, assert that. Assertions are usually off in production.',
      `assert(${guard.holds});`,
    ],
    annotation,
  ];
}

/** PHPStan refused the value, so if it can only be one thing, no check will pass. */
function isHopeless(members: readonly string[], wanted: readonly string[]): boolean {
  if (members.length === 1 && LITERAL.test(members[0]!)) return true;
  const isRefused = (member: string) =>
    isSurelyRefused(member, wanted) || (isObjectType(member) && wanted.join() === 'string');
  return members.every(isRefused);
}

/** For the usual `X|null` and `X|false`. */
function excluding(refused: readonly string[]): Guard | null {
  if (refused.length === 0 || !refused.every((member) => member === 'null' || member === 'false')) return null;
  return {
    holds: refused.map((member) => `$value !== ${member}`).join(' && '),
    fails: refused.map((member) => `$value === ${member}`).join(' || '),
  };
}

/** Null if a member has no exact test: `is_array()` does not prove `list<Order>`. */
function requiring(wanted: readonly string[]): Guard | null {
  const tests = wanted.map(testFor);
  if (tests.length > 3 || tests.includes(null)) return null;
  const holds = tests.join(' || ');
  return { holds, fails: /^is_\w+\(\$value\)$/.test(holds) ? `!${holds}` : `!(${holds})` };
}

function testFor(type: string): string | null {
  if (/^(?:string|int|float|bool|array|iterable|callable|resource|object|numeric)$/.test(type))
    return `is_${type}($value)`;
  if (LITERAL.test(type)) return `$value === ${type}`;
  return SIMPLE_TESTS.get(type) ?? (isObjectType(type) && /^[\w\\]+$/.test(type) ? `$value instanceof ${type}` : null);
}
