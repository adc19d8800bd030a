import { classOutOfSight, undefinedMethod, undefinedProperty } from '../advisers/members.ts';
import type { Entry } from './entry.ts';

const CHECK_THE_NAME =
  'Check the spelling and the `use` line. Without one, a name is looked up in the current namespace, in PHPDoc too.';

const DISCOVER = 'If it is declared outside Composer’s autoloading, list its folder under `scanDirectories`.';

/** Things that are not found, not visible, not used or not set. */
export const SYMBOL_ENTRIES: Entry[] = [
  {
    for: 'class.notFound [parameter|return|property|varTag].trait',
    when: / has invalid (?:return )?type /,
    meaning:
      '{class} is used as a type, but PHPStan knows no such class or interface. A trait does not count: no object is an instance of one.',
    fixes: [CHECK_THE_NAME, 'For a trait, use an interface that its users implement.', DISCOVER],
  },
  {
    for: '[class|interface|trait|attribute].notFound',
    meaning: 'PHPStan cannot find {class}, so it can check nothing that depends on it.',
    fixes: [
      classOutOfSight,
      CHECK_THE_NAME,
      'If it belongs to a package, install that where PHPStan runs, and run `composer dump-autoload`.',
      DISCOVER,
    ],
  },
  {
    for: 'function.notFound',
    meaning: 'PHPStan cannot find {function}. If it is missing at run time too, the call throws an `Error`.',
    fixes: [
      'Check the spelling and namespace, and that the package or PHP extension that has it is installed where PHPStan runs.',
      DISCOVER,
      'For an optional function, guard the call with `function_exists()`.',
    ],
  },
  {
    for: 'constant.notFound',
    meaning:
      'PHPStan cannot find {constant}. It does not run your code, so it may miss a `define()` that happens at run time.',
    fixes: [
      'Check the spelling. For an optional constant, guard with `defined()`.',
      'Define it in a file under `bootstrapFiles`, which PHPStan runs first. List it under `dynamicConstantNames` too if its value varies.',
    ],
  },
  {
    for: '[method|staticMethod].notFound',
    meaning:
      'PHPStan cannot find {method} on {class}. The object may be of a subclass that has it, but its declared type does not say so.',
    fixes: [undefinedMethod],
  },
  {
    for: 'property.notFound',
    meaning:
      'PHPStan cannot find {property} on {class}. Unless `__get()` provides it, reading it gives a warning and null, and creating it by assignment is deprecated since PHP 8.2.',
    fixes: [undefinedProperty],
  },
  {
    for: 'staticProperty.notFound',
    meaning: '{class} does not declare the static {property}, so PHP throws an `Error`.',
    fixes: ['Check the spelling. If only subclasses have it, declare it in {class} too.'],
  },
  {
    for: 'classConstant.notFound',
    meaning: '{class} does not declare {constant}.',
    fixes: [
      'Check the spelling; these names are case-sensitive. If only subclasses define it, declare it in the parent too.',
    ],
  },
  {
    for: '[class|interface|trait|enum|function|method|staticMethod].nameCase',
    meaning:
      'The name is written in another letter case than where it is declared. PHP tolerates that, but an autoloader on a case-sensitive file system does not find such a class.',
    fixes: ['Write it exactly as it is declared.'],
  },
  {
    for: 'class.prefixed',
    meaning: '{class} is a renamed copy from inside a tool’s PHAR. It does not exist in your application.',
    fixes: ['Remove the prefix from the `use` line; an editor probably completed the wrong class.'],
  },
  {
    for: 'class.noParent [parameter|return].noParent',
    meaning: '`parent` is used in a class that has none.',
    fixes: [
      'Remove it or add the `extends`. If the class does extend something that PHPStan cannot find, fix that error first.',
    ],
  },
  {
    for: 'outOfClass.[self|static|parent]',
    meaning: '`self`, `static` and `parent` only have a meaning inside a class.',
    fixes: ['Write the class’s name.'],
  },
  {
    for: '[include|includeOnce|require|requireOnce].fileNotFound',
    meaning:
      'PHPStan finds no file at {path}. A relative path depends on the working directory and `include_path`, which may differ at run time.',
    fixes: ['Check the path, and start it with `__DIR__`, so that it does not depend on the working directory.'],
  },
  {
    for: '[method|staticMethod|property|staticProperty|classConstant].[private|protected] new.[privateConstructor|protectedConstructor] callable.inaccessibleMethod',
    meaning:
      'The member is not visible from here. `private` allows only the declaring class, and `protected` also its relatives.',
    fixes: [
      'Go through the class’s public methods, such as a getter or a named constructor. Widen the visibility only if the member is meant for outside use.',
    ],
  },
  {
    for: 'assign.[property|staticProperty][Private|Protected]Set property.assignByRef',
    meaning: 'The property cannot be written from here, and taking a reference counts as writing.',
    fixes: ['Change it through a method of its class.'],
  },
  {
    for: 'assign.propertyReadOnly',
    meaning: '{property} can only be read: it is declared with `@property-read`, or has only a get hook.',
    fixes: ['Change what it is computed from, or declare it writable.'],
  },
  {
    for: 'property.writeOnly',
    meaning: '{property} can only be written: it is declared with `@property-write`, or has only a set hook.',
    fixes: ['Read the value elsewhere, or declare the property readable.'],
  },
  {
    for: 'staticClassAccess.private[Constant|Method|Property]',
    meaning: '`static::` may name a subclass, and the private {member} cannot be reached through one.',
    fixes: ['Use `self::`, or make the class `final`.'],
  },
  {
    for: 'variable.undefined',
    when: /might not|possibly/,
    meaning: '{variable} is assigned on some of the paths that lead here, but not on all.',
    fixes: [
      'Assign it on every path, or give it a starting value of the same type before the branch, loop or `try`.',
      'In a template or included file that gets it from outside, declare its type in a `@var` tag at the top.',
    ],
  },
  {
    for: '[variable.undefined|unset.variable]',
    meaning: '{variable} is not assigned on any path that leads here.',
    fixes: [
      'Check the spelling. A closure sees outer variables only through `use`, and a static method has no `$this`.',
    ],
  },
  {
    for: 'closure.unusedUse',
    meaning: 'The closure imports {variable} and never uses it.',
    fixes: ['Remove it from `use (...)`.'],
  },
  {
    for: 'closure.use[Duplicate|SuperGlobal|This]',
    meaning:
      'This variable cannot or need not be imported: a closure already has `$this`, the superglobals and its own parameters.',
    fixes: ['Remove it from `use (...)`, or rename the parameter that clashes.'],
  },
  {
    for: 'constructor.unusedParameter',
    meaning: 'The constructor takes {parameter} and does nothing with it.',
    fixes: ['Remove the parameter, or store it by adding `private readonly` before it.'],
  },
  {
    for: '[method|property|classConstant].unused',
    meaning: 'This private member is not used anywhere in its class.',
    fixes: ['Delete it. If a framework reaches it by reflection, install that framework’s PHPStan extension.'],
  },
  {
    for: 'property.[onlyWritten|neverRead]',
    meaning: '{property} is given a value that nothing reads.',
    fixes: [
      'Delete it and its assignments, or add the missing use. If an ORM or serializer reads it, install that library’s PHPStan extension.',
    ],
  },
  {
    for: 'property.[onlyRead|neverWritten]',
    meaning: '{property} is read, but nothing gives it a value.',
    fixes: [
      'Assign it in the constructor. If an ORM or serializer fills it, install that library’s PHPStan extension.',
    ],
  },
  {
    for: 'trait.unused',
    meaning: 'A trait is analysed only as part of a class that uses it, and no analysed class uses {class}.',
    fixes: ['Delete it. If it is for others to use, use it in a test class and include the tests in `paths`.'],
  },
  {
    for: 'property.uninitialized[|Readonly|ReadonlyByPhpDoc]',
    meaning: '{property} may have no value yet. Reading a typed property before it is assigned throws an `Error`.',
    fixes: [
      'Assign it on every path of the constructor, before it is read.',
      'If a method such as `setUp()` plays the constructor’s part, list that under `additionalConstructors`.',
    ],
  },
  {
    for: 'property.readOnly[|ByPhpDoc]Assign[ByRef|NotInConstructor|NotOnThis|OutOfClass] [assign|unset].readOnlyProperty[|ByPhpDoc]',
    meaning:
      '{property} is readonly. PHPStan allows one plain assignment, on `$this`, in the constructor of the class that declares it.',
    fixes: [
      'Pass the value to the constructor; to change it, build a new object. If it has to change in place, it is not readonly.',
    ],
  },
  {
    for: 'unset.[hookedProperty|possiblyHookedProperty]',
    meaning:
      'A property with hooks cannot be unset, and a subclass can add hooks to any property that is not private or final.',
    fixes: ['Assign null instead, or make the property or class `final`.'],
  },
  {
    for: 'new.static',
    meaning: '`new static()` may build a subclass, and a subclass may have a constructor with other parameters.',
    fixes: [
      [
        'Put this above the class, to have PHPStan hold subclasses to the signature.',
        '/** @phpstan-consistent-constructor */',
      ],
      'If it is not meant to have subclasses, make the class `final`.',
    ],
  },
  {
    for: 'new.staticInAbstractClassStaticMethod',
    meaning: 'Called on the abstract {class} itself, {method} would try to instantiate it.',
    fixes: ['Move the method to the concrete classes, or make it abstract.'],
  },
  {
    for: 'new.[abstract|interface|enum]',
    meaning: '{class} cannot be instantiated.',
    fixes: ['Create a concrete class that extends or implements it. For an enum, use a case or `from()`.'],
  },
  {
    for: '[new|attribute].noConstructor',
    meaning: '{class} has no constructor, so these arguments go nowhere.',
    fixes: [
      'Remove the arguments, or add a constructor. If it inherits one from a class that PHPStan cannot find, fix that first.',
    ],
  },
];
