import type { PatternNode, PatternTree } from './tree.ts';

/** Texts of which a subject must hold at least one. */
type Requirement = string[];

const MAX_REQUIREMENTS = 4;

/** Whether a match can only start where the search does. */
export function isAnchored(tree: PatternTree): boolean {
  return tree.anchored || tree.branches.every((branch) => startsAtStart(branch));
}

function startsAtStart([first]: readonly PatternNode[]): boolean {
  return first?.kind === 'anchor' && first.anchor === 'start';
}

/** A quick test that every subject which the pattern matches passes, and most others fail. */
export function buildPrefilter(tree: PatternTree): (subject: string) => boolean {
  const [only = []] = tree.branches.length === 1 ? tree.branches : [];
  const prefix = startsAtStart(only) ? leadingText(only.slice(1)) : '';
  const requirements = requirementsOf([{ kind: 'group', capture: null, branches: tree.branches }])
    .filter(([text, other]) => text !== prefix || other !== undefined)
    .slice(0, MAX_REQUIREMENTS);
  return (subject) =>
    subject.startsWith(prefix) && requirements.every((texts) => texts.some((text) => subject.includes(text)));
}

/** Only ASCII, which is the same whether the pattern reads bytes or code points. */
function textOf(node: PatternNode): string | null {
  if (node.kind !== 'char' || node.code >= 0x80) return null;
  const text = String.fromCharCode(node.code);
  return node.caseless && /[a-z]/i.test(text) ? null : text;
}

function leadingText(nodes: readonly PatternNode[]): string {
  const texts = nodes.map(textOf);
  return texts.slice(0, texts.includes(null) ? texts.indexOf(null) : undefined).join('');
}

/** The most telling requirement comes first. */
function requirementsOf(sequence: readonly PatternNode[]): Requirement[] {
  const requirements: Requirement[] = [];
  let run = '';
  for (const node of sequence) {
    const text = textOf(node);
    if (text === null) requirements.push([run], ...requirementsWithin(node));
    run = text === null ? '' : run + text;
  }
  return [...requirements, [run]].filter((texts) => shortest(texts) > 0).sort((a, b) => shortest(b) - shortest(a));
}

function requirementsWithin(node: PatternNode): Requirement[] {
  if (node.kind === 'repeat') return node.min > 0 ? requirementsOf([node.body]) : [];
  if (node.kind !== 'group' && node.kind !== 'atomic') return [];
  const ofBranches = node.branches.map(requirementsOf);
  return ofBranches.length === 1 ? ofBranches[0]! : [ofBranches.flatMap(([best]) => best ?? [''])];
}

function shortest(texts: Requirement): number {
  return texts.reduce((least, text) => Math.min(least, text.length), Infinity);
}
