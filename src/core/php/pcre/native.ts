import { setOfNode } from './program.ts';
import type { Anchor, Branches, PatternNode, PatternTree } from './tree.ts';

/** RegExp cannot be interrupted, so it only gets subjects on which it has at most this many ways to try. */
const MAX_WAYS = 100_000;
const LENGTHS = [4096, 1024, 300, 150];
const ASCII = Array.from({ length: 128 }, (_, code) => code);

const ANCHORS: Record<Anchor, string> = {
  start: '^',
  searchStart: '^',
  lineStart: '(?:^|(?<=\\n)(?!$))',
  end: '$',
  endOrFinalNewline: '(?=\\n?$)',
  lineEnd: '(?=\\n|$)',
  wordBoundary: '\\b',
  notWordBoundary: '\\B',
};

/** A RegExp that gives PCRE's verdict, in good time, on ASCII text of at most `maxLength` characters. */
export interface NativeTest {
  expression: RegExp;
  maxLength: number;
}

/** Null unless the pattern is simple: no references, nothing atomic, and only single characters repeated. */
export function toNative(tree: PatternTree, isAnchored: boolean): NativeTest | null {
  if (tree.newline !== 'LF') return null;
  const branches = isAnchored ? tree.branches : tree.branches.map(withoutLeadingSlack);
  const source = branchesSource(branches, tree);
  if (source === null || branchesSource(tree.branches, tree) === null) return null;
  const maxLength = LENGTHS.find((length) => countWays(branches, tree, length) * (isAnchored ? 1 : length) <= MAX_WAYS);
  return maxLength ? { expression: new RegExp(tree.anchored ? `^(?:${source})` : source), maxLength } : null;
}

/** A search for `.*x` succeeds whenever one for `x` does, and takes far longer to fail. */
function withoutLeadingSlack([first, ...rest]: PatternNode[]): PatternNode[] {
  if (first?.kind === 'repeat') return [{ ...first, max: first.min }, ...rest];
  if (first?.kind === 'group') return [{ ...first, branches: first.branches.map(withoutLeadingSlack) }, ...rest];
  return first ? [first, ...rest] : [];
}

function branchesSource(branches: Branches, tree: PatternTree): string | null {
  const sources = branches.map((branch) => branch.map((node) => nodeSource(node, tree)));
  return sources.flat().includes(null) ? null : sources.map((parts) => parts.join('')).join('|');
}

function nodeSource(node: PatternNode, tree: PatternTree): string | null {
  if (node.kind === 'anchor') return ANCHORS[node.anchor];
  if (node.kind === 'group' || (node.kind === 'look' && !node.behind)) {
    const inner = branchesSource(node.branches, tree);
    return inner === null ? null : `(?${node.kind === 'group' ? ':' : node.negated ? '!' : '='}${inner})`;
  }
  if (node.kind !== 'repeat') return charSource(node, tree);
  if (node.mode === 'possessive') return null;
  const body = node.body.kind === 'group' && node.max <= 1 ? nodeSource(node.body, tree) : charSource(node.body, tree);
  const bounds = `{${node.min},${node.max === Infinity ? '' : node.max}}`;
  return body === null ? null : `${body}${bounds}${node.mode === 'lazy' ? '?' : ''}`;
}

/** The ASCII characters that a node takes; null unless it always takes exactly one character. */
export function charSource(node: PatternNode, tree: PatternTree): string | null {
  if (node.kind === 'char' && !node.caseless && node.code < 128) return escaped(node.code);
  const set = setOfNode(node, tree);
  return set && `[${ASCII.filter(set).map(escaped).join('')}]`;
}

function escaped(code: number): string {
  return `\\x${code.toString(16).padStart(2, '0')}`;
}

/** An upper bound on the ways to try a simple pattern at one place in a text of this length. */
function countWays(branches: Branches, tree: PatternTree, length: number): number {
  const waysOf = (node: PatternNode, next: PatternNode | undefined): number => {
    if ('branches' in node) return countWays(node.branches, tree, length);
    if (node.kind !== 'repeat') return 1;
    if (node.body.kind === 'group') return 1 + waysOf(node.body, undefined);
    // `\w+::` can go on in one way only, as a colon is no word character.
    const endsSurely = next?.kind === 'char' && !next.caseless && !setOfNode(node.body, tree)!(next.code);
    return endsSurely ? 1 : Math.min(node.max - node.min, length) + 1;
  };
  const waysOfBranch = (branch: PatternNode[]) =>
    branch.reduce((ways, node, i) => ways * waysOf(node, branch[i + 1]), 1);
  return branches.reduce((sum, branch) => sum + waysOfBranch(branch), 0);
}
