/** Tells whether a character is a member: a byte, or a code point in a UTF pattern. */
export type CharSet = (code: number) => boolean;

/** The alternatives of a pattern or group, each a sequence. */
export type Branches = PatternNode[][];

export type Anchor =
  | 'start'
  | 'lineStart'
  | 'searchStart'
  | 'end'
  | 'endOrFinalNewline'
  | 'lineEnd'
  | 'wordBoundary'
  | 'notWordBoundary';

/** A mention of a capturing group. `groups` is complete once the whole pattern is read; `(?J)` allows several. */
export interface Reference {
  target: number | string;
  groups: number[];
  offset: number;
}

export interface GroupNode {
  kind: 'group';
  capture: number | null;
  branches: Branches;
}

export interface LookNode {
  kind: 'look';
  negated: boolean;
  behind: boolean;
  branches: Branches;
  /** For a lookbehind, how many characters each branch spans. */
  lengths: number[];
  offset: number;
}

export interface RepeatNode {
  kind: 'repeat';
  body: PatternNode;
  min: number;
  max: number;
  mode: 'greedy' | 'lazy' | 'possessive';
}

export type Condition = LookNode | { kind: 'captured'; reference: Reference } | { kind: 'define' };

/** Flags are already applied: under `m`, a `$` is a `lineEnd`. */
export type PatternNode =
  | { kind: 'char'; code: number; caseless: boolean }
  | { kind: 'set'; set: CharSet }
  | { kind: 'notNewline' }
  | { kind: 'lineBreak' }
  | { kind: 'grapheme' }
  | { kind: 'anchor'; anchor: Anchor; written: string }
  | GroupNode
  | { kind: 'atomic'; branches: Branches }
  | LookNode
  | RepeatNode
  | { kind: 'conditional'; condition: Condition; branches: Branches; offset: number }
  | { kind: 'backreference'; reference: Reference; caseless: boolean }
  | { kind: 'call'; reference: Reference }
  | { kind: 'verb'; verb: 'fail' | 'prune' | 'skip' | 'keep' };

export type Newline = 'LF' | 'CR' | 'CRLF' | 'ANYCRLF' | 'ANY' | 'NUL';

export interface PatternTree {
  branches: Branches;
  captureCount: number;
  /** The name of each named group, by its number. */
  names: Map<number, string>;
  /** Characters are code points, not bytes. */
  utf: boolean;
  /** `\w`, `\d`, `\s`, `\b` and POSIX classes cover all of Unicode. */
  ucp: boolean;
  /** The `A` flag. */
  anchored: boolean;
  newline: Newline;
  /** `\R` takes only CR, LF and CRLF. */
  narrowLineBreaks: boolean;
  /** CR or LF is spelled out, so a match may start in the middle of a CRLF. */
  namesNewline: boolean;
}

export function childrenOf(node: PatternNode): Branches {
  if (node.kind === 'repeat') return [[node.body]];
  if (node.kind === 'conditional' && node.condition.kind === 'look') return [[node.condition], ...node.branches];
  return 'branches' in node ? node.branches : [];
}

/** Every node, parents first. */
export function* walk(branches: Branches): Generator<PatternNode> {
  for (const branch of branches) {
    for (const node of branch) {
      yield node;
      yield* walk(childrenOf(node));
    }
  }
}
