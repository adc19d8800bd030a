import { charSource } from './native.ts';
import { setOfNode } from './program.ts';
import type { PatternNode, PatternTree } from './tree.ts';

/** A RegExp source without repeats, so that looking for it takes linear time, and the fewest characters that it spans. */
interface Requirement {
  source: string;
  length: number;
}

const NOTHING: Requirement = { source: '', length: 0 };
const MAX_REQUIREMENTS = 4;
const MAX_RUN_LENGTH = 40;
const HIGH_BYTES = Array.from({ length: 128 }, (_, index) => index + 128);
/** The Kelvin sign and the long s are other cases of ASCII letters. */
const FOLD_TO_ASCII = [0x212a, 0x17f];

/** Whether a match can only start where the search does. */
export function isAnchored(tree: PatternTree): boolean {
  return tree.anchored || tree.branches.every((branch) => startsAtStart(branch));
}

function startsAtStart([first]: readonly PatternNode[]): boolean {
  return first?.kind === 'anchor' && first.anchor === 'start';
}

/** A quick test that every subject which the pattern matches passes, and most others fail. */
export function buildPrefilter(tree: PatternTree): (subject: string) => boolean {
  const expressions = requirementsWithin({ kind: 'group', capture: null, branches: tree.branches }, tree)
    .slice(0, MAX_REQUIREMENTS)
    .map(({ source }) => new RegExp(source));
  return (subject) => expressions.every((expression) => expression.test(subject));
}

/** Only for nodes that take one ASCII character, which is the same whether the pattern reads bytes or code points. */
function sourceOf(node: PatternNode, tree: PatternTree): string | null {
  if (node.kind === 'char' ? node.code >= 0x80 : node.kind !== 'set' || tree.utf) return null;
  const set = setOfNode(node, tree)!;
  const others = node.kind === 'char' ? FOLD_TO_ASCII : HIGH_BYTES;
  return others.some(set) ? null : charSource(node, tree);
}

/** The longest requirement comes first. */
function requirementsOf(sequence: readonly PatternNode[], tree: PatternTree): Requirement[] {
  const requirements: Requirement[] = [];
  let run = NOTHING;
  for (const node of sequence) {
    const source = sourceOf(node, tree);
    if (source === null) {
      requirements.push(run, ...requirementsWithin(node, tree));
      run = startsAtStart([node]) ? { source: '^', length: 0 } : NOTHING;
    } else if (run.length < MAX_RUN_LENGTH) run = { source: run.source + source, length: run.length + 1 };
  }
  return [...requirements, run].filter(({ length }) => length > 0).sort((a, b) => worth(b) - worth(a));
}

/** A requirement at the start is the cheapest to test. */
function worth({ source, length }: Requirement): number {
  return source.startsWith('^') ? MAX_RUN_LENGTH + length : length;
}

function requirementsWithin(node: PatternNode, tree: PatternTree): Requirement[] {
  if (node.kind === 'repeat') return node.min > 0 ? requirementsOf([node.body], tree) : [];
  if (node.kind !== 'group' && node.kind !== 'atomic') return [];
  const ofBranches = node.branches.map((branch) => requirementsOf(branch, tree));
  if (ofBranches.length === 1) return ofBranches[0]!;
  const best = ofBranches.map(([first]) => first ?? NOTHING);
  const length = best.reduce((least, requirement) => Math.min(least, requirement.length), Infinity);
  return length === 0 ? [] : [{ source: `(?:${best.map(({ source }) => source).join('|')})`, length }];
}
