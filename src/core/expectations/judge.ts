import { type Node, stringOf } from '../formats/node.ts';
import { ACCESSORS } from './checks/accessors.ts';
import { parameter } from './checks/parameter.ts';
import { GETTERS } from './checks/registry.ts';
import { CASTING_GETTERS } from './checks/typed-env.ts';
import { TYPED_VALUES } from './checks/typed-values.ts';
import { defaultTypeOf, type Expectation } from './model.ts';
import { type Check, fail, isAbsent, PASS, undecided, type Verdict } from './verdict.ts';

const required: Check = (value) => {
  if (isAbsent(value)) return fail(`is required, but is ${value ? 'null' : 'not set'}`);
  return stringOf(value) === '' ? fail('is required, but is empty') : PASS;
};

const CHECKS = new Map([
  ...GETTERS,
  ...CASTING_GETTERS,
  ...ACCESSORS,
  ...TYPED_VALUES,
  ...Object.entries({ required, parameter }),
]);

/** `value` is undefined where the key or variable is not set. */
export function judge(expectation: Expectation, value: Node | undefined): Verdict {
  if (value?.kind !== 'unknown') return CHECKS.get(expectation.check)!(value, expectation);
  // A getter with a default takes anything.
  return defaultTypeOf(expectation.check) ? PASS : undecided();
}
