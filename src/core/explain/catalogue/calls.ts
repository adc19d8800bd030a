import type { Entry } from './entry.ts';

/** Calls, returns and exceptions. */
export const CALL_ENTRIES: Entry[] = [
  {
    for: 'arguments.count',
    when: / partially applied with /,
    meaning: 'The values and placeholders come to {passed}, and {function} takes {required}.',
    fixes: ['Give each parameter a value or a `?`, or end with `...` to leave the rest open.'],
  },
  {
    for: 'arguments.count',
    meaning:
      'The number of arguments is wrong: the call passes {passed}, and {function} takes {required}. Too few arguments throw an `ArgumentCountError`; extra ones are dropped, or throw in PHP’s own functions.',
    fixes: [
      'Bring the call in line with the signature. If the signature changed lately, look at the other calls too.',
      'If the function reads extra arguments with `func_get_args()`, declare them as `...$arguments`.',
    ],
  },
  {
    for: 'argument.missing',
    meaning: '{function} requires {parameter}, and this call does not pass it.',
    fixes: ['Pass the argument, or give the parameter a default value.'],
  },
  {
    for: 'argument.unknown',
    when: /^Cannot use named placeholder /,
    meaning: 'A named `?` has to name an ordinary parameter, and {parameter} is unknown or variadic.',
    fixes: [],
  },
  {
    for: 'argument.unknown',
    meaning: 'The call names the argument {parameter}, but {function} has no parameter of that name.',
    fixes: [
      'Use the name from the signature. It may have been renamed, or differ between an interface and its implementation.',
    ],
  },
  {
    for: 'argument.duplicate',
    meaning: '{parameter} gets a value twice, by position and by name or by name twice.',
    fixes: ['Remove one of the two arguments.'],
  },
  {
    for: 'argument.unused',
    meaning: 'The argument has no effect: the function ignores it in this PHP version or with these other arguments.',
    fixes: ['Remove the argument.'],
  },
  {
    for: 'argument.named',
    meaning:
      '{function} is marked `@no-named-arguments`: its parameter names may change. Unpacking an array with string keys also passes names.',
    fixes: ['Pass the arguments by position; unpack `...array_values($arguments)`.'],
  },
  {
    for: 'argument.[nonUnpackAfterUnpacked|positionalAfterNamed|unpackAfterNamed]',
    meaning: 'PHP refuses this order of arguments.',
    fixes: ['Put positional arguments first, then unpacked ones, then named ones.'],
  },
  {
    for: 'argument.byRef pipe.byRef',
    meaning:
      'The function takes this argument by reference, so that it can write to it. That needs a writable variable, not a literal, a result or a readonly property.',
    fixes: ['Put the value in a variable, and pass that.'],
  },
  {
    for: 'argument.staticClosure',
    meaning: '{function} binds `$this` in the closure that it is given, and a `static` closure cannot be bound.',
    fixes: ['Remove `static` from the closure.'],
  },
  {
    for: 'argument.unknownDefaultValue',
    meaning: 'The call skips {parameter}, for which PHP has no default to fill in, so it throws.',
    fixes: ['Pass that argument too. In a partial application, a `?` can stand for it.'],
  },
  {
    for: 'argument.[duplicateVariadicPlaceholder|variadicPlaceholderNotLast]',
    meaning: 'A bare `...` stands for all remaining parameters, so PHP allows nothing after it.',
    fixes: ['Write it once, as the last argument. To fill a later parameter, pass that by name before it.'],
  },
  {
    for: 'argument.unpackInPartialApplication',
    meaning: 'PHP does not compile a call that has both placeholders and an unpacked array.',
    fixes: ['Pass the values one by one, or write a closure that makes the call.'],
  },
  {
    for: 'argument.replaceCount',
    meaning: '{function} gets more things to search for than replacements, and deletes those that are left over.',
    fixes: ['Add the missing replacements. An empty string for each keeps what happens now.'],
  },
  {
    for: 'argument.invalidConstant',
    meaning:
      'The parameter takes certain constants only, and this is not one of them, even if its number happens to work.',
    fixes: ['Use one of the constants that the function’s manual page lists for this parameter.'],
  },
  {
    for: 'argument.exclusiveConstants',
    meaning: 'These constants are alternatives, so {function} can follow only one of them.',
    fixes: ['Keep the one that you mean.'],
  },
  {
    for: 'argument.bitmaskNotAllowed',
    meaning: '{parameter} of {function} takes one constant, and joining several with `|` gives a different number.',
    fixes: ['Pass one constant, and call the function again for each other.'],
  },
  {
    for: 'argument.parameterRenamedInSubtype',
    meaning: 'The call names {parameter}, and {class} calls that parameter {variable}, so on such an object it throws.',
    fixes: ['Pass the argument by position, or give the parameter the same name in both.'],
  },
  {
    for: 'argument.[printf|sprintf|vprintf|vsprintf|sscanf|fscanf]',
    meaning: 'The format string and the values do not add up: {required} wanted, {passed} given.',
    fixes: ['Give each placeholder one value. Write a literal percent sign as `%%`, and reuse a value with `%1$s`.'],
  },
  {
    for: 'argument.invalidPregQuote',
    meaning: '`preg_quote()` escapes the pattern’s delimiter only if it is told which one that is.',
    fixes: ['Pass the pattern’s delimiter as the second argument.'],
  },
  {
    for: 'argument.templateType',
    meaning: 'PHPStan works out {template} from the arguments of {function}, and these arguments say nothing about it.',
    fixes: [
      'Pass a more precise value: a typed array, `Foo::class` instead of a plain string, a closure with a return type.',
      'If the function is yours, use the template in a `@param` tag, or give it a default: `@template T = mixed`.',
    ],
  },
  {
    for: 'argument.unresolvableType [attribute|callable|function|method|new|staticMethod].unresolvableReturnType',
    meaning: 'With these arguments filled into the signature of {function}, a type comes out that no value can have.',
    fixes: [
      'Look for an intersection such as `T&Foo` in the signature, and pass a value that can be both. An array that is always empty is another cause.',
    ],
  },
  {
    for: 'arrayFilter.[alwaysEmpty|empty|same] arrayValues.[empty|list] sortArray.[empty|list|noop]',
    meaning: 'For {given} the result of this call is known beforehand, so the call does no work.',
    fixes: ['Remove the call. If the array can hold more than PHPStan thinks, correct its declared type.'],
  },
  {
    for: 'regexp.pattern',
    meaning: 'The regular expression does not compile. PHP would warn and return false or null.',
    fixes: ['Check the delimiters and the brackets, and put variable parts through `preg_quote()`.'],
  },
  {
    for: 'new.nonObject',
    meaning: '`new` needs a class’s name or an object, and the value is {given}.',
    fixes: ['Rule out everything else before this line, or declare the value as `class-string` where it comes from.'],
  },
  {
    for: 'new.dateInterval',
    meaning: 'PHP cannot parse this duration, so the constructor throws.',
    fixes: ['Start it with `P`, and put `T` before hours, minutes and seconds: `P1DT2H` is a day and two hours.'],
  },
  {
    for: 'return.byRefFinally',
    meaning:
      '{function} returns a reference, and its `finally` block then changes the value to {given}, which is not {expected}.',
    fixes: ['Leave the returned variable alone in `finally`, or do not return by reference.'],
  },
  {
    for: 'new.[dateTime|dateTimeImmutable]',
    meaning: 'PHP cannot parse this date, so the constructor throws.',
    fixes: ['Write it as `2024-01-31`, or use `createFromFormat()`.'],
  },
  {
    for: '[function|method|staticMethod|callable|match|generator].void',
    meaning: 'The code uses the result of something that returns nothing. The value is always null.',
    fixes: ['Make the call a statement of its own. If it should give a result, return one and change the `void`.'],
  },
  {
    for: '[function|method|staticMethod|new|expr].resultUnused',
    meaning: 'This statement only computes a value, and the value is thrown away.',
    fixes: [
      'Use the result. A method of an immutable object returns a changed copy, which has to be assigned.',
      'If the call does have side effects, mark what it calls `@phpstan-impure`. Otherwise delete the line.',
    ],
  },
  {
    for: '[logicalAnd|logicalOr|logicalXor].resultUnused',
    meaning:
      'The right side has no effect. `and`, `or` and `xor` bind more loosely than `=`, so `$ok = $a and $b` assigns only `$a`.',
    fixes: ['Use `&&` or `||`, or add parentheses.'],
  },
  {
    for: '[booleanAnd|booleanOr|ternary].resultUnused',
    meaning: 'The operator’s result is thrown away, and its operands have no side effects.',
    fixes: ['Assign or return the result, or delete the statement.'],
  },
  {
    for: '[function|method|staticMethod|callable].resultDiscarded',
    meaning: '{function} is marked `#[\\NoDiscard]`: its result matters, and this call drops it.',
    fixes: ['Use the result. To drop it on purpose, put `(void)` before the call.'],
  },
  {
    for: '[function|method|staticMethod|callable].inVoidCast',
    meaning:
      '`(void)` says that a `#[\\NoDiscard]` result is dropped on purpose, but {function} has no such attribute.',
    fixes: ['Remove the cast.'],
  },
  {
    for: 'cast.void',
    meaning: '`(void)` gives no value, so it can only stand before a whole statement.',
    fixes: ['Take the cast out of the expression.'],
  },
  {
    for: 'function.uselessReturnValue',
    meaning: 'Called like this, {function} prints its output instead of returning it.',
    fixes: ['Pass `true` as the `$return` argument.'],
  },
  {
    for: 'function.inner',
    meaning:
      'A named function inside another exists only once the outer one has run, and PHPStan does not follow that.',
    fixes: ['Move it to the top level, or make it a closure or a method.'],
  },
  {
    for: 'method.staticCall property.staticAccess',
    meaning: 'This member belongs to an object, but is reached through the class with `::`.',
    fixes: ['Use `->` on an instance, or declare the member `static`.'],
  },
  {
    for: 'staticProperty.nonStaticAccess',
    meaning: '{property} is static, and `->` does not reach it.',
    fixes: ['Write `self::$name` or `ClassName::$name`.'],
  },
  {
    for: '[method|staticMethod].callToAbstract',
    meaning: '{method} is abstract in {class}, so there is no body to run.',
    fixes: ['Call it on a concrete class or through `static::`, or remove the `parent::` call.'],
  },
  {
    for: 'callable.nonNativeMethod',
    meaning: 'The `(...)` syntax is used on a method that exists only through `__call()` or PHPDoc.',
    fixes: ['Wrap the call in a closure.'],
  },
  {
    for: 'return.missing',
    meaning: '{function} promises {expected}, but one path reaches its end without a `return`.',
    fixes: [
      'Return or throw on that path: look for an `if` without `else`, a `switch` without `default`, or a loop that may not run.',
      'If the path ends in a helper that always throws or exits, give the helper the return type `never`.',
    ],
  },
  {
    for: 'return.empty',
    meaning: '{function} promises {expected}, but this is a bare `return;`.',
    fixes: ['Return a value. If that value is null, write `return null;` and allow null in the type.'],
  },
  {
    for: 'return.void',
    meaning: '{function} should return nothing, but returns {given}.',
    fixes: ['Make the expression a statement and follow it with `return;`, or declare the real return type.'],
  },
  {
    for: 'return.never',
    meaning: '{function} is declared `never`, so it must always throw or exit, but it can return.',
    fixes: ['Throw on every path, or declare `void`.'],
  },
  {
    for: '[return|paramOut|parameterByRef|property].[unusedType|tooWideBool]',
    meaning:
      'The declared type includes {type}, which never occurs. Other code has to handle a case that does not exist.',
    fixes: ['Take it out of the type. If it should occur, the code that produces it is missing.'],
  },
  {
    for: 'generator.[returnType|outOfFunction]',
    meaning: '`yield` turns a function into a generator, so it needs a function whose return type allows one.',
    fixes: ['Declare `Generator`, `Iterator`, `Traversable` or `iterable`.'],
  },
  {
    for: 'missingType.checkedException',
    meaning:
      '{function} can let {exception} escape. Your configuration makes that a checked exception, which must be caught or declared.',
    fixes: [
      'Catch it here if you can handle it.',
      ['Otherwise declare it. Callers then face the same choice.', '/** @throws {exception} */'],
      'If it marks a bug that nobody should catch, list it under `exceptions.uncheckedExceptionClasses`.',
      'For rules that depend on the place, such as none in tests, implement `ExceptionTypeResolver` and register it as the service `exceptionTypeResolver!`.',
    ],
  },
  {
    for: 'throws.unusedType',
    meaning: 'The `@throws` tag of {function} lists {exception}, but nothing in the body throws it.',
    fixes: ['Remove it from the tag. If a callee does throw it, add `@throws` there.'],
  },
  {
    for: 'throws.void',
    meaning: '`@throws void` promises that {function} throws nothing, but it throws {exception}.',
    fixes: ['Catch the exception, or name it in the tag.'],
  },
  {
    for: '[throws|catch].notThrowable',
    meaning: '{exception} is not known to be a `Throwable`, so it can never be thrown or caught.',
    fixes: ['Check the name and its `use` line. An interface for exceptions should extend `Throwable`.'],
  },
  {
    for: 'catch.neverThrown',
    meaning: 'By the code and `@throws` tags that PHPStan sees, nothing in the `try` block throws {exception}.',
    fixes: [
      'Remove the `catch`, or catch the class that is really thrown.',
      ['If a callee does throw it, say so there.', '/** @throws {exception} */'],
    ],
  },
  {
    for: 'catch.alreadyCaught',
    meaning: 'An earlier `catch` already takes {exception}, so this one never runs.',
    fixes: ['Put the more specific class first.'],
  },
  {
    for: 'finally.exitPoint',
    meaning: 'A `return` or `throw` in `finally` replaces the one from `try` or `catch`, and can swallow an exception.',
    fixes: ['Keep `finally` for cleaning up, and return after it.'],
  },
];
