// PHPStan's tip follows a mismatch inwards, one shape's key after another, as in
// "Offset 'a' (array{b: int}) does not accept type array{b: null}: Offset 'b' (int) does not accept type null."
// Each such line is a trail. A union gives one for each of its members.
import { readTypeAt } from '../types/parse-type.ts';
import type { TypeNode } from '../types/tree.ts';
import { stringValue } from './scalars.ts';

export interface Trail {
  /** The keys and properties that lead to the fault, outermost first. */
  keys: string[];
  /** The two types at the last key, in the text that the tip was read from. */
  types: { expected: TypeNode; given: TypeNode } | null;
  /** What the tip says of the last key, where it gives no types for it. */
  lack: 'missing' | 'optional' | null;
  /** The class whose template the tip calls not covariant. */
  invariantClass: string | null;
}

const KEY = String.raw`'(?:[^'\\]|\\.)*'|-?\d+`;
const UNION_MEMBER = /(?:• |Type #\d+ from the union: )+/y;
const OFFSET = new RegExp(String.raw`Offset (${KEY}) \(|Property \(\$(\w+)\) type `, 'y');
const REFUSES = /\)? does not accept type /y;
const LACK = new RegExp(String.raw`(?:Array|.+?) (does|might) not have (?:offset (${KEY})|property \$(\w+))\.`, 'y');
const NOT_COVARIANT = /Template type \S+ on class (\S+) is not covariant/y;

/** The trails of the tip that starts at `start` in the text. */
export function readTrails(text: string, start: number): Trail[] {
  const trails: Trail[] = [];
  let at = start;
  for (const line of text.slice(start).split('\n')) {
    const trail = readTrail(text, at);
    if (trail.keys.length > 0 || trail.invariantClass !== null) trails.push(trail);
    at += line.length + 1;
  }
  return trails;
}

function readTrail(text: string, start: number): Trail {
  const trail: Trail = { keys: [], types: null, lack: null, invariantClass: null };
  let at = start;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  }
  function takeType(): TypeNode | null {
    const type = readTypeAt(text, at);
    at = type?.end ?? at;
    return type;
  }

  take(UNION_MEMBER);
  for (let step; (step = take(OFFSET));) {
    trail.keys.push(step[2] ?? keyOf(step[1]!));
    const expected = takeType();
    const given = take(REFUSES) && takeType();
    trail.types = expected && given && { expected, given };
    if (!take(/: /y)) return trail;
    take(UNION_MEMBER);
  }
  trail.invariantClass = take(NOT_COVARIANT)?.[1] ?? null;
  const lack = take(LACK);
  if (!lack) return trail;
  const keys = [...trail.keys, lack[3] ?? keyOf(lack[2]!)];
  return { ...trail, keys, types: null, lack: lack[1] === 'does' ? 'missing' : 'optional' };
}

function keyOf(written: string): string {
  return written.startsWith("'") ? stringValue(written) : written;
}
