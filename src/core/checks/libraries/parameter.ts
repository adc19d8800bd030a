import { type Check, isAbsent, mismatch, PASS } from '../../config/typed/check-result.ts';
import { typeName } from '../../php/scalars.ts';
import type { Node } from '../../tree/node.ts';

const BUILT_IN = /^(?:string|int|float|bool|true|false|null|array|iterable|mixed)$/;

export function membersOf(type: string): string[] {
  return type.replace(/^\?(.*)/, '$1|null').split('|');
}

export function isBuiltIn(member: string): boolean {
  return BUILT_IN.test(member);
}

/** By the rules of `strict_types`: nothing is cast, but an int will do for a float. */
function accepts(member: string, value: Node): boolean {
  const type = typeName(value);
  if (member === 'true' || member === 'false') return value.kind === 'scalar' && value.value === (member === 'true');
  return (
    member === type ||
    member === 'mixed' ||
    `${member} ${type}` === 'float int' ||
    `${member} ${type}` === 'iterable array'
  );
}

/** A constructor's parameter, as khartir/typed-config fills it. */
export const parameter: Check = (value, { type = 'mixed', optional }) => {
  const members = membersOf(type);
  if (!value && optional) return { status: 'pass', usesDefault: true };
  if (value ? members.some((member) => accepts(member, value)) : members.includes('null') || type === 'mixed')
    return PASS;
  if (isAbsent(value) || members.every(isBuiltIn)) return mismatch(type, value);
  return { status: 'unknown', message: `becomes ${type} only through a resolver, which is PHP code` };
};
