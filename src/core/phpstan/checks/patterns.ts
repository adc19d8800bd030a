import type { Severity } from '../../base/problem.ts';
import { compilePattern } from '../../php/pcre/compile.ts';
import { type Branches, childrenOf, type PatternNode, walk } from '../../php/pcre/tree.ts';

const TYPE_NAMES = new Set([
  'array',
  'bool',
  'callable',
  'false',
  'float',
  'int',
  'iterable',
  'mixed',
  'never',
  'null',
  'object',
  'resource',
  'string',
  'true',
  'void',
]);

/** Why PHPStan refuses a pattern of `ignoreErrors`; null if it takes it. */
export function faultOfPattern(pattern: string): { message: string; severity: Severity } | null {
  const compiled = compilePattern(pattern);
  if (compiled.status === 'unsupported')
    return { message: `Strata cannot evaluate this pattern: ${compiled.reason}.`, severity: 'note' };
  const message =
    compiled.status === 'invalid'
      ? describeInvalid(pattern, compiled.message)
      : findUnescaped(pattern, compiled.tree.branches);
  return message === null ? null : { message, severity: 'error' };
}

function describeInvalid(pattern: string, reason: string): string {
  const advice = /^\s*[a-z\d\\]/i.test(pattern) ? ' Put it between # signs, or give it as rawMessage.' : '';
  return `Invalid pattern. ${reason}.${advice}`;
}

/** PHPStan's own grammar knows no empty alternative: where it meets one it stops, and checks nothing else. */
function findUnescaped(pattern: string, branches: Branches): string | null {
  const groups = [...walk(branches)]
    .filter((node) => 'branches' in node && node.kind !== 'conditional')
    .map(childrenOf);
  const withEmpty = [branches, ...groups].filter((group) => group.some((branch) => branch.length === 0));
  if (withEmpty.some((group) => group.slice(0, -1).some((branch) => branch.length === 0))) {
    return String.raw`An unescaped || makes this pattern ignore every error. Write \|\|.`;
  }
  if (withEmpty.length > 0) {
    return pattern.includes('()') && groups.some((group) => withEmpty.includes(group))
      ? String.raw`An unescaped () matches nothing, and PHPStan refuses it. Write \(\).`
      : null;
  }
  const types = branches.length > 1 ? branches.map(firstWordOf).filter((word) => TYPE_NAMES.has(word)) : [];
  if (types.length > 0)
    return String.raw`An unescaped | makes this pattern ignore every error that mentions ${[...new Set(types)].join(' or ')}. Write \|.`;
  return hasEarlyAnchor(branches)
    ? String.raw`An unescaped $ in the middle of this pattern means "end of message". Write \$.`
    : null;
}

/** PHPStan reads the plain characters of an alternative, and passes over its groups and repeats. */
function firstWordOf(branch: PatternNode[]): string {
  const text = branch
    .filter((node) => node.kind !== 'repeat' && !('branches' in node))
    .map((node) => (node.kind === 'char' ? String.fromCodePoint(node.code) : ' '))
    .join('');
  return /^[a-z\d]*/i.exec(text)![0];
}

/** A `$` is let through only as the last of several things in a row. */
function hasEarlyAnchor(branches: Branches): boolean {
  const isEarly = (node: PatternNode): boolean =>
    node.kind === 'anchor' ? node.written === '$' : hasEarlyAnchor(childrenOf(node));
  return branches.some((branch) => (branch.length > 1 ? branch.slice(0, -1) : branch).some(isEarly));
}
