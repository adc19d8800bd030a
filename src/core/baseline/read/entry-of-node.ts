import type { Problem } from '../../base/problem.ts';
import { problemAt } from '../../files/source.ts';
import { type Node, stringOf } from '../../tree/node.ts';
import type { IgnoreEntry } from '../entry.ts';

/** Turns a path's node and value into what the entry keeps. */
export type PathReader = (value: string, node: Node, entry: IgnoreEntry) => string;

/** Reads one item of `ignoreErrors`. Whatever does not fit PHPStan's schema is left out and added to `problems`. */
export function entryOfNode(node: Node, problems: Problem[], readPath?: PathReader): IgnoreEntry {
  const entry: IgnoreEntry = {};
  if (node.kind !== 'array') {
    const message = stringOf(node);
    if (message !== undefined) return { message };
    problems.push(misfit(node, 'An entry of ignoreErrors must be a pattern or a map'));
    return entry;
  }

  const text = (key: string, value: Node): string | undefined => {
    const found = stringOf(value);
    if (found === undefined) problems.push(misfit(value, `"${key}" must be text`));
    return found !== undefined && readPath && key.startsWith('path') ? readPath(found, value, entry) : found;
  };

  for (const { key, value } of node.entries) {
    switch (key) {
      case 'message':
      case 'rawMessage':
      case 'identifier':
      case 'path':
        entry[key] = text(key, value);
        break;
      case 'messages':
      case 'rawMessages':
      case 'identifiers':
      case 'paths':
        if (value.kind === 'array') entry[key] = value.entries.flatMap((member) => text(key, member.value) ?? []);
        else problems.push(misfit(value, `"${key}" must be a list`));
        break;
      case 'count':
        if (value.kind === 'scalar' && value.type === 'int') entry.count = Number(value.value);
        else problems.push(misfit(value, '"count" must be a whole number'));
        break;
      case 'reportUnmatched':
        if (value.kind === 'scalar' && value.type === 'bool') entry.reportUnmatched = value.value;
        else problems.push(misfit(value, '"reportUnmatched" must be true or false'));
        break;
      default:
        problems.push(misfit(value, `An entry has no field "${key}"`));
    }
  }
  return entry;
}

function misfit(node: Node, rule: string): Problem {
  const cause = node.kind === 'unknown' ? 'This value is not known without running PHP' : rule;
  return problemAt(node, `${cause}, so the entry is left as it is.`, 'warning');
}
