import { declareReturnType } from '../advisers/declarations.ts';
import type { Entry } from './entry.ts';

const EFFECTS =
  'betweenPhpTags|die|echo|eval|exit|functionCall|global|include|methodCall|new|print|propertyAssign|propertyAssignByRef|propertyUnset|require|static|staticPropertyAccess|superglobal|yield|yieldFrom';

const WITH_TYPES =
  'assert|classConstant|methodTag|mixin|parameter|property|propertyTag|return|selfOut|typeAlias|varTag';

/** Missing and faulty type declarations, and generics. */
export const PHPDOC_ENTRIES: Entry[] = [
  {
    for: 'missingType.iterableValue',
    meaning: '{type} does not say what it holds, so every element is `mixed` and goes unchecked.',
    fixes: [
      'Keep the native type, and describe the contents in PHPDoc: `list<…>` for keys 0, 1, 2, `array<…, …>` for a map, `array{…}` for fixed keys.',
      'If it really can hold anything, say so: `array<mixed>`.',
    ],
  },
  {
    for: 'missingType.return',
    meaning: '{function} does not say what it returns, so its result is `mixed` for every caller.',
    fixes: [declareReturnType],
  },
  {
    for: 'missingType.parameter',
    meaning: '{parameter} of {function} has no type, so neither the calls nor its uses are checked.',
    fixes: [
      'Declare every type that callers pass, in a `@param` tag. PHPStan then checks the calls, and nothing changes at run time.',
      'Once no call is reported, make it a native type, unless a parent’s signature forbids that.',
    ],
  },
  {
    for: 'missingType.property',
    meaning: '{property} has no type, so whatever is read from it is `mixed`.',
    fixes: [
      'Declare every type that it holds in a `@var` tag, with null if it can be read before it is set.',
      'A native type is checked at run time too, but then the property no longer starts as null.',
    ],
  },
  {
    for: 'missingType.generics',
    when: /^\S+ \S+ (?:extends|implements|uses) generic /,
    meaning: '{class} is generic, and inheriting from it does not fill in {template}.',
    fixes: [
      'Give a type for each of {template}: in `@extends` or `@implements` above the class, or in `@use` above the trait’s `use`.',
    ],
  },
  {
    for: 'missingType.generics',
    when: / return type with generic class Illuminate\\.*\bTDeclaringModel\b/,
    meaning: '{class} is generic, so without type arguments PHPStan does not know which model this relation gives.',
    fixes: ['Add a `@return` tag that fills in {template}. Write `$this` for `TDeclaringModel`, and not its class.'],
  },
  {
    for: 'missingType.generics',
    meaning: '{class} is generic, and this use does not fill in {template}.',
    fixes: [
      'Write {class} with a type for each of {template} in angle brackets, in `@param`, `@return` or `@var`.',
      'If any type will do, write `*` for it.',
    ],
  },
  {
    for: 'missingType.callable',
    meaning: '{type} does not say how it is called or what it returns.',
    fixes: ['Write its parameters and result in PHPDoc, in the form `callable(…): …`.'],
  },
  {
    for: 'phpDoc.parseError',
    meaning: '{tag} cannot be parsed, so PHPStan ignores it.',
    fixes: ['Write the type first, then the variable, then any description. Check that brackets are closed.'],
  },
  {
    for: 'phpDoc.phpstanTag',
    meaning: '{tag} looks like one of PHPStan’s tags, but is none.',
    fixes: ['Check the spelling, and that your PHPStan version has the tag.'],
  },
  {
    for: 'parameter.notFound',
    meaning: 'The PHPDoc speaks of {parameter}, but the signature has no such parameter.',
    fixes: ['Correct the name or delete the tag.'],
  },
  {
    for: '[parameter|return|property|classConstant].phpDocType',
    when: /^(?!.* overridden )/,
    meaning: 'The PHPDoc says {given}, which does not fit the declaration. PHPDoc may only narrow a native type.',
    fixes: [
      'Correct whichever is out of date. A class name without its `use` line is a common cause; a template needs a bound, as in `@template T of object`.',
    ],
  },
  {
    for: `[${WITH_TYPES}].unresolvableType [parameter|return|property].unresolvableNativeType generics.unresolvable`,
    meaning:
      'No value can have this type, or PHPStan cannot make sense of it. Typical are `int&string`, two unrelated classes joined by `&`, and a constant that does not exist.',
    fixes: ['Use `|` for “one or the other”, and check each name in the type.'],
  },
  {
    for: `[${WITH_TYPES}|generics].trait`,
    meaning: 'A trait is used as a type, but no object is ever an instance of a trait.',
    fixes: ['Use an interface that the trait’s users implement.'],
  },
  {
    for: 'varTag.[type|nativeType] phpstanApi.varTagAssumption',
    meaning:
      'The `@var` tag claims a type that conflicts with what PHPStan knows of the expression. A tag is trusted and never checked at run time.',
    fixes: [
      'Delete the tag, and correct the type where the value comes from. To narrow, check with `instanceof` or an `is_` function, or else `assert()`.',
    ],
  },
  {
    for: 'varTag.[differentVariable|variableNotFound|noVariable|multipleTags]',
    meaning: 'This `@var` tag does not point at exactly one variable of the statement below it.',
    fixes: ['Name the variable, and put the tag right above its assignment.'],
  },
  {
    for: 'varTag.misplaced',
    meaning: '`@var` describes a variable, property or constant, and does nothing here.',
    fixes: ['Remove it. On a function use `@param` or `@return`, on a class `@property`.'],
  },
  {
    for: 'conditionalType.[alwaysTrue|alwaysFalse]',
    meaning:
      'A conditional return type picks a branch for each call. By the parameter’s own type this condition always goes the same way, so one branch is dead.',
    fixes: ['Test for something that varies between calls, or write the one type that remains.'],
  },
  {
    for: 'conditionalType.subjectNotFound',
    meaning: 'A conditional return type can test a parameter or a template type, and {type} is neither.',
    fixes: ['Test a parameter with its `$`, or declare the template.'],
  },
  {
    for: 'assert.[alreadyNarrowedType|impossibleType]',
    meaning: 'A `@phpstan-assert` tag should narrow the declared type. This one changes nothing, or leaves nothing.',
    fixes: ['Assert a true subtype of the declared type, or remove the tag.'],
  },
  {
    for: 'assert.unknownExpr',
    meaning: 'The `@phpstan-assert` tag names a property or method that does not exist.',
    fixes: ['Correct the name.'],
  },
  {
    for: 'paramClosureThis.nonClosure param[Immediately|Later]InvokedCallable.nonCallable',
    meaning: 'The tag describes how a callback is called, but the parameter’s type does not fit it.',
    fixes: ['Declare the parameter as `Closure`, or remove the tag.'],
  },
  {
    for: 'mixin.nonObject',
    meaning: '`@mixin` borrows the members of a class, and this type is none.',
    fixes: ['Name the class that calls are forwarded to.'],
  },
  {
    for: 'selfOut.[static|type]',
    meaning:
      '`@phpstan-self-out` changes the type of `$this` after a call. It needs an instance method and a subtype of the class.',
    fixes: ['Write it as `@phpstan-self-out self<T>` on a method that is not static.'],
  },
  {
    for: 'typeAlias.[circular|duplicate|invalidName|invalidType|notFound]',
    meaning:
      'The type alias cannot be used. It needs a free name and a valid type that does not refer to itself, and an import must name a class that defines it.',
    fixes: ['Define an alias as `@phpstan-type Name type`, and import it as `@phpstan-import-type Name from Class`.'],
  },
  {
    for: 'requireExtends.[class|duplicate|enum|finalClass|interface|nonObject|onClass|onEnum|onInterface|onTrait|trait]',
    meaning: '`@phpstan-require-extends` goes once on an interface or trait, and names a class that can be extended.',
    fixes: ['Move or correct the tag. For a trait that needs an interface, use `@phpstan-require-implements`.'],
  },
  {
    for: 'requireImplements.[class|enum|interface|nonObject|onClass|onEnum|onInterface|onTrait|trait]',
    meaning: '`@phpstan-require-implements` goes on a trait, and names an interface.',
    fixes: ['Move or correct the tag. To require a class, use `@phpstan-require-extends`.'],
  },
  {
    for: 'class.[missingExtends|missingImplements]',
    meaning:
      'An interface or trait of {class} is only for subtypes of {parent}, as its `@phpstan-require-extends` or `@phpstan-require-implements` tag says.',
    fixes: ['Extend or implement {parent}, or stop using that interface or trait.'],
  },
  {
    for: 'sealed.[onEnum|onTrait]',
    meaning: '`@phpstan-sealed` lists the allowed subtypes, and only classes and interfaces have any.',
    fixes: ['Remove the tag.'],
  },
  {
    for: '[class|enum|interface|trait].disallowedSubtype',
    meaning: '{parent} is sealed, and {class} is not among its allowed subtypes.',
    fixes: ['Add it to the list in `@phpstan-sealed`, or do not inherit from that type.'],
  },

  {
    for: 'generics.variance',
    meaning:
      '{template} is used against its variance. A `@template-covariant` type may only come out of an object: if a `Collection<Cat>` can pass for a `Collection<Animal>`, it must not take in a `Dog`. A contravariant one may only go in.',
    fixes: [
      'Move the offending members to a subtype with a plain `@template`, and keep this type read-only.',
      'Or use a plain `@template`, and write `covariant` before the type argument where you only read.',
    ],
  },
  {
    for: '[function|method].variance',
    meaning: 'Variance is about how generic classes relate, so a function’s template cannot have one.',
    fixes: ['Use a plain `@template`.'],
  },
  {
    for: 'generics.callSiteVariance[Conflict|Redundant|NotAllowed]',
    meaning:
      '`covariant` or `contravariant` in a type argument is for templates that declare no variance of their own, and is not allowed in `@extends`, `@implements` or `@use`.',
    fixes: ['Remove the keyword.'],
  },
  {
    for: 'generics.notGeneric',
    meaning: '{class} has no `@template` tags, so it takes no type arguments.',
    fixes: ['Remove the `<...>`, or add `@template` to the class. For another package’s class, use a stub file.'],
  },
  {
    for: 'generics.[lessTypes|moreTypes]',
    meaning: '{type} has the wrong number of type arguments. {class} takes {template}.',
    fixes: ['Give one for each template, in order. Write `*` for one that does not matter.'],
  },
  {
    for: 'generics.[notSubtype|templateDefaultOutOfBounds]',
    meaning: 'The template has a bound (`T of ...`), and {given} is not within it.',
    fixes: ['Use a type within the bound. If you pass on a template of your own, give it the same bound.'],
  },
  {
    for: 'generics.[noParent|wrongParent|notCompatible]',
    meaning: 'The tag must repeat a direct parent with its type arguments, and this one does not.',
    fixes: ['Use `@extends` for `extends`, `@implements` for `implements`, and `@use` above a trait’s `use`.'],
  },
  {
    for: 'generics.interfaceConflict',
    meaning: 'The same generic interface is inherited twice, with different types for {template}.',
    fixes: ['Make the `@extends` and `@implements` tags agree.'],
  },
  {
    for: 'generics.[existingClass|existingTypeAlias] [method|methodTag|callable].shadowTemplate',
    meaning: 'The template’s name is already taken by a class, an alias or an outer template.',
    fixes: ['Rename it. If you meant the outer template, just remove this declaration.'],
  },
  {
    for: 'generics.traitBound',
    meaning: 'A template’s bound or default names a trait, and a trait is not a type.',
    fixes: ['Name a class or an interface.'],
  },
  {
    for: 'generics.notSupportedBound',
    meaning: 'PHPStan does not support this type as a template’s bound.',
    fixes: ['Use a wider bound, or none.'],
  },
  {
    for: 'generics.requiredTypeAfterOptional',
    meaning: 'A template without a default follows one that has a default.',
    fixes: ['Put templates with defaults last.'],
  },
  {
    for: 'method.templateTypeNotInParameter',
    meaning: '{template} appears in no parameter of {function}, so no call can determine it.',
    fixes: ['Use it in a parameter, or move it to the class.'],
  },
  { for: 'enum.generic', meaning: 'An enum cannot have templates.', fixes: ['Remove the `@template` tags.'] },

  {
    for: `impure.[${EFFECTS}]`,
    meaning: '{function} is marked pure, but here it has a side effect or depends on outside state.',
    fixes: ['Move that out of the function, or remove `@phpstan-pure`.'],
  },
  {
    for: `possiblyImpure.[${EFFECTS}]`,
    meaning: '{function} is marked pure, but does something that is not known to be.',
    fixes: ['Mark what it calls `@phpstan-pure` too (`pure-callable` for a callback), or remove the tag here.'],
  },
  {
    for: 'impure[Function|Method].pure',
    meaning: '{function} is marked impure, but has no side effects.',
    fixes: ['Remove `@phpstan-impure`.'],
  },
  {
    for: 'pure[Function|Method].[void|parameterByRef]',
    meaning:
      '{function} is marked pure, so its only effect may be its result. It cannot return `void` or take references.',
    fixes: ['Return the result, or remove `@phpstan-pure`.'],
  },
  {
    for: 'void.pure',
    meaning: '{function} returns nothing and has no side effects, so calling it does nothing.',
    fixes: ['Add the missing `return` or assignment, or delete it.'],
  },
];
