// Advice for a class, property or method that is not found. For a member, it depends most on whether the class has magic ones.
import type { Situation, Step } from '../catalogue/entry.ts';
import { isPlainClass, membersOf } from '../fit.ts';
import { CHECK_IN_THE_BODY } from './guards.ts';

const MODEL = /^Illuminate\\(?:Database\\Eloquent\\(?:Model|Relations\\(?:Morph)?Pivot)|Foundation\\Auth\\User)$/;
const RESOURCE = /^Illuminate\\Http\\Resources\\Json\\/;

const NOT_DECLARED =
  'Do not declare it as a real property: that switches `__get()` off for this name, and the value is lost.';
const IN_A_SUBCLASS =
  'If only a subclass has it, declare that subclass where the object comes from, or check for it with `instanceof`.';

/** Whether the class descends from one that fits `parent`. Without the project, its own name has to tell. */
function isA({ slots, code: { owner } }: Situation, parent: RegExp, usualName: RegExp): boolean {
  if (owner?.ancestors.some((name) => parent.test(name))) return true;
  return !owner?.isWhole && usualName.test(slots.get('class') ?? '');
}

/** For a type that is not one class, whose members all have to have it. */
function stepsForLooseType({ slots, code }: Situation): Step[] | null {
  const type = slots.get('class') ?? '';
  if (type === 'object')
    return [['Declare the object’s class where it comes from, or check for it with `instanceof`.']];
  if (membersOf(type).length === 1) return null;
  const where = code.value?.changesWithLoop
    ? CHECK_IN_THE_BODY
    : 'Do so in an `if` of its own, after the value is assigned.';
  return [[`Every class in {class} has to have it. Check with \`instanceof\` for those that do. ${where}`]];
}

export function undefinedProperty(situation: Situation): Step[] {
  const { slots, code } = situation;
  const { owner } = code;
  const className = slots.get('class') ?? '';
  const loose = stepsForLooseType(situation);
  if (loose) return loose;
  if (MODEL.test(className)) {
    return [
      [
        'PHPStan does not know which model this is. Give the relation or query that it comes from its type arguments in `@return`.',
      ],
    ];
  }
  if (isA(situation, RESOURCE, /\\Http\\Resources\\/)) {
    const sample = owner?.model === undefined ? undefined : `/** @mixin \\${owner.model} */`;
    return [
      ['A resource passes reads on to its model. Name that model in a `@mixin` tag above {class}.', sample],
      [NOT_DECLARED],
    ];
  }
  if (isA(situation, MODEL, /\\Models\\/)) return stepsForModel(situation);
  if (owner?.members.includes('__get()')) {
    const where = owner.isOwn ? 'above the class' : 'in a stub file, as the class is a package’s';
    return [
      [`{class} has \`__get()\`. Document {property} and its type with a \`@property\` tag ${where}.`],
      [NOT_DECLARED],
    ];
  }
  if (owner?.isInterface) {
    return [
      [
        'An interface does not have its classes’ properties. Add a getter to {class}, or declare the concrete class where the object comes from.',
      ],
      ['If a base class provides it through `__get()`, give the interface `@property` and `@phpstan-require-extends`.'],
    ];
  }
  if (owner && !owner.isOwn) return [['Check the spelling, and that the installed version has it.'], [IN_A_SUBCLASS]];
  if (owner?.isWhole)
    return [['Check the spelling. If {class} should have {property}, declare it there.'], [IN_A_SUBCLASS]];
  return [
    [
      'Check the spelling. If {class} has `__get()`, document {property} with a `@property` tag; declare it only if the class has none.',
    ],
    [IN_A_SUBCLASS],
    ['On an interface, `@property` alone is not trusted. Name the base class in `@phpstan-require-extends`.'],
  ];
}

function stepsForModel({ slots, code }: Situation): Step[] {
  const isRelation = code.owner?.members.includes(`${slots.get('property')?.slice(1)}()`);
  const first = isRelation
    ? '{class} has a method of this name. If that is a relation or an accessor, give it a return type with its type arguments, so that Larastan sees the property.'
    : 'Eloquent provides columns at run time. Add a `@property` tag with the type of {property} above {class}.';
  return [[first], [NOT_DECLARED], ['Larastan finds columns by itself, if it can read the migration or schema dump.']];
}

/** For a class that PHPStan cannot find, though the project declares it. */
export function classOutOfSight({ code: { owner } }: Situation): Step[] {
  if (!owner?.isOwn || owner.isTrait) return [];
  return [
    [
      'Your project declares {class}, so PHPStan does not see its file. If `excludePaths` names the file, move that entry under `excludePaths.analyse`; otherwise add the file to `scanFiles`.',
    ],
  ];
}

export function undefinedMethod(situation: Situation): Step[] {
  const { owner } = situation.code;
  const loose = stepsForLooseType(situation);
  if (loose) return loose;
  const magic: Step = ['If `__call()` provides it, document it with a `@method` tag above the class.'];
  if (owner?.members.some((name) => /^__call(?:Static)?\(\)$/.test(name))) return [magic, [IN_A_SUBCLASS]];
  const mayEdit = owner?.isOwn ?? isPlainClass(situation.slots.get('class') ?? '');
  return [
    [`Check the spelling. ${IN_A_SUBCLASS}`],
    ...(mayEdit ? [['If every subclass has the method, and {class} is yours, declare it there.'] as const] : []),
    ...(owner?.isWhole ? [] : [magic]),
  ];
}
