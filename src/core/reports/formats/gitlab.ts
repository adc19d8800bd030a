import { splitContext } from '../context.ts';
import { dig, listAt, textAt } from '../json-values.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import { toolOf } from '../tool.ts';

export function read(json: unknown): Findings | null {
  if (!Array.isArray(json)) return null;
  const isIssue = textAt(json, 0, 'description') !== null && typeof dig(json, 0, 'location', 'path') === 'string';
  if (json.length > 0 && !isIssue) return null;
  const found = findings('gitlab', ['tips']);
  for (const issue of listAt(json)) {
    const message = textAt(issue, 'description');
    const place = textAt(issue, 'location', 'path');
    if (message === null) continue;
    if (place === null) {
      found.general.push(message);
      continue;
    }
    const line = dig(issue, 'location', 'lines', 'begin') ?? dig(issue, 'location', 'positions', 'begin', 'line');
    found.errors.push({
      ...splitContext(place),
      // Line 0 stands for none.
      line: toLine(line) || null,
      message,
      identifier: textAt(issue, 'check_name'),
      ignorable: dig(issue, 'severity') !== 'blocker',
      warning: dig(issue, 'severity') === 'minor' || dig(issue, 'severity') === 'info',
    });
  }
  const isPsalms = textAt(json, 0, 'check_name') === (dig(json, 0, 'categories', 0) ?? '');
  return { ...found, tool: isPsalms ? 'psalm' : toolOf(found) };
}
