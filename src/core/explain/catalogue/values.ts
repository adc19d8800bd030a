import { declareParamOut, returnThisRelation } from '../advisers/declarations.ts';
import { narrowTo, typeTheSource } from '../advisers/narrowing.ts';
import type { Entry } from './entry.ts';

const TO_EXPECTED = narrowTo(null);
const TO_OBJECT = narrowTo('object');
const TO_ARRAY = narrowTo('array', 'string');
const TO_TEXT = narrowTo('scalar', 'null');
const TO_NUMBER = narrowTo('numeric', 'null|numeric-string');

const NO_BLIND_CAST =
  'Cast only if you know every value that can arrive: `(string)` turns null and false into an empty string and hides the fault.';

/** A value whose type does not suit the place where it is used. */
export const VALUE_ENTRIES: Entry[] = [
  {
    for: 'argument.type',
    when: / expects lower number than /,
    meaning: 'The lower bound may be above the upper one, and PHP then throws.',
    fixes: ['Swap the arguments, or compare them before the call.'],
  },
  {
    for: 'argument.type',
    when: / expects an array of values castable to /,
    meaning: '{function} converts each element of {parameter}, and not every element of {given} can be converted.',
    fixes: ['Declare what the array holds where it comes from, or map its elements to strings or numbers first.'],
  },
  {
    for: 'argument.type',
    when: / of function v?[sf]?printf expects bool\|float\|int\|string\|null, mixed given/,
    meaning: '{function} turns {parameter} into text, and nothing is known about the value that is passed.',
    fixes: [
      typeTheSource,
      'Otherwise check it with `is_scalar()` first. For an error message, `get_debug_type()` takes anything.',
    ],
  },
  {
    for: 'argument.type',
    when: / expects never, /,
    meaning:
      'No value at all can be passed as {parameter} of {function}. A common cause is call-site variance: on a `Box<covariant T>`, whatever takes a `T` is closed, because the real type argument is unknown.',
    fixes: ['Only read from the object here, or drop `covariant` from its type and pass exactly that type.'],
  },
  {
    for: 'argument.type',
    when: / expects \(?(?:callable|Closure)\(.*, Closure\(/s,
    meaning:
      'The closure passed as {parameter} does not have the signature that {function} will call it with. It must accept everything that it may be given, and return only what is wanted: {expected}.',
    fixes: [
      'If the closure’s parameter is too narrow, declare what the array or collection really holds, so that both agree.',
      'Otherwise widen the closure’s parameter, and check its type inside.',
    ],
  },
  {
    for: 'argument.type',
    when: /, mixed given\.$/,
    meaning: '{function} needs {expected} for {parameter}, and nothing is known about the value that is passed.',
    fixes: [TO_EXPECTED],
  },
  {
    for: 'argument.type',
    meaning: '{function} needs {expected} for {parameter}, but is passed {given}.',
    fixes: [TO_EXPECTED, 'If the function is yours and does handle this value, widen the type of {parameter}.'],
  },
  {
    for: 'return.type',
    when: / should return (Illuminate\\Database\\Eloquent\\Relations\\\w+)<(?!.*\$this.* but returns ).* but returns \1<.*\$this\(/s,
    meaning:
      'The relation knows the very model that it was made on, `$this`, and the `@return` tag of {function} names a class there.',
    fixes: [returnThisRelation],
  },
  {
    for: 'return.type',
    when: / but returns mixed\.$/,
    meaning: '{function} promises {expected}, and nothing is known about the value that it returns here.',
    fixes: [TO_EXPECTED],
  },
  {
    for: 'return.type',
    meaning: '{function} promises {expected}, but here it returns {given}. Its callers rely on the promise.',
    fixes: [
      TO_EXPECTED,
      'If the returned value is right, correct the return type or `@return` tag. PHPStan then shows which callers must handle it.',
    ],
  },
  {
    for: 'assign.propertyType',
    meaning: '{property} is declared to hold {expected}, but is assigned {given}.',
    fixes: [TO_EXPECTED, 'If the property really holds such values, widen its type or `@var` tag.'],
  },
  {
    for: 'property.defaultValue parameter.defaultValue classConstant.value',
    when: /^(?!.* overriding )/,
    meaning: 'The initial value has the type {given}, which does not fit {expected}.',
    fixes: [
      'Give it a value of that type, or add the value’s type to the declaration, as in `?string` for a default of null.',
    ],
  },
  {
    for: '[paramOut|parameterByRef].type',
    meaning:
      'After the call, callers expect their variable to hold {expected}, but {function} leaves {given} in {parameter}.',
    fixes: ['Assign a value of the declared type on every path.', declareParamOut],
  },
  {
    for: 'generator.[keyType|valueType|sendType]',
    meaning: 'The generator’s return type allows {expected} here, but gets {given}.',
    fixes: [
      TO_EXPECTED,
      'Or correct the type arguments in `@return`: first the key, then the value, then what is sent in.',
    ],
  },
  {
    for: '[method|staticMethod|property|staticProperty|classConstant|clone].nonObject',
    when: /\|null\.$/,
    meaning:
      'The value is {given}, and when it is null there is no object to use. A call throws an `Error`, and reading a property gives a warning and null.',
    fixes: [
      TO_OBJECT,
      'If null is a normal case, use `?->`, and `??` for a default.',
      'If every caller treats null as a failure, add a method that throws instead of returning null, such as `getOrFail()`.',
    ],
  },
  {
    for: '[method|staticMethod|property|staticProperty|classConstant|clone].nonObject',
    when: / mixed\.$/,
    meaning:
      'The value is used as an object, but nothing is known about it, so PHPStan cannot tell whether that works.',
    fixes: [TO_OBJECT],
  },
  {
    for: '[method|staticMethod|property|staticProperty|classConstant|clone].nonObject',
    meaning: 'The value is used as an object, but it is {given}, which is not always one.',
    fixes: [TO_OBJECT],
  },
  {
    for: 'offsetAccess.nonOffsetAccessible offsetAccess.nonArray',
    when: / mixed\.$/,
    meaning:
      'The value is read as an array, but nothing is known about it. Often it is an element of a plain `array`, or comes from `json_decode()`.',
    fixes: [TO_ARRAY],
  },
  {
    for: 'offsetAccess.nonOffsetAccessible offsetAccess.nonArray',
    meaning: 'The value is read as an array, but it is {given}, which does not always have elements.',
    fixes: [TO_ARRAY],
  },
  {
    for: 'offsetAccess.notFound',
    when: / might not exist on .*\|null\.$/s,
    meaning: 'The value is {type}, and when it is null it has no elements. PHP then warns and gives null.',
    fixes: [TO_ARRAY],
  },
  {
    for: 'offsetAccess.notFound',
    when: / on array\{\}\.$/,
    meaning: 'The array is empty on every path that leads here, so {offset} cannot be in it.',
    fixes: [
      'Set the key before this line. If the array is filled where PHPStan cannot see it (by reference, in an included file), declare its shape there.',
    ],
  },
  {
    for: 'offsetAccess.notFound',
    when: /^Offset .* does not exist on array\{[^|]*\}\.$/s,
    meaning: 'The code reads {offset}, but {type} has no such key. PHP warns about a missing key and gives null.',
    fixes: ['Check the spelling of the key. If the array does have it, add it to the array shape.'],
  },
  {
    for: 'offsetAccess.notFound',
    meaning:
      'The code reads {offset}, but {type} does not guarantee that key. PHP warns about a missing key and gives null.',
    fixes: [
      'Check for the key with `isset()` first, or give a default of the element’s type with `??`.',
      'If the key is always there, correct the array shape: add the key, or take the `?` off it.',
    ],
  },
  {
    for: 'offsetAccess.invalidOffset array.invalidKey',
    meaning:
      'An array key must be an int or a string, and this one is {given}. An array or object as a key throws a `TypeError`; other values are silently converted.',
    fixes: [narrowTo('int|string'), 'If the key comes from another array, declare that array’s key and value types.'],
  },
  {
    for: 'offsetAssign.[dimType|valueType] unset.offset',
    meaning:
      'The value does not support this write. A string has only integer offsets and cannot be appended to with `[]`, and an `ArrayAccess` object takes only its declared keys and values.',
    fixes: [
      "Check that the variable is the array that you mean; a common cause is starting it as `''` or `false` instead of `[]`.",
      'Otherwise correct its declared type.',
    ],
  },
  {
    for: '[foreach|generator|arrayUnpacking].nonIterable argument.unpackNonIterable',
    meaning: 'Only arrays and `Traversable` objects can be iterated or unpacked, and this value is {given}.',
    fixes: [narrowTo('iterable'), 'If the value comes from your own code, declare there what it holds.'],
  },
  {
    for: 'binaryOp.invalid assignOp.invalid',
    when: /^Binary operation "\.=?"/,
    meaning:
      'Joining {left} and {right} needs both to be convertible to a string. An array becomes the word “Array”, and an object without `__toString()` throws.',
    fixes: [TO_TEXT, NO_BLIND_CAST],
  },
  {
    for: 'binaryOp.invalid assignOp.invalid',
    meaning:
      'The operator is not defined for every combination of {left} and {right}. Arithmetic needs numbers or numeric strings, and a divisor must not be zero.',
    fixes: [TO_NUMBER, 'For text from outside, check it with `is_numeric()` and cast it.'],
  },
  {
    for: 'unaryOp.invalid [pre|post][Inc|Dec].type',
    meaning: 'The operator needs a number, and the operand is {given}.',
    fixes: [TO_NUMBER, 'For a counter kept in an array or property, declare it, as in `@var array<string, int>`.'],
  },
  {
    for: '[equal|notEqual|greater|greaterOrEqual|smaller|smallerOrEqual|spaceship].invalid',
    meaning:
      'Comparing {left} with {right} has no useful result: PHP has no sensible order between a number and an array or object.',
    fixes: ['Compare like with like, for example `count($items) > 0` or `$date->getTimestamp() < $time`.'],
  },
  {
    for: '[encapsedStringPart|echo|print].nonString cast.string',
    meaning:
      'The value is turned into a string, but it is {given}. An array becomes the word “Array”, and an object without `__toString()` throws.',
    fixes: [TO_TEXT, 'For an array, use `implode()` or `json_encode()`.'],
  },
  {
    for: 'cast.[int|double]',
    meaning: 'The value is {given}, which cannot always be cast to a number in a meaningful way.',
    fixes: [TO_NUMBER, 'For outside input, `filter_var($value, FILTER_VALIDATE_INT)` checks and converts in one step.'],
  },
  {
    for: 'callable.nonCallable',
    meaning: 'The value is called like a function, but it is {given}, which is not always callable.',
    fixes: [narrowTo('callable'), 'Prefer a closure, made with `(...)`, to a name in a string or array.'],
  },
  {
    for: 'throw.notThrowable',
    meaning: 'Only a `Throwable` can be thrown, and this is {given}.',
    fixes: [narrowTo('Throwable'), 'If it is your own exception interface, let it extend `Throwable`.'],
  },
  {
    for: 'instanceof.invalidExprType classConstant.[nameType|nameNotString] property.nameNotString',
    meaning:
      'A name is computed here, but the expression is not certain to be a string (or, after `instanceof`, an object).',
    fixes: ['Check that it is a string before this use.'],
  },
];
