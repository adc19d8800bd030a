import { narrowTo, spellOutCondition } from '../advisers/narrowing.ts';
import { INTERNAL_USES } from '../options.ts';
import type { Entry } from './entry.ts';

const USES =
  'assert|attribute|catch|classConstant|instanceof|method|methodTag|mixin|new|parameter|property|propertyTag|return|staticMethod|staticProperty|traitUse|typeAlias|varTag';
const KINDS = 'Class|Interface|Trait|Enum';
const MEMBERS = 'function|method|staticMethod|property|staticProperty|classConstant|constant';

/** From phpstan-strict-rules. */
export const STRICT_ENTRIES: Entry[] = [
  {
    for: '[if|elseif|while|doWhile|ternary].condNotBoolean booleanNot.exprNotBoolean [booleanAnd|booleanOr|logicalAnd|logicalOr|logicalXor].[left|right]NotBoolean',
    meaning:
      "The condition is {given}, not a bool. PHP takes `0`, `'0'`, `''`, `[]` and null all as false, which is rarely all meant.",
    fixes: [spellOutCondition],
  },
  {
    for: '[plus|minus|mul|div|mod|pow].[left|right]NonNumeric [unaryPlus|unaryMinus|preInc|preDec|postInc|postDec].nonNumeric',
    meaning: 'The operand is {given}. PHP would silently convert whatever is not a number.',
    fixes: [narrowTo('numeric', 'numeric-string')],
  },
  {
    for: '[equal|notEqual].notAllowed',
    meaning: "A loose comparison converts its operands first, so `'1e1' == '10'` and `null == false` are true.",
    fixes: ['Use `===` or `!==`, and convert on purpose where the types differ.'],
  },
  {
    for: 'empty.notAllowed',
    meaning: "`empty()` is true for `0` and `'0'` as well, and hides a misspelt variable.",
    fixes: ["Compare with what you mean: `=== ''`, `=== []` or `=== null`."],
  },
  {
    for: 'ternary.shortNotAllowed',
    meaning: "`?:` replaces every falsy value, `0` and `'0'` too.",
    fixes: ['Use `??` for null, or write out the condition.'],
  },
  {
    for: 'function.strict',
    meaning: '{function} is lax about types or input unless its `$strict` argument is true.',
    fixes: ['Pass `true` as {parameter}, once you have checked that no loose match is relied on.'],
  },
  {
    for: 'arrayFilter.strict',
    meaning: "Without a callback, `array_filter()` drops every falsy value, `0` and `'0'` too.",
    fixes: ['Pass a callback that says what to keep.'],
  },
  {
    for: 'cast.useless',
    meaning: 'The value is already {given}.',
    fixes: ['Remove the cast. If it is needed at run time, the declared type is wrong.'],
  },
  {
    for: 'constructor.missingParentCall',
    meaning: 'The constructor of {parent} never runs, so what it sets up is missing.',
    fixes: ['Call `parent::__construct()`.'],
  },
  {
    for: 'constructor.call',
    meaning: '`__construct()` is called on an object that already exists.',
    fixes: ['Create a new object, or move the shared work to an ordinary method.'],
  },
  {
    for: 'foreach.[value|key]Overwrite for.variableOverwrite',
    meaning: 'The loop overwrites {variable}, which already has a value.',
    fixes: ['Give the loop’s variable another name.'],
  },
  {
    for: 'variable.implicitArray',
    meaning: '{variable} is written to as an array before it is certain to exist.',
    fixes: [['Start it as an empty array, before any branch or loop that fills it.', '{variable} = [];']],
  },
  {
    for: '[variable|method|staticMethod|property|staticProperty].dynamicName',
    meaning: 'The name is computed at run time, so no tool can check it or find this use.',
    fixes: ['Choose between fixed names with `match`, or keep the values in an array.'],
  },
  {
    for: 'staticMethod.dynamicCall',
    meaning: '{function} is static, but is called with `->`.',
    fixes: ['Call it with `::`. In place of `$this->`, `static::` reaches the same method.'],
  },
  {
    for: 'closure.useThis',
    when: / assigned to variable /,
    meaning: 'A closure already has `$this`, so it needs no copy of it in a variable.',
    fixes: ['Write `$this` in the closure, and take the variable out of `use (...)`.'],
  },
  {
    for: 'switch.type',
    meaning: '`switch` compares loosely, and this case has another type than the subject, {left}.',
    fixes: ['Use values of one type, or `match`, which compares strictly.'],
  },
];

/** From phpstan-deprecation-rules. */
export const DEPRECATION_ENTRIES: Entry[] = [
  {
    for: 'class.toStringDeprecated',
    meaning: 'The cast calls `__toString()` of {class}, which is deprecated.',
    fixes: [],
  },
  {
    for: `[${MEMBERS}|attribute|new|traitUse].deprecated [${USES}].deprecated[${KINDS}] [class|interface|enum].[extends|implements]Deprecated[${KINDS}]`,
    meaning: 'The code uses something that is deprecated. It works today, but is due to be removed.',
    fixes: [
      'Switch to the replacement, which the message or the package’s upgrade guide names.',
      'Code that is itself marked `@deprecated` may go on using it.',
    ],
  },
];

export const INTERNAL_ENTRIES: Entry[] = [
  {
    for: INTERNAL_USES,
    meaning:
      'The code uses something marked `@internal` from outside its root namespace. It may change or vanish in any release.',
    fixes: ['Use the package’s public API instead.'],
  },
];
