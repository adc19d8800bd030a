import { findTypes } from '../parts.ts';
import { foldedLengths } from '../short-names.ts';
import { classesIn } from '../symbols.ts';
import { childrenOf, type Range, type TypeNode } from '../types/tree.ts';
import { compareTypes } from './compare.ts';
import { CERTAINTY, type Finding, finding, isCertain, type Phrase, type Reason, refusedBy, say } from './finding.ts';
import { pairOf, type TypePair } from './pairs.ts';
import { restRange } from './shapes.ts';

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

/** What keeps the given type from fitting the expected one. Null if the message has no such pair. */
export function diffTypes(message: string): TypeDiff | null {
  const pair = pairOf(message);
  if (!pair) return null;
  const findings = withCuts(pair, distinct(findingsOf(pair)));
  const spell = speller(pair.text);
  const differences = findings.map((found): Difference => {
    const { reason, path, marks, phrase } = found;
    const isFault = isCertain(found) || isOnlyCandidate(found, findings);
    const conclusion =
      reason === 'hierarchy' && findings.length === 1 ? ' Nothing else differs, so to PHPStan it is not.' : '';
    const text = spell(phrase);
    return {
      verdict: isFault ? 'fault' : 'possible',
      reason,
      path,
      marks,
      counterpart: found.against?.start,
      text: text.with(-1, text.at(-1) + conclusion),
    };
  });
  return { ...pair, differences: differences.toSorted((a, b) => a.verdict.localeCompare(b.verdict)) };
}

/** A difference as one sentence, with its code in backticks. */
export function sentenceOf({ path, text }: Difference): string {
  const place = path.length > 0 ? `In ${path.join(' › ')}: ` : '';
  return place + text.join('`');
}

function findingsOf({ expected, given, relation }: TypePair): Finding[] {
  const forth = compareTypes(expected, given, relation === 'accepts');
  const back = relation === 'same' && forth?.length === 0 ? compareTypes(given, expected, false) : [];
  if (!forth || !back) return finding('unknown', [], say`The types are too large to compare.`);
  if (back.length > 0) {
    return back.map((found) => ({
      ...found,
      phrase: say`The types must be the same, and differ at ${refusedBy(found)}.`,
    }));
  }
  // Beside a sure fault, what PHPStan mostly overlooks would only distract.
  return forth.some(isCertain) ? forth.filter(({ reason }) => reason !== 'extra-key' && reason !== 'untyped') : forth;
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
  if (cuts.length > 0)
    return [
      ...findings,
      ...finding('cut', cuts, say`PHPStan cut the type short, and the part that differs may be in what it left out.`),
    ];
  if (findings.length > 0) return findings;
  return finding(
    'unknown',
    [],
    say`As printed, the one type fits the other. The difference is in a detail that PHPStan did not print.`,
  );
}

function cutsIn(node: TypeNode): Range[] {
  const isCut = (node.kind === 'literal' && node.cut) || (node.kind === 'name' && node.name === '…');
  const own = isCut ? [node] : node.kind === 'shape' && node.rest?.length === 0 ? [restRange(node)] : [];
  return [...childrenOf(node).flatMap(cutsIn), ...own];
}

/** PHPStan did report an error, so a mismatch that it might have let through is the fault if nothing else can be. */
function isOnlyCandidate({ reason }: Finding, all: Finding[]): boolean {
  if (CERTAINTY[reason] !== 'conditional') return false;
  return all.length === 1 || all.every((other) => other.reason === 'mixed' || other.reason === 'untyped');
}

function speller(message: string): (phrase: Phrase) => string[] {
  const folded = foldedLengths(findTypes(message).flatMap((type) => classesIn(type).map(({ name }) => name)));
  const quote = (ranges: Range[]) => {
    const short = ranges
      .map(({ start, end }) => message.slice(start, end))
      .join('|')
      .replace(/[\w\\\x80-\uffff]+/g, (name) => name.slice(folded.get(name) ?? 0));
    return short.length > LONGEST_QUOTE ? `${short.slice(0, LONGEST_QUOTE - 1)}…` : short;
  };
  return (phrase) =>
    phrase.map((piece) => (typeof piece === 'string' ? piece : 'code' in piece ? piece.code : quote([piece].flat())));
}
