import type { WordingRow } from './wording.ts';

const OUTCOMES = [
  'is never read',
  'is never read before being overwritten',
  'only flows into values that are never used',
];
const FLOWS = 'that only flows into values that are never used.';

/** A row for each of the three outcomes, whose identifiers are given in the same order. */
function byOutcome(opening: string, ...identifiers: [string, string, string]): WordingRow[] {
  return identifiers.map((identifier, index) => [identifier, `${opening} ${OUTCOMES[index]}.`]);
}

/** Values and parameters that nothing reads, which PHPStan 2.3 finds. */
// oxfmt-ignore
export const UNUSED_WORDINGS: WordingRow[] = [
  ['variable.unused', 'Variable {variable} is never read.'],
  ['assign.redundant', '[Variable|Offset] {variable} is assigned value {type} but it already has that value.'],
  ...byOutcome('Value assigned to [variable |]{variable}', 'assign.unused', 'assign.overwritten', 'assign.unusedFlow'),
  ...byOutcome('Value of [variable |]{variable} after ++', '[pre|post]Inc.unused', '[pre|post]Inc.overwritten', '[pre|post]Inc.unusedFlow'),
  ...byOutcome('Value of [variable |]{variable} after --', '[pre|post]Dec.unused', '[pre|post]Dec.overwritten', '[pre|post]Dec.unusedFlow'),
  ...byOutcome('Offset {offset} of array assigned to variable {variable}', 'array.unusedOffset', 'array.offsetOverwritten', 'array.unusedOffsetFlow'),
  ...byOutcome('Foreach value variable {variable}', 'foreach.unusedValue', 'foreach.valueOverwritten', 'foreach.unusedValueFlow'),
  ...byOutcome('Foreach key variable {variable}', 'foreach.unusedKey', 'foreach.keyOverwritten', 'foreach.unusedKeyFlow'),
  ['catch.unusedVariableFlow', `Catch variable {variable} ${OUTCOMES[2]}.`],
  ['closure.unusedUseFlow', `Anonymous function has a use {variable} ${FLOWS}`],
  ['function.unusedParameter', 'Function {function} has an unused parameter {parameter}.'],
  ['method.unusedParameter', 'Method {function} has an unused parameter {parameter}.'],
  ['function.unusedParameterFlow', `Function {function} has a parameter {parameter} ${FLOWS}`],
  ['method.unusedParameterFlow', `Method {function} has a parameter {parameter} ${FLOWS}`],
  ['constructor.unusedParameterFlow', `Constructor of {class} has a parameter {parameter} ${FLOWS}`],
];
