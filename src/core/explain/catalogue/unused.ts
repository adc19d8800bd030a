import { UNUSED_VALUES } from '../options.ts';
import type { Entry } from './entry.ts';

/** Values and parameters that nothing reads, which PHPStan 2.3 finds. */
export const UNUSED_ENTRIES: Entry[] = [
  {
    for: 'foreach.[unusedKey|keyOverwritten]',
    meaning: 'The loop does not use the key that it puts in {variable}.',
    fixes: ['Check that the body uses the right variable. Otherwise take the key out of the `foreach`.'],
  },
  {
    for: 'foreach.[unusedValue|valueOverwritten]',
    meaning: 'The loop does not use the value that it puts in {variable}.',
    fixes: ['Check that the body uses the right variable. If it only counts the rounds, start the name with `_`.'],
  },
  {
    for: UNUSED_VALUES,
    when: / only flows into /,
    meaning: 'The value in {variable} is only used to compute other values that nothing uses.',
    fixes: ['Add the use that is missing, or remove the whole computation. Keep any call that has side effects.'],
  },
  {
    for: UNUSED_VALUES,
    meaning: 'Nothing reads the value that {variable} gets here.',
    fixes: ['Look for a later line that should use it. Otherwise remove it, but keep any call that has side effects.'],
  },
  {
    for: 'assign.redundant',
    meaning: '{variable} is already {type} here, so the assignment changes nothing.',
    fixes: ['Check that this is the value that you mean. Otherwise remove the assignment.'],
  },
  {
    for: '[function|method].unusedParameter [function|method|constructor].unusedParameterFlow',
    meaning: '{parameter} has no effect on what the function does.',
    fixes: ['Add the use that is missing, or remove the parameter and its argument in every call.'],
  },
  {
    for: 'closure.unusedUseFlow',
    meaning: 'The closure uses {variable} only to compute values that nothing uses.',
    fixes: ['If the change should be seen outside, import it with `&`. Otherwise remove it.'],
  },
];
