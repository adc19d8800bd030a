import { dig, entriesAt, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine } from '../reader.ts';

export function read(json: unknown): Findings | null {
  const files = entriesAt(json, 'files');
  const hasSniffs = files.some(([, entry]) => typeof dig(entry, 'messages', 0, 'fixable') === 'boolean');
  if (!hasSniffs && typeof dig(json, 'totals', 'fixable') !== 'number') return null;
  const found = findings('phpcs-json', []);
  for (const [file, entry] of files) {
    for (const item of listAt(entry, 'messages')) {
      const message = textAt(item, 'message');
      if (message === null) continue;
      found.errors.push({
        file: file || null,
        message,
        line: toLine(dig(item, 'line')),
        identifier: textAt(item, 'source'),
        warning: dig(item, 'type') === 'WARNING',
      });
    }
  }
  return found;
}
