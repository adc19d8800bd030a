import { fileProblem, hasErrors } from '../../base/problem.ts';
import type { ConfigArray, ConfigNode, Layer } from '../../config/model.ts';
import { historyOf, keySpanOf, nodeAt } from '../../config/nodes.ts';
import { compilePattern } from '../../php/pcre/compile.ts';
import { stringOf } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { FIXED_LAYER } from '../expand.ts';
import { itemsOf } from '../ignores.ts';

export function checkPhpVersionRange(parameters: ConfigArray, { findings }: Context): void {
  const [min, max] = ['min', 'max'].map((key) => nodeAt(parameters, 'phpVersion', key));
  if (min?.kind !== 'scalar' || max?.kind !== 'scalar' || min.type !== 'int' || max.type !== 'int') return;
  if (max.value < min.value)
    findings.report(max, `phpVersion.max, ${max.value}, is below phpVersion.min, ${min.value}.`);
}

export function checkHasRules(
  parameters: ConfigArray,
  entry: Layer | undefined,
  { findings, project, options }: Context,
): void {
  const isNull = (node: ConfigNode | undefined): boolean => node?.kind === 'scalar' && node.value === null;
  const level = nodeAt(parameters, 'level');
  const hasFaultyLevel = options.level !== undefined || (!isNull(level) && hasErrors(findings.problems));
  if (!isNull(nodeAt(parameters, 'customRulesetUsed')) || hasFaultyLevel || entry?.state !== 'applied') return;
  if (findings.mayComeWithPackages('level', false)) return;
  const isSure = !findings.isIncomplete && !project.isPartial;
  const message = `No level is set${isSure ? '' : ' in the files that could be read'}, and without one PHPStan refuses to run. Set level, pass --level, or set customRulesetUsed.`;
  const severity = isSure ? 'error' : 'warning';
  if (entry.root) findings.report(keySpanOf(entry.root), message, severity);
  else findings.add([{ ...fileProblem(entry.file, message, severity), line: 1, column: 1 }]);
}

/** What PHPStan accepts, but not to the effect that was meant. */
export function checkSurprises(parameters: ConfigArray, { findings }: Context): void {
  for (const { key, value } of parameters.entries) {
    if (value.layer !== FIXED_LAYER) continue;
    for (const touch of historyOf(value).filter(({ lost }) => lost)) {
      findings.report(
        keySpanOf(touch.value),
        `PHPStan sets ${key} itself, after every file, so this line has no effect.`,
        'warning',
      );
    }
  }
  for (const pattern of ['uncheckedExceptionRegexes', 'checkedExceptionRegexes'].flatMap((key) =>
    itemsOf(nodeAt(parameters, 'exceptions', key)),
  )) {
    const compiled = compilePattern(stringOf(pattern) ?? '##');
    if (compiled.status === 'invalid')
      findings.report(pattern, `Invalid pattern, on which the analysis will fail. ${compiled.message}.`, 'warning');
  }
}
