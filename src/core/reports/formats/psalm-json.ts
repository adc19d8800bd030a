import { dig, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine } from '../reader.ts';

export function read(json: unknown): Findings | null {
  if (dig(json, 0, 'line_from') === undefined || textAt(json, 0, 'message') === null) return null;
  const found = findings('psalm-json', []);
  for (const issue of listAt(json)) {
    const message = textAt(issue, 'message');
    if (message === null) continue;
    found.errors.push({
      file: textAt(issue, 'file_path') ?? textAt(issue, 'file_name'),
      line: toLine(dig(issue, 'line_from')),
      message,
      identifier: textAt(issue, 'type'),
      warning: dig(issue, 'severity') === 'info',
    });
  }
  return found;
}
