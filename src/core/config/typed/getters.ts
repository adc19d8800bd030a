import { typeName } from '../../php/scalars.ts';
import { isList, type Node } from '../../tree/node.ts';
import { type Check, fail, isAbsent, mismatch, PASS, undecided, type CheckResult } from './check-result.ts';
import { capitalised, SCALAR_TYPES } from './model.ts';

/** A list, or a map with string keys, whose shape is right. Null if so. */
export function shapeFault(shape: 'list' | 'map', wanted: string, value: Node | undefined): CheckResult | null {
  if (value?.kind !== 'array') return mismatch(wanted, value);
  if (shape === 'list') {
    return isList(value) ? null : fail(`must be ${wanted}, but its keys are not 0, 1, 2 and so on`);
  }
  const numbered = value.entries.filter(({ key }) => typeof key === 'number');
  const certain = numbered.find((entry) => entry.value.kind !== 'unknown');
  if (certain) return fail(`has an integer key, which ${wanted} does not allow`, [certain.key]);
  return numbered.length > 0 ? undecided() : null;
}

function collection(shape: 'list' | 'map', type: string): Check {
  return (value) => {
    const fault = shapeFault(shape, shape === 'list' ? `list<${type}>` : `map<string, ${type}>`, value);
    if (fault?.status === 'fail' || value?.kind !== 'array') return fault!;
    const others = value.entries.filter((entry) => typeName(entry.value) !== type);
    const wrong = others.find((entry) => entry.value.kind !== 'unknown');
    if (wrong) return mismatch(type, wrong.value, [wrong.key]);
    return others[0] ? undecided([others[0].key]) : PASS;
  };
}

/** The 20 getters of alexkart/typed-registry. They cast nothing, and take missing for null. */
export const GETTERS = new Map(
  SCALAR_TYPES.flatMap((type): [string, Check][] => {
    const name = capitalised(type);
    const fits = (value: Node | undefined) => value !== undefined && typeName(value) === type;
    return [
      [`get${name}`, (value) => (fits(value) ? PASS : mismatch(type, value))],
      [`getNullable${name}`, (value) => (fits(value) || isAbsent(value) ? PASS : mismatch(`${type} or null`, value))],
      [`get${name}Or`, (value) => (fits(value) ? PASS : fallBack(type, value))],
      [`get${name}List`, collection('list', type)],
      [`get${name}Map`, collection('map', type)],
    ];
  }),
);

function fallBack(type: string, value: Node | undefined): CheckResult {
  const message = isAbsent(value) ? undefined : `is ${typeName(value!)}, not ${type}, so it is ignored`;
  return { status: 'pass', usesDefault: true, message };
}
