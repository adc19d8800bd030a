import type { ConfigArray } from '../../config/model.ts';
import { arrayAt, entryOf, historyOf, keySpanOf, nodeAt, withChild } from '../../config/nodes.ts';
import type { Findings } from '../findings.ts';
import { didYouMean } from '../schema/suggest.ts';

const HALVES = ['analyseAndScan', 'analyse'];

/** PHPStan keeps only the two named halves of `excludePaths`, and drops the rest without a word. */
export function settleExcludePaths(parameters: ConfigArray, findings: Findings): ConfigArray {
  const excludePaths = nodeAt(parameters, 'excludePaths');
  if (excludePaths?.kind !== 'array') return parameters;
  const kept = excludePaths.entries.filter(({ key }) => HALVES.includes(String(key)));
  const replacing = historyOf(excludePaths).findLast(({ action }) => action === 'replaced');
  if (kept.length === 0 && replacing) {
    findings.report(
      keySpanOf(replacing.value),
      'excludePaths! does not take a plain list. Write excludePaths, and below it analyseAndScan! with the list.',
    );
    return withChild(parameters, 'excludePaths', {
      ...excludePaths,
      entries: HALVES.map((half) => entryOf(half, arrayAt(replacing.value, []))),
    });
  }
  if (kept.length === excludePaths.entries.length) return parameters;
  for (const { key, value } of excludePaths.entries.filter((entry) => !kept.includes(entry))) {
    const message =
      typeof key === 'number'
        ? 'PHPStan drops this exclusion without a word: a plain list works only in NEON, and only by itself. Put it under analyseAndScan.'
        : `PHPStan drops excludePaths.${key} without a word.${didYouMean(key, HALVES)}`;
    findings.report(keySpanOf(value), message, 'warning');
  }
  return withChild(parameters, 'excludePaths', { ...excludePaths, entries: kept });
}
