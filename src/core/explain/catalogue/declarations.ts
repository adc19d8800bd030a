import type { Entry } from './entry.ts';

/** Inheritance, and declarations that PHP itself refuses. */
export const DECLARATION_ENTRIES: Entry[] = [
  {
    for: 'method.childParameterType',
    meaning:
      '{member} takes {given} for {parameter}, but {parent} takes {expected}. Code that holds the parent type may pass anything that the parent accepts.',
    fixes: [
      'Accept the parent’s type or a wider one, and check inside.',
      'If each subclass handles its own type, give the parent a `@template` for it.',
    ],
  },
  {
    for: 'method.childReturnType',
    meaning: '{member} returns {given}, but code that holds the parent type expects {expected}, as {parent} promises.',
    fixes: ['Return the parent’s type or a narrower one. If the parent’s type is wrong, correct that.'],
  },
  {
    for: 'method.tentativeReturnType',
    meaning:
      'PHP’s own {parent} returns {expected}. Since PHP 8.1, an override without a matching return type is deprecated.',
    fixes: ['Declare that return type. While you support older PHP versions, add `#[\\ReturnTypeWillChange]` instead.'],
  },
  {
    for: 'parameter.notByRef',
    when: /@param-out/,
    meaning: '`@param-out` describes what is written to a reference, and {parameter} is none.',
    fixes: ['Add `&` to the parameter, or remove the tag.'],
  },
  {
    for: 'parameter.[missing|notOptional|variadic|notVariadic|byRef|notByRef]',
    meaning: 'Every call that suits the parent’s method must suit {member} too, and {parameter} breaks that.',
    fixes: [
      'Repeat the parent’s parameters with the same `&`, `...` and defaults. Give any further parameter a default.',
    ],
  },
  {
    for: 'method.visibility',
    when: /in interface\.$/,
    meaning: 'All methods of an interface are public.',
    fixes: ['Make it public, or move it to an abstract class.'],
  },
  {
    for: '[method|property|classConstant].visibility',
    meaning:
      '{member} does not have the visibility that {parent} calls for. What is visible on the parent must stay so.',
    fixes: ['Use the visibility that the message names.'],
  },
  {
    for: '[method|property].[static|nonStatic] property.[readOnly|readWrite|notReadable|notWritable] class.[readOnly|nonReadOnly] classConstant.nonFinal',
    meaning: 'The declaration and the one that it inherits from disagree on a modifier or hook that must be the same.',
    fixes: ['Declare both alike, or give this one another name.'],
  },
  {
    for: 'property.[nativeType|phpDocType|missingNativeType|extraNativeType]',
    meaning:
      '{member} changes the type of {parent}. A property is both read and written through the parent type, so its type must stay the same; only one that is just read may narrow, and one that is just written may widen.',
    fixes: [
      'Repeat the parent’s type, or do not redeclare the property. To vary it by subclass, make the parent generic.',
    ],
  },
  {
    for: 'classConstant.[type|nativeType|missingNativeType|value]',
    meaning: 'The constant does not agree with the one that it overrides.',
    fixes: ['Keep the parent’s type or a narrower one. A constant from a trait must be repeated exactly.'],
  },
  {
    for: 'class.extendsFinal method.parentMethodFinal property.parentPropertyFinal classConstant.final',
    meaning:
      'This conflicts with a `final` declaration, which cannot be extended, overridden or redeclared differently.',
    fixes: ['Wrap the object instead of inheriting, or remove `final` if it is yours.'],
  },
  {
    for: 'class.extendsFinalByPhpDoc method.parentMethodFinalByPhpDoc property.parentPropertyFinalByPhpDoc',
    meaning: '{parent} is marked `@final`. PHP allows this, but its author may break subclasses in any release.',
    fixes: ['Wrap the object or implement its interface instead of inheriting.'],
  },
  {
    for: '[method|property].override',
    meaning: '{member} claims to override something, but no parent or interface has a member of that name.',
    fixes: ['Check whether the parent renamed or dropped it. Otherwise remove `#[\\Override]`.'],
  },
  {
    for: '[method|property].missingOverride',
    meaning: '{member} overrides {parent} without saying so.',
    fixes: ['Add `#[\\Override]`, so that a rename in the parent does not go unnoticed.'],
  },
  {
    for: 'method.[abstract|nonAbstract]',
    meaning:
      'A method needs a body unless it is abstract. A concrete class or enum may have no abstract method, inherited ones included, and an interface does not use the keyword.',
    fixes: ['Implement the method, or declare both it and its class `abstract`.'],
  },
  {
    for: 'method.[abstractPrivate|finalPrivate] classConstant.finalPrivate property.[abstractPrivate|finalPrivate|finalPrivateHook]',
    meaning: 'Subclasses cannot see a private member, so it cannot be abstract or final.',
    fixes: ['Remove the modifier, or make the member protected.'],
  },
  {
    for: 'consistentConstructor.private',
    meaning: 'Subclasses cannot be held to a private constructor’s signature.',
    fixes: ['Make the constructor protected, or the class `final`.'],
  },
  {
    for: 'class.extends[Enum|Interface|Trait] [class|enum]Implements.[class|enum|trait] interfaceExtends.[class|enum|trait] traitUse.[class|enum|interface] interface.traitUse',
    meaning:
      'The keyword does not suit this kind of type. A class extends a class, implements interfaces and uses traits; an interface only extends interfaces; nothing inherits from an enum.',
    fixes: ['Use the matching keyword, and check that the `use` line imports what you mean.'],
  },
  {
    for: '[class|enum|interface|trait].duplicate[Constant|Method|Property|EnumCase] parameter.duplicate',
    meaning: 'The name is declared twice. Method names count as equal in any letter case.',
    fixes: ['Remove or rename one.'],
  },
  {
    for: '[class|interface|trait|enum|use].nameInUse',
    meaning: 'This short name is already taken in the file, by an import or a declaration.',
    fixes: ['Remove the duplicate, or import it under another name with `as`.'],
  },
  {
    for: 'class.serializable',
    meaning: 'Since PHP 8.1, implementing only `Serializable` is deprecated.',
    fixes: ['Add `__serialize()` and `__unserialize()`.'],
  },
  {
    for: 'constructor.returnType',
    meaning: 'A constructor cannot have a return type, not even `void`.',
    fixes: ['Remove it.'],
  },
  {
    for: 'classConstant.class',
    meaning: '`::class` gives a class’s name, so no constant can be called that.',
    fixes: ['Rename the constant.'],
  },
  {
    for: 'classConstant.dynamicString',
    meaning: '`::class` works on a class name or an object, not on a string.',
    fixes: ['Use the string itself.'],
  },
  {
    for: 'classConstant.onTrait',
    meaning: 'A trait’s constant cannot be reached through the trait’s name.',
    fixes: ['Go through a class that uses the trait, or `self::`.'],
  },

  {
    for: 'enum.[backingType|caseType|caseWithValue|missingCase|duplicateValue]',
    meaning:
      'Either an enum is backed by `int` or `string` and each case has its own value of that type, or no case has a value.',
    fixes: [
      'Give the enum the type `int` or `string` and each case its own value, or neither. For a second name of one case, use a constant.',
    ],
  },
  {
    for: 'enum.[constructor|destructor|magicMethod|methodRedeclaration|serializable]',
    meaning:
      'Enum cases have no state, and PHP provides `cases()`, `from()`, `tryFrom()` and serialization. Of the magic methods, only `__call()`, `__callStatic()` and `__invoke()` are allowed.',
    fixes: ['Remove it, or give the method an ordinary name.'],
  },
  {
    for: 'attribute.notAttribute',
    meaning: '{class} is used as an attribute, but is not marked as one.',
    fixes: ['Check the `use` line, or put `#[\\Attribute]` on the class.'],
  },
  {
    for: 'attribute.[abstract|enum|interface|trait|constructorNotPublic]',
    meaning: 'An attribute is instantiated, so it must be a concrete class with a public constructor.',
    fixes: ['Make it one, or move `#[\\Attribute]` to a concrete subclass.'],
  },
  {
    for: 'attribute.target [class|enum|interface].deprecatedAttribute [enum|interface|trait].allowDynamicProperties class.allowDynamicPropertiesReadonly',
    meaning: 'The attribute is not allowed on this kind of declaration.',
    fixes: ['Move or remove it. If the attribute is yours, add the `Attribute::TARGET_` flag for this place.'],
  },
  {
    for: 'attribute.nonRepeatable',
    meaning: '{class} may appear only once on a declaration.',
    fixes: ['Remove the repeat, or declare the attribute with `Attribute::IS_REPEATABLE`.'],
  },

  {
    for: 'property.readOnly[DefaultValue|ByPhpDocDefaultValue|NoNativeType|Static|InInterface] property.hookReadOnly',
    meaning:
      'A readonly property needs a native type, and cannot have a default value or hooks, be static, or stand in an interface.',
    fixes: [
      'Give it a type (`mixed` will do) and assign it in the constructor. For a fixed value use a constant; with hooks, use `private(set)`.',
    ],
  },
  {
    for: 'property.[abstract|abstractFinal|abstractFinalHook|abstractNonHooked|abstractWithoutAbstractHook|hookWithoutBody]',
    meaning:
      'An abstract property belongs in an abstract class, has at least one hook without a body, and is not final. Any other property’s hooks all need a body.',
    fixes: ['Make the property and its class `abstract` with a hook that has no body, or give every hook a body.'],
  },
  {
    for: 'property.[abstract|final|hookBody|nonHooked|nonPublic]InInterface',
    meaning: 'A property in an interface is public, has no other modifier, and lists its hooks without bodies.',
    fixes: ['Declare it `public`, with `{ get; }`, `{ set; }` or both, and with no other modifier.'],
  },
  {
    for: 'property.hookedStatic',
    meaning: 'A static property cannot have hooks.',
    fixes: ['Use static methods instead.'],
  },
  {
    for: 'property.virtualDefault',
    meaning: 'The hooks never touch the property’s own value, so there is nowhere to keep a default.',
    fixes: ['Remove the default value.'],
  },
  {
    for: 'propertyGetHook.noRead propertySetHook.noAssign',
    meaning: '{property} stores a value, but this hook bypasses it, so what is written is not what is read.',
    fixes: ['Read or assign the property itself on every path of the hook.'],
  },
  {
    for: 'propertySetHook.[nativeParameterType|parameterType]',
    meaning:
      'A set hook must accept every value of the property’s type, and has a native type exactly if the property does.',
    fixes: ['Use the property’s type or a wider one, or leave the parameter out.'],
  },
  {
    for: 'property.invalidPromoted',
    meaning: 'Only a constructor with a body can promote parameters to properties, and not a variadic one.',
    fixes: ['Declare the property and assign it in the usual way.'],
  },
  {
    for: 'property.callableType',
    meaning: 'PHP does not allow `callable` as a property’s type.',
    fixes: ['Use `Closure`, and assign `$callback(...)`.'],
  },
  {
    for: '[nullableType|unionType].[mixed|never|void]',
    meaning: '`mixed`, `never` and `void` must stand alone. `mixed` already includes null.',
    fixes: ['Write the type by itself. For “a value or nothing”, use `?Type` and return null.'],
  },
  {
    for: 'parameter.void',
    meaning: '`void` is only a return type.',
    fixes: ['Give the parameter a real type, or remove it.'],
  },
  {
    for: 'parameter.variadicNotLast',
    meaning: 'A `...` parameter takes all the remaining arguments, so none can follow it.',
    fixes: ['Move it to the end.'],
  },
  {
    for: 'parameter.implicitlyNullable',
    meaning: 'The default of null makes {parameter} nullable without saying so, which PHP 8.4 deprecates.',
    fixes: ['Add `?` or `|null` to its type.'],
  },
  {
    for: 'parameter.requiredAfterOptional',
    meaning: '{parameter} is required, so the default of the parameter before it can never be used.',
    fixes: ['Remove that default, or put the optional parameter last.'],
  },

  {
    for: 'assign.invalidExpr [pre|post][Inc|Dec].expr',
    meaning: 'Only a variable, property or array element can be changed.',
    fixes: ['Put the value in a variable first.'],
  },
  {
    for: 'nullsafe.[assign|byRef]',
    meaning: '`?->` may skip the property altogether, so it cannot be assigned to or referenced.',
    fixes: ['Check for null with `if`, then use `->`.'],
  },
  {
    for: 'offsetAccess.noDim',
    meaning: '`$array[]` appends, and cannot be read.',
    fixes: ['Give a key. For the last element use `$array[array_key_last($array)]`.'],
  },
  {
    for: '[class|enum|function|interface|trait].duplicate',
    meaning: 'The same name is declared in each of the places that the message lists.',
    fixes: ['Keep one of the declarations.'],
  },
  {
    for: 'arrayUnpacking.stringOffset',
    meaning: 'Before PHP 8.1, unpacking an array with string keys throws, and PHPStan analyses for such a version.',
    fixes: ['Use `array_merge()`. If you do run PHP 8.1 or later, correct `phpVersion`.'],
  },
  {
    for: 'assign.this',
    meaning: 'PHP does not allow an assignment to `$this`.',
    fixes: ['Use another variable.'],
  },
  {
    for: 'parameter.invalidExpr',
    meaning: 'A parameter cannot be called `$this`, nor have the name of a superglobal.',
    fixes: ['Rename the parameter.'],
  },
  {
    for: 'goto.labelUndefined',
    meaning: 'There is no label {name} to jump to. A `goto` cannot leave its function or file.',
    fixes: ['Check the spelling, in which case matters.'],
  },
  {
    for: 'label.unused',
    meaning: 'No `goto` jumps to {name}.',
    fixes: ['Remove the label, unless a `goto` to it is missing.'],
  },
  {
    for: '[break|continue].outOfLoop',
    meaning: 'There is no loop or `switch` here to leave, or not as many as the number says.',
    fixes: ['In a function or callback, use `return`.'],
  },
  {
    for: 'declareStrictTypes.[notFirst|value]',
    meaning: '`strict_types` must be the first statement of the file, with the value 0 or 1.',
    fixes: [['Start the file like this, with nothing before it.', '<?php declare(strict_types=1);']],
  },
  {
    for: 'cast.deprecated',
    meaning: 'PHP 8.5 deprecates this spelling of the cast.',
    fixes: ['Write `(int)`, `(float)`, `(bool)` or `(string)`.'],
  },
  { for: 'cast.unset', meaning: 'PHP 8 removed the `(unset)` cast.', fixes: ['Write `null`.'] },
  {
    for: 'backtick.[deprecated|notAllowed]',
    meaning: 'Backticks run a shell command and are easy to mistake for quotes. PHP 8.5 deprecates them.',
    fixes: ['Call `shell_exec()`.'],
  },
  {
    for: 'callable.notSupported',
    when: /new operator/,
    meaning: '`new Foo(...)` is not allowed.',
    fixes: ['Write a closure that calls `new`.'],
  },
  {
    for: 'callable.notSupported',
    when: /nullsafe operator/,
    meaning: 'No version of PHP makes a closure from a call with `?->`.',
    fixes: ['Check for null first, and use `->`.'],
  },
  {
    for: '[callable|classConstant|throw].notSupported catch.nonCapturingNotSupported return.neverTypeNotSupported argument.namedNotSupported classConstant.[dynamicFetch|finalNotSupported|inTrait|nativeTypeNotSupported] constant.attributesNotSupported [parameter|return].unionTypeNotSupported property.[final|hooksNotSupported|inInterface|promotedNotSupported|readOnlyNotSupported]',
    meaning: 'This syntax is newer than the PHP version that PHPStan analyses for.',
    fixes: [
      'If you do run a newer PHP, correct `phpVersion`, or `config.platform.php` in composer.json. Otherwise write it the older way.',
    ],
  },
  {
    for: 'whitespace.[bom|fileEnd]',
    meaning:
      'There are invisible bytes outside the PHP tags. PHP sends them as output, which breaks headers and redirects.',
    fixes: ['Save the file as UTF-8 without a byte-order mark, and leave out the closing `?>`.'],
  },
];
