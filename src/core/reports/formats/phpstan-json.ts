import { countOf, formatCount } from '../../base/numbers.ts';
import { splitContext } from '../context.ts';
import { dig, entriesAt, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import { readStrataKey } from '../stamp.ts';

export function read(json: unknown): Findings | null {
  const files = entriesAt(json, 'files');
  const total = dig(json, 'totals', 'file_errors');
  if (typeof total !== 'number' && typeof dig(files[0]?.[1], 'messages', 0, 'message') !== 'string') return null;
  // Deptrac's JSON has the same outline, but neither the totals nor `ignorable`.
  const isPhpstans = typeof total === 'number' || dig(files[0]?.[1], 'messages', 0, 'ignorable') !== undefined;
  const found = { ...findings('json', [], isPhpstans ? 'phpstan' : 'other'), ...readStrataKey(dig(json, 'strata')) };
  for (const [place, entry] of files) {
    const { file, context } = splitContext(place);
    for (const item of listAt(entry, 'messages')) {
      const message = dig(item, 'message');
      if (typeof message !== 'string') continue;
      found.errors.push({
        file: file || null,
        context,
        message,
        line: toLine(dig(item, 'line')),
        identifier: textAt(item, 'identifier'),
        tip: textAt(item, 'tip'),
        ignorable: dig(item, 'ignorable') !== false,
      });
    }
  }
  found.general = listAt(json, 'errors').filter((error) => typeof error === 'string');
  if (typeof total === 'number' && total > found.errors.length) {
    found.cut = `The report counts ${countOf(total, 'error')} in files but lists ${formatCount(found.errors.length)}.`;
  }
  return found;
}
