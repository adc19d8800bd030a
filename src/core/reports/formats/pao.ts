import { splitContext } from '../context.ts';
import { dig, entriesAt, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine, whyCountDiffers } from '../reader.ts';

/** The JSON into which laravel/pao rewrites PHPStan's. */
export function read(json: unknown): Findings | null {
  const total = dig(json, 'errors');
  const isPhpstans = textAt(json, 'tool') === 'phpstan';
  if (typeof total !== 'number' || (!isPhpstans && dig(json, 'error_details') === undefined)) return null;
  const found = findings('pao', []);
  // Early versions have one list, whose items name their file.
  const details = entriesAt(json, 'error_details').flatMap(([key, value]): [string, unknown][] =>
    Array.isArray(value) ? value.map((item) => [key, item]) : [[textAt(value, 'file') ?? '', value]],
  );
  for (const [place, item] of details) {
    const message = textAt(item, 'message');
    if (message === null || place === '') continue;
    const identifier = textAt(item, 'identifier');
    found.errors.push({
      ...splitContext(place),
      line: toLine(dig(item, 'line')),
      message,
      identifier: identifier === 'unknown' ? null : identifier,
      tip: textAt(item, 'tip'),
      ignorable: dig(item, 'ignorable') !== false,
    });
  }
  if (!isPhpstans && found.errors.length === 0) return null;
  found.general = listAt(json, 'general_errors').filter((error) => typeof error === 'string');
  const missing = whyCountDiffers('PHPStan', total, found.errors.length + found.general.length);
  const hint = dig(json, 'truncated') === true ? ' Run it with -v to get them all.' : '';
  return { ...found, tool: isPhpstans ? 'phpstan' : 'other', cut: missing && missing + hint };
}
