import { formatKeyPath } from '../../config/key-path.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { childrenOf, historyOf, keySpanOf, nodeAt } from '../../config/nodes.ts';
import { type Key, stringOf } from '../../tree/node.ts';
import type { Findings } from '../findings.ts';
import { DEFAULTS_LAYER } from '../load/built-in.ts';
import { REPLACE_MARKER } from '../rules.ts';

interface Mark {
  path: Key[];
  node: ConfigNode;
}

const unmarked = new WeakSet<ConfigNode>();

/** Reports a replace mark that no merge met, and text that Nette takes for the name of a service. */
export function checkMarks(parameters: ConfigArray, serviceNames: Set<Key>, findings: Findings): void {
  for (const { path, node } of findMarks(parameters, [], [])) {
    const text = stringOf(node);
    if (text === undefined) {
      const name = formatKeyPath(path.slice(0, -1));
      findings.report(
        keySpanOf(node),
        `No lower layer has the parent of ${name}, so its "!" stays in the value as ${REPLACE_MARKER}. Remove the "!".`,
        'warning',
      );
    } else if (
      !serviceNames.has(text.slice(1)) &&
      path[0] !== 'env' &&
      !node.via?.some((link) => link.path?.[0] === 'env')
    ) {
      // Only a parameter that is handed to a service is looked at, and one of PHPStan's classes may be a service.
      const isSure =
        historyOf(nodeAt(parameters, path[0]!)!)[0]!.value.layer === DEFAULTS_LAYER && !/^@\\?PHPStan\\/.test(text);
      findings.report(
        node,
        'A value that starts with one @ is taken for the name of a service. Write @@ for the sign itself.',
        isSure ? 'error' : 'warning',
      );
    }
  }
}

function findMarks(node: ConfigNode, path: Key[], marks: Mark[]): Mark[] {
  const before = marks.length;
  for (const { key, value } of childrenOf(node)) {
    if (value.kind === 'array' && unmarked.has(value)) continue;
    path.push(key);
    if (key === REPLACE_MARKER || /^@[^@]/.test(stringOf(value) ?? '')) marks.push({ path: [...path], node: value });
    else if (value.kind === 'array') findMarks(value, path, marks);
    path.pop();
  }
  if (marks.length === before) unmarked.add(node);
  return marks;
}
