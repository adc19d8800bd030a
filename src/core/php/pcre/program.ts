import { remembered, singleChar } from './char-sets.ts';
import { notNewlineSet } from './newlines.ts';
import type {
  Anchor,
  Branches,
  CharSet,
  Condition,
  GroupNode,
  LookNode,
  PatternNode,
  PatternTree,
  RepeatNode,
} from './tree.ts';

/** Decides between one more round of `body` and `next`. Its register counts rounds; the one after holds the last round's start. */
export interface Loop extends Pick<RepeatNode, 'min' | 'max'> {
  op: 'loop';
  lazy: boolean;
  register: number;
  body: Step;
  next: Step;
}

/** A repeat of single characters, which needs no register. */
export interface Run extends Pick<RepeatNode, 'min' | 'max' | 'mode'> {
  op: 'run';
  set: CharSet;
  next: Step;
}

/** A pattern as a graph: each step names what follows it. */
export type Step =
  | { op: 'accept' | 'fail' }
  | { op: 'char'; code: number; next: Step }
  | { op: 'set'; set: CharSet; next: Step }
  | { op: 'anchor'; anchor: Anchor; next: Step }
  | { op: 'notNewline' | 'lineBreak' | 'grapheme' | 'prune' | 'skip'; next: Step }
  | { op: 'back'; length: number; next: Step }
  | { op: 'either'; next: Step; otherwise: Step }
  | { op: 'mark'; register: number; next: Step }
  | { op: 'close'; group: number; next: Step }
  | { op: 'enterLoop'; register: number; next: Step }
  | { op: 'round'; register: number; next: Step }
  | Loop
  | Run
  | { op: 'atomic'; body: Step; next: Step }
  | { op: 'ifMatches'; body: Step; next: Step; otherwise: Step }
  | { op: 'ifCaptured'; groups: number[]; next: Step; otherwise: Step }
  | { op: 'backreference'; groups: number[]; caseless: boolean; next: Step }
  | { op: 'call'; group: number; next: Step };

export interface Program {
  tree: PatternTree;
  /** The first step of each capturing group; group 0 is the pattern. */
  groups: Map<number, Step>;
  registerCount: number;
}

/** Each group has three registers: where its last capture starts and ends, and where it was last entered. */
export const startRegister = (group: number) => group * 3;
export const endRegister = (group: number) => group * 3 + 1;
export const entryRegister = (group: number) => group * 3 + 2;

const ACCEPT: Step = { op: 'accept' };
const FAIL: Step = { op: 'fail' };

export function buildProgram(tree: PatternTree): Program {
  const program: Program = { tree, groups: new Map(), registerCount: startRegister(tree.captureCount + 1) };
  buildGroup(program, { kind: 'group', capture: 0, branches: tree.branches }, ACCEPT);
  return program;
}

/** The characters that a node takes, if it always takes exactly one. */
export function setOfNode(node: PatternNode, tree: PatternTree): CharSet | null {
  if (node.kind === 'char') return singleChar(node.code, node.caseless, tree.utf);
  if (node.kind === 'notNewline') return notNewlineSet(tree.newline);
  return node.kind === 'set' ? node.set : null;
}

function buildSequence(program: Program, nodes: readonly PatternNode[], next: Step): Step {
  return nodes.reduceRight((after, node) => build(program, node, after), next);
}

// Everything is built from right to left, so of two groups with one number the first is the one that is called.
function buildBranches(program: Program, branches: Branches, next: Step, lengths: readonly number[] = []): Step {
  return branches.reduceRight<Step>((otherwise, branch, index) => {
    const sequence = buildSequence(program, branch, next);
    const first: Step = lengths[index] ? { op: 'back', length: lengths[index], next: sequence } : sequence;
    return otherwise === FAIL ? first : { op: 'either', next: first, otherwise };
  }, FAIL);
}

function build(program: Program, node: PatternNode, next: Step): Step {
  if (node.kind === 'char' && !node.caseless) return { op: 'char', code: node.code, next };
  switch (node.kind) {
    case 'char':
    case 'set':
      return { op: 'set', set: remembered(setOfNode(node, program.tree)!), next };
    case 'notNewline':
    case 'lineBreak':
    case 'grapheme':
      return { op: node.kind, next };
    case 'anchor':
      return { op: 'anchor', anchor: node.anchor, next };
    case 'group':
      return buildGroup(program, node, next);
    case 'atomic':
      return { op: 'atomic', body: buildBranches(program, node.branches, ACCEPT), next };
    case 'look':
      return buildLook(program, node, next, FAIL);
    case 'repeat':
      return buildRepeat(program, node, next);
    case 'conditional':
      return buildConditional(program, node.condition, node.branches, next);
    case 'backreference':
      return { op: 'backreference', groups: node.reference.groups, caseless: node.caseless, next };
    case 'call':
      return { op: 'call', group: node.reference.groups[0]!, next };
    case 'verb':
      if (node.verb === 'keep') return { op: 'mark', register: entryRegister(0), next };
      return node.verb === 'fail' ? FAIL : { op: node.verb, next };
  }
}

function buildGroup(program: Program, { capture, branches }: GroupNode, next: Step): Step {
  if (capture === null) return buildBranches(program, branches, next);
  const body = buildBranches(program, branches, { op: 'close', group: capture, next });
  const entry: Step = { op: 'mark', register: entryRegister(capture), next: body };
  program.groups.set(capture, entry);
  return entry;
}

function buildLook(program: Program, look: LookNode, holds: Step, fails: Step): Step {
  const body = buildBranches(program, look.branches, ACCEPT, look.lengths);
  return { op: 'ifMatches', body, next: look.negated ? fails : holds, otherwise: look.negated ? holds : fails };
}

function buildConditional(program: Program, condition: Condition, branches: Branches, after: Step): Step {
  const otherwise = buildSequence(program, branches[1] ?? [], after);
  const next = buildSequence(program, branches[0]!, after);
  if (condition.kind === 'look') return buildLook(program, condition, next, otherwise);
  return condition.kind === 'define'
    ? after
    : { op: 'ifCaptured', groups: condition.reference.groups, next, otherwise };
}

function buildRepeat(program: Program, node: RepeatNode, next: Step): Step {
  const { min, max, mode } = node;
  const set = setOfNode(node.body, program.tree);
  if (set) return { op: 'run', set: remembered(set), min, max, mode, next };
  if (mode === 'possessive')
    return { op: 'atomic', body: buildRepeat(program, { ...node, mode: 'greedy' }, ACCEPT), next };
  const register = program.registerCount;
  program.registerCount += 2;
  const loop: Loop = { op: 'loop', min, max, lazy: mode === 'lazy', register, body: FAIL, next };
  loop.body = { op: 'round', register, next: build(program, node.body, loop) };
  return { op: 'enterLoop', register, next: loop };
}
