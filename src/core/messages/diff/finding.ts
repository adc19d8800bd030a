import type { Range, TypeNode } from '../types/tree.ts';
import type { IsSubclass } from './hierarchy.ts';

/** How sure each kind of finding is: a `conditional` one is a mismatch that PHPStan lets through under some settings. */
export const CERTAINTY = {
  mismatch: 'certain',
  'extra-member': 'certain',
  'too-wide': 'certain',
  'missing-key': 'certain',
  'optional-key': 'certain',
  'not-a-list': 'certain',
  'may-be-empty': 'certain',
  'parameter-count': 'certain',
  mixed: 'conditional',
  untyped: 'conditional',
  invariant: 'conditional',
  'wider-argument': 'conditional',
  lenient: 'conditional',
  'extra-key': 'unknown',
  hierarchy: 'unknown',
  'handed-on': 'unknown',
  cut: 'unknown',
  unknown: 'unknown',
} as const;

export type Reason = keyof typeof CERTAINTY;

/** Prose, a stretch of the message, several as a union, or code that the message does not spell. */
export type Phrase = (string | Range | Range[] | { code: string })[];

export interface Finding {
  reason: Reason;
  /** The way in from the outermost type, such as `key days`. Empty at the top. */
  path: string[];
  /** The keys of the expected shapes on that way, which is how PHPStan's tip gives it. */
  keys: string[];
  marks: Range[];
  phrase: Phrase;
  /** The innermost part of the expected type that the marks were held against. */
  against?: Range;
  /** The part of the given type that was held against that. */
  within?: Range;
  /** Set where PHPStan's own verdict shows that this doubt is the fault. */
  isConfirmed?: boolean;
}

/** The rules of one comparison, and the way to compare the types inside. */
export interface Comparison {
  /** Whether a value is being passed, so that PHP's and PHPStan's leniencies apply. */
  accepts: boolean;
  compare: (expected: TypeNode, given: TypeNode) => Finding[];
  /** The same without those leniencies, as template arguments are compared. */
  strictly: (expected: TypeNode, given: TypeNode) => Finding[];
  isSubclass: IsSubclass;
}

export function say(prose: TemplateStringsArray, ...values: (Range | Range[] | string)[]): Phrase {
  return prose.flatMap((text, index): Phrase => {
    const value = values[index];
    return value === undefined ? [text] : [text, typeof value === 'string' ? { code: value } : value];
  });
}

/** Keeps prose and code in turn. */
export function joinPhrases(first: Phrase, second: Phrase): Phrase {
  return [...first.slice(0, -1), (first.at(-1) as string) + (second[0] as string), ...second.slice(1)];
}

export function finding(reason: Reason, marks: Range[], phrase: Phrase): Finding[] {
  return [{ reason, path: [], keys: [], marks, phrase }];
}

export function inside(step: string, findings: Finding[], against?: Range, within?: Range): Finding[] {
  return findings.map((found) => ({
    ...found,
    against: found.against ?? against,
    within: found.within ?? within,
    path: [step, ...found.path],
  }));
}

export function atKey(key: string, findings: Finding[]): Finding[] {
  return findings.map((found) => ({ ...found, keys: [key, ...found.keys] }));
}

export function isCertain({ reason }: Finding): boolean {
  return CERTAINTY[reason] === 'certain';
}

/** Whether a doubt is answered by knowing that PHPStan refused this part. Others would still leave open why. */
export function canBeConfirmed({ reason }: Finding): boolean {
  return reason === 'hierarchy' || CERTAINTY[reason] === 'conditional';
}

export function mismatch(expected: Range, given: Range): Finding[] {
  return finding('mismatch', [expected, given], say`${given} is not ${expected}.`);
}

export function tooWide(expected: Range, given: Range): Finding[] {
  return finding('too-wide', [expected, given], say`${given} is wider than ${expected}.`);
}

export function cannotTell(expected: Range, given: Range): Finding[] {
  return finding('unknown', [expected, given], say`The message alone does not tell whether ${given} fits ${expected}.`);
}

/** The members of the given type that a finding refuses. */
export function refusedBy({ reason, marks }: Finding): Range[] {
  return reason === 'extra-member' ? marks : marks.slice(-1);
}

export function nameOf(node: TypeNode): string {
  return 'name' in node && node.kind !== 'constant' ? node.name.replace(/^\\/, '') : '';
}

/** The `list` of `list<int>`. */
export function headOf(node: TypeNode): Range {
  return nameOf(node) === '' ? node : { start: node.start, end: node.start + nameOf(node).length };
}
