import type { Node, Scalar, ScalarNode } from '../tree/node.ts';
import { cast } from './casts.ts';
import { Thrown } from './faults.ts';
import type { Names } from './names.ts';
import { parseNumeric } from './numbers.ts';
import { typeName } from './scalars.ts';
import type { TypeSyntax } from './syntax.ts';

/** `lenient` is how PHP's own functions are called outside `strict_types`: they also take null for a scalar. */
export type Typing = 'strict' | 'coercive' | 'lenient';

const SCALARS = ['int', 'float', 'string', 'bool'];
const BUILT_IN = /^(?:mixed|null|false|true|void|never|int|float|string|bool|array|iterable|callable|object)$/i;
const NO_OBJECT = /^(?:int|float|bool|true|false|null|array|void)$/;

/** The members of a type, with classes by their full name. */
export function membersOf(type: TypeSyntax, names: Names, self = 'object'): string[] {
  if (type.kind === 'uniontype') return type.types.flatMap((member) => membersOf(member, names, self));
  if (type.kind === 'typereference') return [type.name.toLowerCase()];
  if (type.kind !== 'name') return [type.kind === 'selfreference' ? self : 'object'];
  // php-parser takes some built-in types for class names, such as the one that backs an enum.
  return [BUILT_IN.test(type.name) ? type.name.toLowerCase() : names.className(type)];
}

function fits(value: Node, type: string): boolean {
  if (value.kind === 'unknown' || type === 'mixed' || type === typeName(value)) return true;
  // Which interfaces an object has, and whether it turns into text, is not checked.
  if (value.kind === 'opaque') return !NO_OBJECT.test(type);
  if (value.kind !== 'scalar') return type === 'iterable' || type === 'callable';
  if (value.type === 'string') return type === 'callable';
  return value.type === 'null' ? type === 'void' : value.type === 'bool' && type === String(value.value);
}

/** The scalar type that PHP converts a value to, if there is one. */
function coercedType(value: ScalarNode, types: readonly string[]): string | undefined {
  const number: Scalar | null = value.type === 'string' ? parseNumeric(value.value) : value;
  if (number?.type === 'float' && types.includes('float')) return 'float';
  const isInt = number && (number.type !== 'float' || (number.value >= -(2 ** 63) && number.value < 2 ** 63));
  return SCALARS.find((type) => types.includes(type) && (type === 'int' ? isInt : type !== 'float' || number));
}

/** What a parameter or return type makes of a value. `subject` names the value in the error. */
export function conform(value: Node, types: readonly string[], typing: Typing, subject: string): Node {
  if (types.some((type) => fits(value, type))) return value;
  if (value.kind === 'scalar' && (value.type !== 'null' || typing === 'lenient')) {
    const widened = value.type === 'int' && types.includes('float') ? 'float' : undefined;
    const type = widened ?? (typing === 'strict' ? undefined : coercedType(value, types));
    if (type) return cast(value, type, value);
  }
  const rule = typing === 'strict' ? ' This file declares strict_types.' : '';
  throw new Thrown(`${subject} must be of type ${types.join('|')}, but is ${typeName(value)}.${rule}`, 'TypeError');
}
