import type { Entry } from './entry.ts';

const CHECK_THE_TYPES =
  'If the other outcome can happen, a declared type is too narrow: correct that. If a call in between changes the value, mark it `@phpstan-impure`.';
const KEEP_THE_GUARD =
  'To keep checks that guard against callers who ignore your PHPDoc, set `treatPhpDocTypesAsCertain: false`.';
const REMOVE_IF_NATIVE =
  'If a native type or an earlier check guarantees it, remove the check. If only PHPDoc does, the check may still catch callers who disregard it: keep it, and ignore this error.';
const CONDITIONS = 'if|elseif|while|doWhile|ternary|booleanNot';
const CONNECTIVES = 'booleanAnd|booleanOr|logicalAnd|logicalOr|logicalXor';
const COMPARISONS = 'identical|notIdentical|equal|notEqual|greater|greaterOrEqual|smaller|smallerOrEqual';

/** Conditions whose outcome is known, and other code that does nothing or cannot run. */
export const CONDITION_ENTRIES: Entry[] = [
  ...['True', 'False'].flatMap((outcome): Entry[] => [
    {
      for: `[${CONDITIONS}].always${outcome} [${CONNECTIVES}].[always|leftAlways|rightAlways]${outcome}`,
      meaning: `By the types and the checks above it, this condition is always ${outcome.toLowerCase()}, so it decides nothing.`,
      fixes: [
        'Look for a wrong variable or a repeated check. If there is none, remove the condition and any branch that cannot run.',
        CHECK_THE_TYPES,
      ],
    },
    {
      for: `[${COMPARISONS}].always${outcome}`,
      meaning: `Comparing {left} with {right} in this way is always ${outcome.toLowerCase()}.`,
      fixes: [
        "Check that you compare with the right value: null or false, `1` or `'1'`. Otherwise remove the comparison.",
        CHECK_THE_TYPES,
      ],
    },
  ]),
  {
    for: 'instanceof.alwaysTrue',
    meaning: '{left} is always an instance of {right}, so the check decides nothing.',
    fixes: [REMOVE_IF_NATIVE, KEEP_THE_GUARD],
  },
  {
    for: 'instanceof.alwaysFalse',
    meaning:
      '{left} can never be an instance of {right}: the types are unrelated, or an earlier branch took that case.',
    fixes: ['Check the variable and the `use` line of the class.', CHECK_THE_TYPES],
  },
  {
    for: 'instanceof.trait',
    meaning: '`instanceof` is always false for a trait.',
    fixes: ['Check for an interface that the trait’s users implement.'],
  },
  {
    for: '[function|method|staticMethod].alreadyNarrowedType',
    meaning: '{function} checks something that the types already guarantee.',
    fixes: [REMOVE_IF_NATIVE, KEEP_THE_GUARD],
  },
  {
    for: '[function|method|staticMethod].impossibleType',
    meaning: '{function} checks for something that the types rule out, so it never succeeds.',
    fixes: ['Check that this is the right variable; otherwise remove the branch.', CHECK_THE_TYPES],
  },
  {
    for: 'match.alwaysFalse',
    meaning: 'The subject is {left} here, so the arm for {right} is never taken. `match` compares with `===`.',
    fixes: ['Remove the arm, or correct its value.'],
  },
  {
    for: 'match.alwaysTrue',
    meaning: 'This arm takes everything that is left, so the arms below it never run.',
    fixes: ['Remove the arms below, `default` included.'],
  },
  {
    for: 'switch.alwaysFalse',
    meaning: 'The subject is {left} here, so the case for {right} is never taken.',
    fixes: ['Remove the case, or correct its value.', CHECK_THE_TYPES],
  },
  {
    for: 'switch.alwaysTrue',
    meaning: 'This case takes everything that is left, so no case below it is ever chosen.',
    fixes: ['Remove the cases below, unless this one falls through to them.', CHECK_THE_TYPES],
  },
  {
    for: 'switch.duplicateCase',
    meaning: 'An earlier case has the same value, so this one is never chosen.',
    fixes: ['Correct its value, or merge the two.'],
  },
  {
    for: 'function.impossibleHaystackValue',
    meaning: 'The value that {function} searches for is {type}, which can never match {given} in the list.',
    fixes: ['Correct that element, or remove it.', CHECK_THE_TYPES],
  },
  {
    for: 'nullCoalesce.unnecessary',
    meaning: 'The left side is always set, so falling back to null changes nothing.',
    fixes: ['Remove the fallback. If the key can be missing, mark it as optional in the array shape.'],
  },
  {
    for: 'match.unhandled',
    meaning: 'No arm takes {type}, so PHP would throw an `UnhandledMatchError`.',
    fixes: ['Add the missing arms. For an enum, prefer that to `default`: PHPStan then tells you about each new case.'],
  },
  {
    for: '[isset|empty|nullCoalesce].variable',
    meaning: 'Whether {variable} is set is already known here, so the test always has the same outcome.',
    fixes: ['If it is always set, use it directly or compare it with null. If it is never set, check its spelling.'],
  },
  {
    for: '[isset|empty|nullCoalesce].offset',
    meaning: '{type} already says whether {offset} is there, so the test always has the same outcome.',
    fixes: [
      'Remove the test. If the key can be absent or present, mark it as optional in the shape, with `?` after its name.',
    ],
  },
  {
    for: '[isset|empty|nullCoalesce].[property|initializedProperty]',
    meaning: 'By the type of {property}, this test always has the same outcome.',
    fixes: ['Remove the test. If the property starts out empty, allow null in its type.'],
  },
  {
    for: '[isset|empty|nullCoalesce].expr',
    meaning: 'By the expression’s type, this test always has the same outcome.',
    fixes: ['Remove the test. `??` and `isset()` react only to null, not to false or an empty string.'],
  },
  {
    for: 'nullsafe.neverNull',
    meaning:
      '`?->` has nothing to do here: the value is never null, or the `??`, `isset()` or `empty()` around it already allows for null.',
    fixes: ['Use `->`.'],
  },
  {
    for: 'deadCode.unreachable',
    meaning: 'Every path before this statement returns, throws, exits or loops for ever.',
    fixes: [
      'Delete it. If it should run, look above for a condition that PHPStan takes to be always true, and correct the type behind that.',
    ],
  },
  {
    for: 'foreach.emptyArray',
    meaning: 'The array is always empty here, so the loop’s body never runs.',
    fixes: ['Fill the array first, or remove the loop.'],
  },
  {
    for: 'array.duplicateKey',
    meaning: 'The array has {offset} more than once. The last value silently wins.',
    fixes: ["Rename or remove one. `1`, `'1'` and `true` are the same key."],
  },
  {
    for: 'assign.byRefForeachExpr',
    meaning: 'After a `foreach` by reference, {variable} still points at the last element, so this changes the array.',
    fixes: [['Break the reference after the loop.', 'unset({variable});']],
  },
  {
    for: 'magicConstant.outOf[Class|Function|Namespace|Trait]',
    meaning: '{constant} is an empty string in this place.',
    fixes: ['Remove it, or write out the name that you mean.'],
  },
];
