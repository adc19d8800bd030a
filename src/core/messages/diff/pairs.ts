import { partsOf } from '../parts.ts';
import type { TypeNode } from '../types/tree.ts';
import { nameOf } from './finding.ts';

/** `accepts` is passing a value, where an int will do for a float. `subtype` and `same` compare declarations. */
export type Relation = 'accepts' | 'subtype' | 'same';

export interface TypePair {
  /** What the ranges count in: the message, followed by the expected type if it gives that only in words. */
  text: string;
  expected: TypeNode;
  given: TypeNode;
  relation: Relation;
  /** What to call the expected and the given type. */
  labels: readonly [string, string];
}

type Form = [pattern: string, relation: Relation, expectedLabel: string, givenLabel: string];

/** In a pattern, `{E}` and `{G}` are the two types and `{T}` is any other. The first that matches is taken. */
const FORMS: Form[] = [
  ['expects (?:key type |value type |delegated {T} type )?{E}, {G} given', 'accepts', 'Expected', 'Given'],
  ['expects {E}, (?:but )?(?:possibly different type |parent type )?{G} provided', 'accepts', 'Expected', 'Given'],
  ['is expected to be {E} by placeholder .*, {G} given', 'accepts', 'Expected', 'Given'],
  ['should return {E} but returns {G}', 'accepts', 'Declared', 'Returned'],
  ['\\({E}\\) does not accept (?:default value of type |value )?{G}', 'accepts', 'Declared', 'Assigned'],
  ['^{E} does not accept {G}', 'accepts', 'Holds', 'Assigned'],
  ['^Default value of .*?\\({G}\\) of .* is incompatible with type {E}', 'accepts', 'Declared', 'Default'],
  ['with type {E} is incompatible with value {G}', 'subtype', 'PHPDoc', 'Value'],
  ['value {G} does not match the "{E}" type', 'subtype', 'Backing type', 'Value'],
  ['with type {G} is (?:incompatible with|not subtype of) native type {E}', 'subtype', 'Native', 'PHPDoc'],
  ['with type {G} is not subtype of type {E}', 'subtype', 'Inferred', 'PHPDoc'],
  ['^(?:Default type|Type) {G} in .* is not subtype of (?:template|bound) type {E}', 'subtype', 'Bound', 'Given'],
  ['type {G} (?:of .* )?is not subtype of {E}', 'subtype', 'Expected', 'Given'],
  ['[Tt]ype {E} of set hook .* not contravariant with (?:native )?type {G}', 'subtype', 'Hook', 'Property'],
  [
    '\\({E}\\) of method .* (?:contravariant|compatible) with parameter [^(]*\\({G}\\)',
    'subtype',
    'Override',
    'Parent',
  ],
  ['[Tt]ype {E} of .* not contravariant with (?:\\w+ )?type {G}', 'subtype', 'Override', 'Parent'],
  ['[Tt]ype \\(?{G}\\)? of .* (?:covariant|compatible) with (?:\\w+ )*type \\(?{E}', 'subtype', 'Parent', 'Override'],
  ['[Tt]ype {G} of .* not the same as (?:\\w+ )?type {E}', 'same', 'Parent', 'Override'],
  ['\\({G}\\) overriding constant .* should have the same native type {E}', 'same', 'Trait', 'Override'],
  ["as {G} but it's already specified as {E}", 'same', 'Inherited', 'Given'],
  ['^Expected (?:native )?type {E}, actual: {G}', 'same', 'Expected', 'Actual'],
  ['^Expected subtype of {E}, actual: {G}', 'subtype', 'Expected', 'Actual'],
];

/** A sentence is matched with each of its types replaced by its number between two NULs. */
function compile(pattern: string): RegExp {
  return new RegExp(pattern.replace(/\{([EG])\}/g, '\0(?<$1>\\d+)\0').replace('{T}', '\0\\d+\0'), 's');
}

const MATCHERS = FORMS.map(([pattern, relation, ...labels]) => ({ pattern: compile(pattern), relation, labels }));

const IN_WORDS: [RegExp, string][] = [
  [compile('^Only booleans are allowed in .*, {G} given'), 'bool'],
  [compile('^Only iterables can be unpacked, {G} given'), 'iterable'],
  [compile('^Argument of an invalid type {G} .*, only iterables are supported'), 'iterable'],
  [compile('(?:must|can only) be a string, (?:but )?{G} (?:was )?given'), 'string'],
];

// No sentence of PHPStan's comes near this once its types are taken out.
const LONGEST_SENTENCE = 2_000;
const CONTAINERS = /^(?:array|ArrayAccess|ArrayObject|ArrayIterator|SplObjectStorage|SplFixedArray|WeakMap)$/;

/** The expected and the given type, if the message holds one up against the other. */
export function pairOf(message: string): TypePair | null {
  const types: TypeNode[] = [];
  let sentence = '';
  let at = 0;
  for (const { kind, type, start, end } of partsOf(message)) {
    sentence +=
      message.slice(at, start).replaceAll('\0', ' ') + (kind === 'type' ? `\0${types.push(type!) - 1}\0` : '…');
    at = end;
  }
  sentence += message.slice(at).replaceAll('\0', ' ');
  if (sentence.length > LONGEST_SENTENCE) return null;

  for (const { pattern, relation, labels } of MATCHERS) {
    const found = pattern.exec(sentence)?.groups;
    if (!found) continue;
    const given = types[Number(found.G)]!;
    // A message that was copied without its end has half a type, of which only the name was read.
    if (/[<{(]/.test(message[given.end] ?? '')) return null;
    const expected = whatMustFit(types[Number(found.E)]!, given, labels[0], sentence);
    return expected && { text: message, expected, given, relation, labels };
  }
  for (const [pattern, type] of IN_WORDS) {
    const given = types[Number(pattern.exec(sentence)?.groups?.G)];
    if (!given) continue;
    const text = `${message} Expected: ${type}`;
    const expected: TypeNode = { kind: 'name', name: type, start: text.length - type.length, end: text.length };
    return { text, expected, given, relation: 'subtype', labels: ['Expected', 'Given'] };
  }
  return null;
}

/** Some rules print more, or less, than the type that they check against. */
function whatMustFit(printed: TypeNode, given: TypeNode, label: string, sentence: string): TypeNode | null {
  if (label === 'Bound' && printed.kind === 'template') return printed.bound;
  // A method with no return type is printed as returning `mixed`, so the two look alike.
  if (sentence.includes(' tentative ') && nameOf(printed) === 'mixed') return null;
  if (label === 'Holds')
    return printed.kind === 'generic' && CONTAINERS.test(printed.name) ? printed.args.at(-1)! : null;
  // `%s` takes whatever can be cast to a string, so one member of a union cannot be blamed.
  const isLoose = printed.kind === 'name' && printed.name === 'string' && sentence.includes(' by placeholder ');
  return isLoose && given.kind === 'union' ? null : printed;
}
