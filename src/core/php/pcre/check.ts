import { invalid, unsupported } from './refusal.ts';
import {
  childrenOf,
  walk,
  type Branches,
  type LookNode,
  type PatternNode,
  type PatternTree,
  type Reference,
} from './tree.ts';

/** PCRE refuses a pattern whose compiled form passes 64 kB. We only estimate that size, from above. */
const MAX_COMPILED_SIZE = 65_000;

/** The checks that need the whole pattern. Fills in the groups of references and the lengths of lookbehinds. */
export function checkTree(tree: PatternTree, references: readonly Reference[]): void {
  const nodes = [...walk(tree.branches)];
  for (const node of nodes) {
    if (node.kind === 'look' && node.behind) node.lengths = node.branches.map((branch) => lengthOf(branch, node));
  }
  for (const reference of references) reference.groups = resolve(reference, tree);
  nodes.forEach(checkConditional);
  checkVerbs(nodes);
  checkSelfReferences(tree, nodes);
  [tree.branches, ...nodes.map(childrenOf)].flat().forEach(checkRepeatedLineBreak);
  if (sizeOf(tree.branches) > MAX_COMPILED_SIZE) unsupported('a pattern so large that PHP may refuse it');
}

function resolve({ target, offset }: Reference, tree: PatternTree): number[] {
  if (typeof target === 'number' && target <= tree.captureCount) return [target];
  const groups = [...tree.names].filter(([, name]) => name === target).map(([number]) => number);
  return groups.length > 0 ? groups : invalid('reference to non-existent subpattern', offset);
}

function checkConditional(node: PatternNode): void {
  if (node.kind !== 'conditional') return;
  const { condition, branches, offset } = node;
  if (condition.kind === 'define' && branches.length > 1)
    invalid('DEFINE subpattern contains more than one branch', offset);
  if (branches.length <= 2) return;
  const reference = condition.kind === 'captured' ? condition.reference : { target: '', offset: 0 };
  const reported = Math.max(0, reference.offset - (typeof reference.target === 'number' ? 2 : 0));
  invalid('conditional subpattern contains more than two branches', reported);
}

/** Inside assertions, atomic groups and calls, verbs follow rules of their own, and PCRE's JIT differs on some. */
function checkVerbs(nodes: readonly PatternNode[]): void {
  const hasVerb = (branches: Branches) =>
    [...walk(branches)].some((node) => node.kind === 'verb' && node.verb !== 'fail');
  if (!nodes.some((node) => node.kind === 'verb')) return;
  for (const node of nodes) {
    const isSealed = node.kind === 'look' || node.kind === 'atomic' || node.kind === 'repeat';
    if (isSealed && hasVerb(childrenOf(node))) unsupported('\\K or a verb in an assertion, atomic group or repeat');
  }
  if (nodes.some((node) => node.kind === 'call') && hasVerb([[...nodes]]))
    unsupported('\\K or a verb beside a recursive call');
}

/** PCRE2 10.42 misses some matches of these patterns, so the answer depends on its version and options. */
function checkSelfReferences(tree: PatternTree, nodes: readonly PatternNode[]): void {
  if (tree.branches.length > 1 && nodes.some((node) => node.kind === 'call' && node.reference.target === 0)) {
    unsupported('(?R) in a pattern with top-level alternatives');
  }
  for (const group of nodes) {
    if (group.kind !== 'group' || group.capture === null) continue;
    for (const node of walk(group.branches)) {
      if (node.kind === 'backreference' && node.reference.groups.includes(group.capture))
        unsupported('a backreference inside its own group');
    }
  }
}

/** PCRE's optimiser takes `\R` and `\s` to have nothing in common, and then never gives a line break back. */
function checkRepeatedLineBreak(sequence: readonly PatternNode[]): void {
  for (const [index, node] of sequence.entries()) {
    if (node.kind !== 'repeat' || node.body.kind !== 'lineBreak') continue;
    const next = sequence[index + 1];
    const taken = next?.kind === 'repeat' ? next.body : next;
    const mayBeSpace = taken?.kind === 'set' && taken.set(10) && taken.set(32) && !taken.set(65);
    if (mayBeSpace && !(next?.kind === 'repeat' && next.min === 0)) unsupported('\\s after a repeated \\R');
  }
}

function lengthOf(branch: readonly PatternNode[], lookbehind: LookNode): number {
  const length = branch.reduce((sum, node) => sum + nodeLength(node, lookbehind), 0);
  return length <= 0xffff ? length : unsupported('a lookbehind this long');
}

function nodeLength(node: PatternNode, lookbehind: LookNode): number {
  const varies = () => invalid('lookbehind assertion is not fixed length', lookbehind.offset);
  switch (node.kind) {
    case 'char':
    case 'set':
    case 'notNewline':
      return 1;
    case 'anchor':
    case 'look':
      return 0;
    case 'lineBreak':
    case 'grapheme':
      return varies();
    case 'repeat':
      if (node.body.kind === 'look' && !node.body.behind) return 0;
      return nodeLength(node.body, lookbehind) * (node.min === node.max ? node.min : varies());
    case 'group':
    case 'atomic': {
      const lengths = new Set(node.branches.map((branch) => lengthOf(branch, lookbehind)));
      return lengths.size === 1 ? [...lengths][0]! : varies();
    }
    default:
      return unsupported('a reference, condition or verb in a lookbehind');
  }
}

function sizeOf(branches: Branches): number {
  return branches.reduce((total, branch) => branch.reduce((sum, node) => sum + nodeSize(node), total + 3), 0);
}

function nodeSize(node: PatternNode): number {
  if (node.kind === 'char') return node.code < 0x80 ? 2 : 5;
  if (node.kind === 'set') return 48;
  if (node.kind !== 'repeat') return 12 + sizeOf(childrenOf(node));
  // A group is compiled once for each time that it may repeat.
  const copies =
    'branches' in node.body || node.body.kind === 'call' ? (node.max === Infinity ? node.min + 1 : node.max) : 1;
  return (12 + nodeSize(node.body)) * Math.max(1, copies);
}
