import { findTypes } from '../parts.ts';
import { foldedLengths } from '../short-names.ts';
import { classesIn } from '../symbols.ts';
import { childrenOf, type Range, type TypeNode } from '../types/tree.ts';
import { compareTypes } from './compare.ts';
import {
  canBeConfirmed,
  type Finding,
  finding,
  isCertain,
  type Phrase,
  type Reason,
  refusedBy,
  say,
} from './finding.ts';
import { followTip } from './follow-tip.ts';
import type { IsSubclass } from './hierarchy.ts';
import { pairOf, type TypePair } from './pairs.ts';
import { restRange } from './shapes.ts';
import { readTrails } from './tip.ts';

export interface Difference {
  /** A `fault` is sure not to fit. What is `possible` depends on something that the message does not show. */
  verdict: 'fault' | 'possible';
  reason: Reason;
  path: string[];
  /** Stretches of the pair's text, in either type. */
  marks: Range[];
  /** Where the part that they were held against starts, which is shown but not marked. */
  counterpart: number | undefined;
  /** Prose and code in turn, starting with prose. */
  text: string[];
}

export interface TypeDiff extends TypePair {
  /** Faults first. Never empty. */
  differences: Difference[];
}

const LONGEST_QUOTE = 48;

const NOT_PRINTED = finding(
  'unknown',
  [],
  say`As printed, the one type fits the other. The difference is in a detail that PHPStan did not print.`,
);

export interface DiffOptions {
  /** PHPStan's tip for the message. */
  tip?: string | null;
  /** The project's class hierarchy. */
  isSubclass?: IsSubclass;
}

/** What keeps the given type from fitting the expected one. Null if the message has no such pair. */
export function diffTypes(message: string, { tip, isSubclass }: DiffOptions = {}): TypeDiff | null {
  const pair = pairOf(message);
  if (!pair) return null;
  const withTip = `${pair.text}\n${tip ?? ''}`;
  const trails = readTrails(withTip, pair.text.length + 1);
  const compareInTip = (expected: TypeNode, given: TypeNode) => compareTypes(expected, given, true, isSubclass) ?? [];
  const inMessage = withCuts(pair, distinct(findingsOf(pair, isSubclass)));
  const settled = followTip(pair, inMessage, trails, compareInTip);
  const findings = settled.length > 0 ? settled : NOT_PRINTED;
  const spell = speller(pair.text, withTip);
  const differences = findings.map((found): Difference => {
    const { reason, path, marks } = found;
    const isFault = isCertain(found) || found.isConfirmed === true || isOnlyCandidate(found, findings);
    return {
      verdict: isFault ? 'fault' : 'possible',
      reason,
      path,
      marks,
      counterpart: found.against?.start,
      text: spell(isFault && reason === 'hierarchy' ? concluded(found) : found.phrase),
    };
  });
  return { ...pair, differences: differences.toSorted((a, b) => a.verdict.localeCompare(b.verdict)) };
}

/** The faults, or failing those what may be one. Beside a sure fault, what is merely possible would blur the answer. */
export function leadingDifferences({ differences }: TypeDiff): Difference[] {
  return differences.filter(({ verdict }) => verdict === differences[0]?.verdict);
}

/** False where the diff would only repeat that the one whole type is not the other. */
export function saysMoreThanMessage({ given, differences }: TypeDiff): boolean {
  return differences.some(
    ({ reason, marks }) =>
      !['mismatch', 'hierarchy', 'mixed'].includes(reason) ||
      !marks.some(({ start, end }) => start === given.start && end === given.end),
  );
}

/** The classes of the two types. */
export function classesOfPair({ expected, given }: TypePair): string[] {
  return [expected, given].flatMap((type) => classesIn(type).map(({ name }) => name));
}

function concluded({ marks }: Finding): Phrase {
  return say`To PHPStan, ${marks.at(-1)!} is not a subtype of ${marks[0]!}.`;
}

/** A difference as one sentence, with its code in backticks. */
export function sentenceOf({ path, text }: Difference): string {
  const place = path.length > 0 ? `In ${path.join(' › ')}: ` : '';
  return place + text.join('`');
}

function findingsOf({ expected, given, relation }: TypePair, isSubclass?: IsSubclass): Finding[] {
  const forth = compareTypes(expected, given, relation === 'accepts', isSubclass);
  const back = relation === 'same' && forth?.length === 0 ? compareTypes(given, expected, false, isSubclass) : [];
  if (!forth || !back) return finding('unknown', [], say`The types are too large to compare.`);
  if (back.length > 0) return back.map(notTheSame);
  if (relation === 'same') return forth.map((found) => (found.reason === 'hierarchy' ? notTheSame(found) : found));
  // Beside a sure fault, what PHPStan mostly overlooks would only distract.
  return forth.some(isCertain) ? forth.filter(({ reason }) => reason !== 'extra-key' && reason !== 'untyped') : forth;
}

function notTheSame(found: Finding): Finding {
  const reason = found.reason === 'hierarchy' ? 'mismatch' : found.reason;
  return { ...found, reason, phrase: say`The types must be the same, and differ at ${refusedBy(found)}.` };
}

function distinct(findings: Finding[]): Finding[] {
  const keyOf = ({ reason, path, marks }: Finding) =>
    `${reason} ${path.join()} ${marks.map(({ start }) => start).join()}`;
  return [...new Map(findings.map((found) => [keyOf(found), found])).values()];
}

/** With no sure fault in sight, the fault may lie in what PHPStan left out. */
function withCuts({ expected, given }: TypePair, findings: Finding[]): Finding[] {
  if (findings.some((found) => isCertain(found) || found.reason === 'cut')) return findings;
  const cuts = [...cutsIn(expected), ...cutsIn(given)];
  if (cuts.length === 0) return findings;
  const phrase = say`PHPStan cut the type short, and the part that differs may be in what it left out.`;
  return [...findings, ...finding('cut', cuts, phrase)];
}

function cutsIn(node: TypeNode): Range[] {
  const isCut = (node.kind === 'literal' && node.cut) || (node.kind === 'name' && node.name === '…');
  const own = isCut ? [node] : node.kind === 'shape' && node.rest?.length === 0 ? [restRange(node)] : [];
  return [...childrenOf(node).flatMap(cutsIn), ...own];
}

/** PHPStan did report an error, so a mismatch that it might have let through is the fault if nothing else can be. */
function isOnlyCandidate(found: Finding, all: Finding[]): boolean {
  if (!canBeConfirmed(found)) return false;
  return all.length === 1 || all.every((other) => other.reason === 'mixed' || other.reason === 'untyped');
}

/** `text` is the message followed by its tip, from which a phrase may quote too. */
function speller(message: string, text: string): (phrase: Phrase) => string[] {
  const folded = foldedLengths(findTypes(message).flatMap((type) => classesIn(type).map(({ name }) => name)));
  const quote = (ranges: Range[]) => {
    const short = ranges
      .map(({ start, end }) => text.slice(start, end))
      .join('|')
      .replace(/[\w\\\x80-\uffff]+/g, (name) => name.slice(folded.get(name) ?? 0));
    return short.length > LONGEST_QUOTE ? `${short.slice(0, LONGEST_QUOTE - 1)}…` : short;
  };
  return (phrase) =>
    phrase.map((piece) => (typeof piece === 'string' ? piece : 'code' in piece ? piece.code : quote([piece].flat())));
}
