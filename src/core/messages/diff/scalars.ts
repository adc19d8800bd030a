import type { TypeNode, TypeOf } from '../types/tree.ts';
import { cannotTell, type Comparison, type Finding, finding, mismatch, nameOf, say, tooWide } from './finding.ts';

export function compareBools(expected: TypeNode, given: TypeNode): Finding[] {
  if (nameOf(expected) === 'bool' || nameOf(expected) === nameOf(given)) return [];
  return nameOf(given) === 'bool' ? tooWide(expected, given) : mismatch(expected, given);
}

export function compareFloats(expected: TypeNode, given: TypeNode): Finding[] {
  if (nameOf(expected) === 'float') return [];
  if (nameOf(given) === 'float') return tooWide(expected, given);
  if (expected.kind !== 'literal' || given.kind !== 'literal') return cannotTell(expected, given);
  return Number(expected.text) === Number(given.text) ? [] : mismatch(expected, given);
}

const MIN = -(2n ** 63n);
const MAX = 2n ** 63n - 1n;
const NAMED_RANGES = new Map<string, [bigint, bigint]>([
  ['positive-int', [1n, MAX]],
  ['non-negative-int', [0n, MAX]],
  ['negative-int', [MIN, -1n]],
  ['non-positive-int', [MIN, 0n]],
]);

function boundsOf(node: TypeNode): [bigint, bigint] {
  if (node.kind === 'literal') return [BigInt(node.text), BigInt(node.text)];
  if (node.kind === 'range')
    return [node.min === 'min' ? MIN : BigInt(node.min), node.max === 'max' ? MAX : BigInt(node.max)];
  return NAMED_RANGES.get(nameOf(node)) ?? [MIN, MAX];
}

/** Whether several ranges together leave none of the given one out. */
export function intsCover(expected: TypeNode[], given: TypeNode): boolean {
  const [low, high] = boundsOf(given);
  let next = low;
  for (const [from, to] of expected.map(boundsOf).toSorted((a, b) => Number(a[0] - b[0]))) {
    if (from <= next && to >= next) next = to + 1n;
  }
  return next > high;
}

export function compareInts(expected: TypeNode, given: TypeNode): Finding[] {
  if (intsCover([expected], given)) return [];
  const [[min, max], [low, high]] = [boundsOf(expected), boundsOf(given)];
  if (high < min || low > max) return mismatch(expected, given);
  const phrase =
    low < min ? say`${given} can be less than ${String(min)}.` : say`${given} can be more than ${String(max)}.`;
  return finding('too-wide', [expected, given], phrase);
}

/** For each kind of string that a value can be tested for: the test, and the kinds that are sure to pass it. */
const STRING_KINDS = new Map<string, { holds: (value: string) => boolean; impliedBy?: RegExp }>([
  [
    'non-empty-string',
    {
      holds: (value) => value !== '',
      impliedBy: /^(?:non-empty-.*|non-falsy|truthy|numeric|decimal-int|class|interface|trait|enum|callable)-string$/,
    },
  ],
  [
    'non-falsy-string',
    {
      holds: (value) => value !== '' && value !== '0',
      impliedBy: /^(?:truthy|class|interface|trait|enum|callable)-string$/,
    },
  ],
  [
    'numeric-string',
    {
      holds: (value) => /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(value),
      impliedBy: /^decimal-int-string$/,
    },
  ],
  [
    'lowercase-string',
    { holds: (value) => !/[A-Z]/.test(value), impliedBy: /^(?:non-empty-lowercase|decimal-int)-string$/ },
  ],
  [
    'uppercase-string',
    { holds: (value) => !/[a-z]/.test(value), impliedBy: /^(?:non-empty-uppercase|decimal-int)-string$/ },
  ],
  ['literal-string', { holds: () => true, impliedBy: /^non-empty-literal-string$/ }],
]);

export function stringValue(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\([\\'"])/g, '$1');
}

export function compareStrings(expected: TypeNode, given: TypeNode, { strictly }: Comparison): Finding[] {
  const [wanted, offered] = [nameOf(expected), nameOf(given)];
  if (wanted === 'string') return [];
  if (given.kind === 'literal') return compareWithLiteral(expected, given);
  if (wanted === offered) {
    if (expected.kind !== 'generic') return [];
    return given.kind === 'generic' ? strictly(expected.args[0]!, given.args[0]!) : tooWide(expected, given);
  }
  const kind = STRING_KINDS.get(wanted);
  if (kind?.impliedBy?.test(offered)) return [];
  if (offered === 'string' && wanted === 'class-string') {
    // Against class-string, PHPStan prints even a literal that names a class as `string`.
    return finding('lenient', [expected, given], say`${given} need not be ${expected}.`);
  }
  if (offered === 'string' || expected.kind === 'literal') return tooWide(expected, given);
  const isDecided = kind !== undefined || (wanted === 'class-string' && STRING_KINDS.has(offered));
  return isDecided
    ? finding('too-wide', [expected, given], say`${given} is not always ${expected}.`)
    : cannotTell(expected, given);
}

function compareWithLiteral(expected: TypeNode, given: TypeOf<'literal'>): Finding[] {
  const value = stringValue(given.text);
  const cutOff = () =>
    finding(
      'cut',
      [expected, given],
      say`PHPStan cut a string short, so ${given} cannot be checked against ${expected}.`,
    );
  if (expected.kind === 'literal') {
    const wanted = stringValue(expected.text);
    if (!expected.cut && !given.cut) return wanted === value ? [] : mismatch(expected, given);
    const agrees = (cut: boolean, short: string, other: string) => cut && other.startsWith(short.slice(0, -1));
    return agrees(expected.cut, wanted, value) || agrees(given.cut, value, wanted)
      ? cutOff()
      : mismatch(expected, given);
  }
  const name = nameOf(expected);
  const kind = STRING_KINDS.get(name);
  if (name === 'class-string' && !given.cut) {
    return finding(
      'hierarchy',
      [expected, given],
      say`${given} fits only if it is a subtype of ${expected}, and the message does not show the class hierarchy.`,
    );
  }
  if (!kind) return cannotTell(expected, given);
  // Escapes such as \n hide the real characters just as a cut does.
  const isPartlyHidden = given.cut || given.text[0] === '"';
  if (isPartlyHidden && /^(?:numeric|lowercase|uppercase)-/.test(name))
    return given.cut ? cutOff() : cannotTell(expected, given);
  return kind.holds(value) ? [] : mismatch(expected, given);
}
