import type { WordingRow } from './wording.ts';

const LOGGER = 'of logger method {function}';

const BOOLEAN_PLACES = {
  'if.cond': 'an if condition',
  'elseif.cond': 'an elseif condition',
  'while.cond': 'a while condition',
  'doWhile.cond': 'a do-while condition',
  'ternary.cond': 'a ternary operator condition',
  'booleanNot.expr': 'a negated boolean',
};

const NUMERIC_PLACES = {
  preInc: 'pre-increment',
  preDec: 'pre-decrement',
  postInc: 'post-increment',
  postDec: 'post-decrement',
  unaryPlus: 'unary +',
  unaryMinus: 'unary -',
};

const ARITHMETIC = { plus: '+', minus: '-', mul: '*', div: '/', mod: '%', pow: '**' };

/** Strict rules, deprecations, `@internal`, and other people's extensions. */
// oxfmt-ignore
export const EXTENSION_WORDINGS: WordingRow[] = [
  ...Object.entries(BOOLEAN_PLACES).map(([stem, place]) => [`${stem}NotBoolean`, `Only booleans are allowed in ${place}, {given} given.`] as const),
  ...Object.entries(NUMERIC_PLACES).map(([prefix, place]) => [`${prefix}.nonNumeric`, `Only numeric types are allowed in ${place}, {given} given.`] as const),
  ...Object.entries(ARITHMETIC).flatMap(([prefix, sign]) =>
    ['left', 'right'].map((side) => [`${prefix}.${side}NonNumeric`, `Only numeric types are allowed in ${sign}, {given} given on the ${side} side.`] as const),
  ),
  ['equal.notAllowed', 'Loose comparison via "==" [between {left} and {right} |]is not allowed.'],
  ['notEqual.notAllowed', 'Loose comparison via "!=" [between {left} and {right} |]is not allowed.'],
  ['empty.notAllowed', 'Construct empty() is not allowed. {}'],
  ['backtick.notAllowed', 'Backtick operator is not allowed. {}'],
  ['ternary.shortNotAllowed', 'Short ternary operator is not allowed. {}'],
  ['arrayFilter.strict', 'Call to function array_filter() requires parameter #2 {}', 'Parameter #2 of array_filter() cannot be null {}'],
  ['function.strict', 'Call to function {function} requires parameter {parameter} to be [set|true].'],
  ['cast.useless', "Casting to {type} something that's already {given}."],
  ['constructor.missingParentCall', '{class}::__construct() does not call parent constructor from {parent}.'],
  ['foreach.valueOverwrite', 'Foreach overwrites {variable} with its value variable.'],
  ['foreach.keyOverwrite', 'Foreach overwrites {variable} with its key variable.'],
  ['for.variableOverwrite', 'For loop initial assignment overwrites variable {variable}.'],
  ['method.nameCase', 'Method {member} does not match [parent|interface] method name: {parent}.'],
  ['variable.implicitArray', 'Implicit array creation is not allowed - variable {variable} [does|might] not exist.'],
  ['variable.dynamicName', 'Variable variables are not allowed.'],
  ['method.dynamicName', 'Variable method call on {type}.'],
  ['staticMethod.dynamicName', 'Variable static method call on {type}.'],
  ['property.dynamicName', 'Variable property access on {type}.'],
  ['staticProperty.dynamicName', 'Variable static property access on {type}.'],
  ['staticMethod.dynamicCall', 'Dynamic call to static method {function}.'],
  ['switch.type', 'Switch condition type ({left}) does not match case condition {}'],

  ['function.deprecated', 'Call to deprecated function {member}(){}'],
  ['[method|staticMethod].deprecated', 'Call to deprecated method {member} of {}'],
  ['staticMethod.deprecated', 'Call to deprecated static method {member} of {}'],
  ['property.deprecated', 'Access to deprecated property {member} of {}'],
  ['staticProperty.deprecated', 'Access to deprecated static property {member} of {}'],
  ['classConstant.deprecated', 'Fetching deprecated class constant {member} of {}'],
  // With a description, some versions drop the kind from these two identifiers.
  ['new.[deprecatedClass|deprecated]', 'Instantiation of deprecated class {}:\n{}'],
  ['traitUse.[deprecatedTrait|deprecated]', 'Usage of deprecated trait {member} in {}:\n{}'],
  ['new.deprecatedClass', 'Instantiation of deprecated class {}'],
  ['interface.extendsDeprecatedInterface', 'Interface {class} extends deprecated interface {}'],
  ['class.extendsDeprecatedClass', 'Class {class} extends deprecated class {}'],
  ['class.implementsDeprecatedInterface', 'Class {class} implements deprecated interface {}'],
  ['[method|staticMethod].deprecatedClass', 'Call to method {member} of deprecated class {}'],
  ['classConstant.deprecatedClass', '[Fetching class constant {member} of|Access to constant {}on] deprecated class {}'],
  ...['Class', 'Interface'].flatMap((kind): WordingRow[] => [
    [`parameter.deprecated${kind}`, `Parameter {parameter} of {function} has typehint with deprecated ${kind.toLowerCase()} {}`],
    [`return.deprecated${kind}`, `Return type of {function} has typehint with deprecated ${kind.toLowerCase()} {}`],
  ]),
  ['traitUse.deprecatedTrait', 'Usage of deprecated trait {member} in {}'],
  ['function.internal', 'Call to internal function {member}(){}'],
  ['method.internal', 'Call to internal method {member}(){}'],
  ['staticMethod.internal', 'Call to internal static method {member}(){}'],

  ['shipmonk.deadProperty.neverRead', 'Property {member} is never read[| (all usages excluded {})]'],
  ['shipmonk.deadProperty.neverWritten', 'Property {member} is never written[| (all usages excluded {})]'],
  // The detector words methods, constants and enum cases alike.
  ['shipmonk.dead[Method|Constant|EnumCase]', 'Unused {class}::{member} (all usages excluded {})', 'Unused {class}::{member}'],

  ['sfpPsrLog.placeholderCharactersInvalidChar', `Parameter $message ${LOGGER} has braces. But {} - {placeholder}`],
  ['sfpPsrLog.placeholderCharactersDoubleBraces', `Parameter $message ${LOGGER} should not {} double braces. - {placeholder}`],
  ['sfpPsrLog.placeholderCorrespondToKeysMissedKey', `Parameter $message ${LOGGER} has placeholder braces, but {} - {placeholder}`],
  ['sfpPsrLog.placeholderCorrespondToKeysMissedContext', `Parameter $context ${LOGGER} is required, when {} - {placeholder}`],
  ['sfpPsrLog.messageNotStaticString', `Parameter $message ${LOGGER} is not a static string{}`],
  ['sfpPsrLog.contextKeyNonEmptyString', `Parameter $context ${LOGGER}, key should be non empty string.`],
  ['sfpPsrLog.contextKeyOriginalPattern', `Parameter $context ${LOGGER}, key should {}match {}`],
  ['sfpPsrLog.contextRequireExceptionKey', `Parameter $context ${LOGGER} requires 'exception' key. {} - {variable}`],

  ['phpExtensionLibrary.friend', '{function} cannot be called from {class}, it can only be called from its friend(s): {allowed}'],
  ['phpExtensionLibrary.mustUseResult', 'Result returned by method must be used'],
  ['phpExtensionLibrary.namespace', '{function} has Namespace Visibility, it can only be called from namespace {allowed}[ and sub-namespaces of {}|]'],
  ['phpExtensionLibrary.package', '{function} has package visibility and cannot be called from namespace {}'],
  ['phpExtensionLibrary.injectableVersion', 'Argument {} has {given} injected, instead use {expected}'],
  ['phpExtensionLibrary.override', 'Method {member} has the Override attribute, but no matching parent method exists'],
  ['phpExtensionLibrary.restrictTraitTo', 'Trait can only be used on class or child of: {allowed}'],
  ['phpExtensionLibrary.sealed', '{class} can not [extend|implement] {parent}'],
  ['phpExtensionLibrary.testTag', '{function} is a test tag and can only be called from test code'],
];
