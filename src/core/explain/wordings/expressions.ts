import type { WordingRow } from './wording.ts';

const CONDITIONS = {
  if: 'If condition',
  elseif: 'Elseif condition',
  while: 'While loop condition',
  doWhile: 'Do-while loop condition',
  ternary: 'Ternary operator condition',
  booleanNot: 'Negated boolean expression',
};
const CONNECTIVES = { booleanAnd: '&&', booleanOr: '||', logicalAnd: 'and', logicalOr: 'or', logicalXor: 'xor' };
const ORDERINGS = { greater: '>', greaterOrEqual: '>=', smaller: '<', smallerOrEqual: '<=' };
const EQUALITIES = { identical: '===', notIdentical: '!==', equal: '==', notEqual: '!=' };
const PRESENCE_TESTS = { isset: 'in isset()', empty: 'in empty()', nullCoalesce: 'on left side of ??' };
const INCLUDES = { include: 'include', includeOnce: 'include_once', require: 'require', requireOnce: 'require_once' };

function each(family: Record<string, string>, rows: (prefix: string, text: string) => WordingRow[]): WordingRow[] {
  return Object.entries(family).flatMap(([prefix, text]) => rows(prefix, text));
}

/** `stem` is an identifier up to its `True` or `False`; `opening` is the message up to that word. */
function always(stem: string, opening: string): WordingRow[] {
  return [
    [`${stem}True`, `${opening} true.`],
    [`${stem}False`, `${opening} false.`],
  ];
}

/** Variables, offsets, operators and conditions. */
// oxfmt-ignore
export const EXPRESSION_WORDINGS: WordingRow[] = [
  ['offsetAccess.nonOffsetAccessible', 'Cannot access offset {offset} on {given}.', 'Cannot access an offset on {given}.'],
  ['offsetAccess.notFound', 'Offset {offset} [does|might] not exist on {type}.'],
  ['offsetAccess.nonArray', 'Cannot use array destructuring on {given}.'],
  ['offsetAccess.noDim', 'Cannot use [] for reading.'],
  ['offsetAccess.invalidOffset array.invalidKey', '[Invalid|Possibly invalid] array key type {given}.'],
  ['offsetAssign.dimType', 'Cannot assign new offset to {type}.', 'Cannot assign offset {offset} to {type}.'],
  ['array.duplicateKey', 'Array has {} duplicate keys with value {offset} ({}'],
  ['arrayUnpacking.nonIterable', 'Only iterables can be unpacked, {given} given.'],
  ['foreach.nonIterable', 'Argument of an invalid type {given} supplied for foreach, only iterables are supported.'],
  ['foreach.emptyArray', 'Empty array passed to foreach.'],
  ['assign.byRefForeachExpr', 'Assign to {variable} overwrites the last element from array.'],
  ['unset.offset', 'Cannot unset offset {offset} on {type}.'],
  ['unset.variable', 'Call to function unset() contains undefined variable {variable}.'],
  ['variable.undefined', 'Undefined variable: {variable}', 'Variable {variable} might not be defined.', 'Call to function compact() contains {}undefined variable {variable}.'],
  ['constant.notFound', '[Constant|Used constant] {constant} not found.'],
  ['closure.unusedUse', 'Anonymous function has an unused use {variable}.'],
  ['closure.useDuplicate', 'Cannot use lexical variable {variable} since {}'],
  ['closure.useSuperGlobal', 'Cannot use superglobal variable {variable} as lexical variable.'],
  ['closure.useThis', 'Cannot use $this as lexical variable.', 'Anonymous function uses $this assigned to variable {}'],
  ...each(PRESENCE_TESTS, (prefix, place) => [
    [`${prefix}.offset`, `Offset {offset} on {type} ${place}{}`],
    [`${prefix}.variable`, `Variable {variable} ${place}{}`],
    [`${prefix}.initializedProperty`, `Property {property} ${place}{}initialized.`],
    [`${prefix}.property`, `[Property|Static property] {property} ({type}) ${place}{}`],
    [`${prefix}.expr`, `Expression ${place}{}`],
  ]),
  ['nullsafe.neverNull', 'Using nullsafe {} Use -> instead.'],
  ['nullsafe.assign', 'Nullsafe operator cannot be on left side of assignment.'],
  ['nullsafe.byRef', 'Nullsafe {} by reference.'],

  ['assignOp.invalid', 'Binary operation "{operator}=" between {left} and {right} results in an error.'],
  ['binaryOp.invalid', 'Binary operation "{operator}" between {left} and {right} results in an error.'],
  ['unaryOp.invalid', 'Unary operation "{operator}" on {given} results in an error.'],
  ['[post|pre]Inc.expr', 'Cannot use ++ on a non-variable.'],
  ['[post|pre]Dec.expr', 'Cannot use -- on a non-variable.'],
  ['[post|pre]Inc.type', 'Cannot use ++ on {given}.'],
  ['[post|pre]Dec.type', 'Cannot use -- on {given}.'],
  ['cast.int', 'Cannot cast {given} to int.'],
  ['cast.double', 'Cannot cast {given} to float.'],
  ['cast.string', 'Cannot cast {given} to string.'],
  ['cast.deprecated', 'Non-standard ({}) cast is deprecated {}'],
  ['cast.unset', 'The (unset) cast is no longer supported {}'],
  ['encapsedStringPart.nonString', 'Part {variable} ({given}) of encapsed string cannot be cast to string.'],
  ['echo.nonString', 'Parameter #{} ({given}) of echo cannot be converted to string.'],
  ['print.nonString', 'Parameter {given} of print cannot be converted to string.'],
  ['clone.nonObject', 'Cannot clone non-object variable {variable} of type {given}.', 'Cannot clone {given}.'],
  ['backtick.deprecated', 'Backtick operator is deprecated {}'],

  ...each(CONDITIONS, (prefix, subject) => always(`${prefix}.always`, `${subject} is always`)),
  ...each(CONNECTIVES, (prefix, sign) => [
    ...always(`${prefix}.always`, `Result of ${sign} is always`),
    ...always(`${prefix}.leftAlways`, `Left side of ${sign} is always`),
    ...always(`${prefix}.rightAlways`, `Right side of ${sign} is always`),
    [`${prefix}.resultUnused`, `Unused result of "${sign}" operator.`],
    [`${prefix}.leftNotBoolean`, `Only booleans are allowed in ${sign}, {given} given on the left side.`],
    [`${prefix}.rightNotBoolean`, `Only booleans are allowed in ${sign}, {given} given on the right side.`],
  ]),
  ...each(ORDERINGS, (prefix, sign) => always(`${prefix}.always`, `Comparison operation "${sign}" between {left} and {right} is always`)),
  ...each(EQUALITIES, (prefix, sign) => always(`${prefix}.always`, `[Strict|Loose] comparison using ${sign} between {left} and {right} will always evaluate to`)),
  ...each({ ...ORDERINGS, equal: '==', notEqual: '!=', spaceship: '<=>' }, (prefix, sign) => [
    [`${prefix}.invalid`, `Comparison operation "${sign}" between {left} and {right} results in an error.`],
  ]),
  ...always('instanceof.always', 'Instanceof between {left} and {right} will always evaluate to'),
  ['instanceof.invalidExprType', 'Instanceof between {left} and {right} results in an error.'],
  ...always('match.always', 'Match arm comparison between {left} and {right} is always'),
  ...always('switch.always', 'Switch condition comparison between {left} and {right} is always'),
  ['switch.duplicateCase', 'Case {} in switch is a duplicate of case {}'],
  ['nullCoalesce.unnecessary', 'Coalesce operator {} is unnecessary because {}'],
  ['match.unhandled', 'Match expression does not handle remaining [value|values]: {type}'],
  ['deadCode.unreachable', 'Unreachable statement - code above always terminates.'],
  ['expr.resultUnused', 'Expression "{}" on a separate line does not do anything.'],
  ['ternary.resultUnused', 'Unused result of ternary operator.'],
  ['arrayUnpacking.stringOffset', 'Array unpacking cannot be used on an array with [potential |]string keys: {given}'],
  ['catch.nonCapturingNotSupported', 'Non-capturing catch is supported only on PHP 8.0 and later.'],
  ['classConstant.notSupported', 'Accessing ::class constant on an expression is supported only on PHP 8.0 and later.'],
  ['return.neverTypeNotSupported', 'Never return type in arrow function is supported only on PHP 8.2 and later.'],
  ['property.readOnlyNotSupported', 'Readonly properties are supported only on PHP 8.1 and later.'],
  ['property.hooksNotSupported', 'Property hooks are supported only on PHP 8.4 and later.'],
  ['class.toStringDeprecated', 'Casting class {class} to string is deprecated.{}'],
  ['goto.labelUndefined', "Goto to undefined label '{name}'."],
  ['label.unused', "Label '{name}' is unused."],
  ['assign.this', 'Cannot re-assign $this.'],
  ['parameter.invalidExpr', 'Cannot re-assign auto-global variable {variable}.', 'Cannot use $this as parameter.'],
  ['break.outOfLoop', 'Keyword break used outside of a loop or a switch statement.'],
  ['continue.outOfLoop', 'Keyword continue used outside of a loop or a switch statement.'],

  ...each(INCLUDES, (prefix, keyword) => [[`${prefix}.fileNotFound`, `Path in ${keyword}() "{path}" is not a file or it does not exist.`]]),
  ...each({ self: 'self', static: 'static', parent: 'parent' }, (name) => [[`outOfClass.${name}`, `[Using|Calling|Accessing] ${name}{} outside of class scope.`]]),
  ['magicConstant.outOfClass', 'Magic constant {constant} is always empty outside a class.'],
  ['magicConstant.outOfFunction', 'Magic constant {constant} is always empty outside a function.'],
  ['magicConstant.outOfTrait', 'Magic constant {constant} is always empty outside a trait.'],
  ['magicConstant.outOfNamespace', 'Magic constant {constant} is always empty in global namespace.'],
  ['declareStrictTypes.value', 'Declare strict_types must have 0 or 1 as its value{}'],
  ['declareStrictTypes.notFirst', 'Declare strict_types must be the very first statement.'],
  ['whitespace.bom', 'File begins with UTF-8 BOM character.{}'],
  ['whitespace.fileEnd', 'File ends with a trailing whitespace.{}'],
];
