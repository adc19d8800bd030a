import { countOf } from '../../base/numbers.ts';
import { formatKeyPath } from '../../config/key-path.ts';
import type { MergeRules } from '../../config/merge.ts';
import { isList } from '../../tree/node.ts';
import type { Loader } from './loader.ts';

/** The rules of `array_replace_recursive`, with a warning wherever items survive that were likely meant to go. */
export function byIndex(loader: Loader): Required<Pick<MergeRules, 'lists' | 'decide'>> {
  return {
    lists: 'by-index',
    decide(lower, upper, path) {
      if (lower.kind !== 'array' || upper.kind !== 'array' || path.length === 0) return undefined;
      const left = lower.entries.length - upper.entries.length;
      const key = formatKeyPath(path);
      if (upper.entries.length === 0 && left > 0 && path.length > 1) {
        loader.report(upper, `An empty array changes nothing: ${key} keeps what ${lower.source.path} set.`, 'warning');
      } else if (upper.entries.length > 0 && left > 0 && isList(lower) && isList(upper)) {
        const kept = `${countOf(left, 'more item')} from ${lower.source.path}`;
        loader.report(upper, `Lists merge by index, so ${key} keeps ${kept}.`, 'warning');
      }
      return undefined;
    },
  };
}
