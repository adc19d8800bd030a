import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { keySpanOf, nodeAt } from '../../config/nodes.ts';
import { stringOf } from '../../tree/node.ts';
import type { Findings } from '../findings.ts';
import { fieldValues } from '../ignores.ts';
import { faultOfPattern } from './patterns.ts';

/** An entry takes at most one field of each group. */
const GROUPS = [
  ['message', 'messages', 'rawMessage', 'rawMessages'],
  ['identifier', 'identifiers'],
  ['path', 'paths'],
];
const GROUP_OF = new Map<unknown, number>(GROUPS.flatMap((fields, group) => fields.map((field) => [field, group])));

const soundEntries = new WeakSet<ConfigNode>();

export function checkIgnoreEntries(entries: readonly ConfigNode[], findings: Findings): void {
  const check = (entry: ConfigNode): void => checkEntry(entry, findings);
  for (const entry of entries) findings.checkOnce(entry, soundEntries, check);
}

function checkEntry(entry: ConfigNode, findings: Findings): void {
  if (entry.kind === 'array') checkFields(entry, findings);
  if (entry.kind === 'scalar' && entry.value === null) {
    findings.report(
      entry,
      'This ignore is empty. A pattern that starts with # needs quotes, or NEON takes it for a comment.',
    );
  }
  // An entry with a count is taken to come from a baseline, and to be right.
  if (nodeAt(entry, 'count')) return;
  for (const pattern of fieldValues(entry, 'message')) {
    const text = stringOf(pattern);
    const fault = text === undefined ? null : faultOfPattern(text);
    if (fault) findings.report(pattern, fault.message, fault.severity);
  }
}

function checkFields(entry: ConfigArray, findings: Findings): void {
  const given: (string | undefined)[] = [];
  for (const { key, value } of entry.entries) {
    const group = GROUP_OF.get(key);
    if (group === undefined) continue;
    if (given[group] !== undefined)
      findings.report(keySpanOf(value), `An ignore cannot have both ${given[group]} and ${key}.`);
    given[group] = String(key);
  }
  const count = nodeAt(entry, 'count');
  if (count && !nodeAt(entry, 'path'))
    findings.report(keySpanOf(count), 'An ignore with count needs path, naming one file.');
  if (entry.entries.some(({ value }) => value.kind === 'unknown')) return;
  if (given.length === 0) findings.report(entry, 'An ignore needs a message, an identifier or a path.');
  else if (
    (given[0] ?? given[1]) === undefined &&
    entry.entries.every(({ key }) => GROUP_OF.has(key) || key === 'count' || key === 'reportUnmatched')
  ) {
    findings.report(
      entry,
      'With neither a message nor an identifier, PHPStan reports this ignore and analyses nothing. To skip files, use excludePaths.',
      'warning',
    );
  }
}
