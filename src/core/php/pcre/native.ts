import { setOfNode } from './program.ts';
import type { Anchor, Branches, CharSet, PatternNode, PatternTree } from './tree.ts';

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

/**
 * A RegExp that gives PCRE's verdict on ASCII text. Null unless the pattern is simple: no references, nothing atomic,
 * and no repeats but those of one character and optional groups.
 */
export function toNative(tree: PatternTree): RegExp | null {
  const source = tree.newline === 'LF' ? branchesSource(tree.branches, tree) : null;
  return source === null ? null : new RegExp(tree.anchored ? `^(?:${source})` : source);
}

function branchesSource(branches: Branches, tree: PatternTree): string | null {
  const sources = branches.map((branch) => branch.map((node) => nodeSource(node, tree)));
  return sources.flat().includes(null) ? null : sources.map((parts) => parts.join('')).join('|');
}

function nodeSource(node: PatternNode, tree: PatternTree): string | null {
  if (node.kind === 'char' && !node.caseless && node.code < 128) return escaped(node.code);
  const set = setOfNode(node, tree);
  if (set) return setSource(set);
  if (node.kind === 'anchor') return ANCHORS[node.anchor];
  if (node.kind === 'group' || (node.kind === 'look' && !node.behind)) {
    const inner = branchesSource(node.branches, tree);
    return inner === null ? null : `(?${node.kind === 'group' ? ':' : node.negated ? '!' : '='}${inner})`;
  }
  if (node.kind !== 'repeat' || node.mode === 'possessive') return null;
  const isSimple = setOfNode(node.body, tree) !== null || (node.body.kind === 'group' && node.max <= 1);
  const body = isSimple ? nodeSource(node.body, tree) : null;
  const bounds = `{${node.min},${node.max === Infinity ? '' : node.max}}`;
  return body === null ? null : `${body}${bounds}${node.mode === 'lazy' ? '?' : ''}`;
}

function setSource(set: CharSet): string {
  return `[${ASCII.filter(set).map(escaped).join('')}]`;
}

function escaped(code: number): string {
  return `\\x${code.toString(16).padStart(2, '0')}`;
}

/** For a pattern that `toNative` takes: an upper bound on the ways to try it on a text of this length. */
export function countWays(branches: Branches, tree: PatternTree, length: number): number {
  const waysOf = (node: PatternNode, next: PatternNode | undefined): number => {
    if ('branches' in node) return countWays(node.branches, tree, length);
    if (node.kind !== 'repeat') return 1;
    if (node.body.kind === 'group') return 1 + waysOf(node.body, undefined);
    // `\w+::` can go on in one way only, as a colon is no word character.
    const endsSurely = next?.kind === 'char' && !next.caseless && !setOfNode(node.body, tree)!(next.code);
    return endsSurely ? 1 : Math.min(node.max - node.min, length) + 1;
  };
  return branches.reduce(
    (sum, branch) => sum + branch.reduce((ways, node, i) => ways * waysOf(node, branch[i + 1]), 1),
    0,
  );
}
