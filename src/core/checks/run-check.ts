import { type Check, fail, isAbsent, PASS, undecided, type CheckResult } from '../config/typed/check-result.ts';
import { GETTERS } from '../config/typed/getters.ts';
import { defaultTypeOf, type Expectation } from '../config/typed/model.ts';
import { CASTING_GETTERS } from '../presets/laravel/casting-getters.ts';
import { type Node, stringOf } from '../tree/node.ts';
import { ACCESSORS } from './libraries/accessors.ts';
import { parameter } from './libraries/parameter.ts';
import { TYPED_VALUES } from './libraries/typed-values.ts';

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
export function runCheck(expectation: Expectation, value: Node | undefined): CheckResult {
  if (value?.kind !== 'unknown') return CHECKS.get(expectation.check)!(value, expectation);
  // A getter with a default takes anything.
  return defaultTypeOf(expectation.check) ? PASS : undecided();
}
