import { type Check, fail, mismatch, PASS, undecided } from '../../config/typed/check-result.ts';
import { shapeFault } from '../../config/typed/getters.ts';
import { ACCESSOR_TYPES } from '../../config/typed/model.ts';
import { typeName } from '../../php/scalars.ts';
import { firstUnknown, isNull } from '../../php/values.ts';
import { scalarNode } from '../../tree/build.ts';
import type { Key, Node } from '../../tree/node.ts';

const NOT_SET = fail('is not set, and a missing key is not the same as null');

function accessor(type: string, isNullable: boolean): Check {
  const wanted = `${type === 'list' || type === 'hash' ? 'a ' : ''}${type}${isNullable ? ' or null' : ''}`;
  return (value, { assertions = true }) => {
    if (!value) return NOT_SET;
    if (typeName(value) === type || (isNullable && isNull(value))) return PASS;
    // Without assertions only PHP's return types are left, which know no lists and widen an int.
    if (type === 'list' || type === 'hash') {
      if (!assertions && value.kind === 'array') return PASS;
      return shapeFault(type === 'list' ? 'list' : 'map', wanted, value) ?? PASS;
    }
    if (assertions || type !== 'float' || value.kind !== 'scalar' || value.type !== 'int')
      return mismatch(wanted, value);
    return { status: 'pass', result: scalarNode(value, { type, value: Number(value.value) }) };
  };
}

function findDottedKey(node: Node): Key[] | undefined {
  for (const { key, value } of node.kind === 'array' ? node.entries : []) {
    const below = String(key).includes('.') ? [] : findDottedKey(value);
    if (below) return [key, ...below];
  }
  return undefined;
}

/** Whether the library would take this array at all. */
const construct: Check = (value) => {
  const fault = shapeFault('map', 'a hash', value);
  if (!value || fault?.status === 'fail') return fault!;
  const dotted = findDottedKey(value);
  if (dotted) return fail('has a dot in its name, which no dotted path can reach', dotted);
  return firstUnknown(value) ? undecided() : PASS;
};

/** The accessors of timdev/typed-config. */
export const ACCESSORS = new Map<string, Check>([
  ...ACCESSOR_TYPES.flatMap((type): [string, Check][] => [
    [type, accessor(type, false)],
    [`nullable.${type}`, accessor(type, true)],
  ]),
  ['mixed', (value) => (value ? PASS : NOT_SET)],
  ['construct', construct],
]);
