import { posixClass, remembered, singleChar } from './char-sets.ts';
import { newlineAt } from './newlines.ts';
import type { Anchor, PatternTree } from './tree.ts';

const ASCII_WORD = remembered(posixClass('word', false)!);
const UNICODE_WORD = remembered(posixClass('word', true)!);

/** Sequences that PCRE's versions and Unicode's split differently: emoji, Hangul jamo, Indic scripts. */
const INTRICATE_CLUSTER =
  /[\p{Mc}\p{Cf}\p{RI}\p{Emoji_Modifier}\u0900-\u0eff\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]|\p{ExtPict}.*\p{ExtPict}/u;

/** Ends a search that can give no answer. The message is a clause: "it backtracks too much". */
export class GaveUp extends Error {}

/** The questions that a pattern asks about a place in the text being searched. */
export class Subject {
  readonly units: readonly number[];
  private readonly tree: PatternTree;
  private readonly searchStart: number;

  constructor(units: readonly number[], tree: PatternTree, searchStart: number) {
    this.units = units;
    this.tree = tree;
    this.searchStart = searchStart;
  }

  newlineAt(at: number): number {
    return newlineAt(this.units, at, this.tree.newline);
  }

  isAt(anchor: Anchor, at: number): boolean {
    const { length } = this.units;
    switch (anchor) {
      case 'start':
        return at === 0;
      case 'searchStart':
        return at === this.searchStart;
      case 'lineStart':
        return at === 0 || (at < length && this.followsNewline(at));
      case 'end':
        return at === length;
      case 'endOrFinalNewline':
        return at + this.newlineAt(at) === length;
      case 'lineEnd':
        return at === length || this.newlineAt(at) > 0;
      case 'wordBoundary':
        return this.isWord(at - 1) !== this.isWord(at);
      case 'notWordBoundary':
        return this.isWord(at - 1) === this.isWord(at);
    }
  }

  /** The length of the `\R` at `at`, or 0. */
  lineBreakAt(at: number): number {
    return newlineAt(this.units, at, this.tree.narrowLineBreaks ? 'ANYCRLF' : 'ANY');
  }

  /** The length of the `\X` at `at`, or 0. */
  graphemeAt(at: number): number {
    if (at >= this.units.length) return 0;
    if (/[\p{Cc}\p{Zl}\p{Zp}]/u.test(this.text(at, at + 1))) return this.lineBreakAt(at) || 1;
    let end = at + 1;
    while (/\p{Grapheme_Extend}/u.test(this.text(end, end + 1))) end++;
    if (INTRICATE_CLUSTER.test(this.text(at, end + 1))) throw new GaveUp('\\X is not supported on this text');
    return end - at;
  }

  /** Whether the characters from `start` to `end` come again at `at`. */
  repeatsAt(at: number, start: number, end: number, caseless: boolean): boolean {
    for (let i = 0; i < end - start; i++) {
      const earlier = this.units[start + i]!;
      const code = this.units[at + i];
      if (code === undefined) return false;
      if (code !== earlier && !(caseless && singleChar(earlier, true, this.tree.utf)(code))) return false;
    }
    return true;
  }

  private followsNewline(at: number): boolean {
    return this.newlineAt(this.tree.newline === 'CRLF' ? at - 2 : at - 1) > 0;
  }

  private isWord(at: number): boolean {
    const code = this.units[at];
    return code !== undefined && (this.tree.ucp ? UNICODE_WORD : ASCII_WORD)(code);
  }

  private text(start: number, end: number): string {
    return this.units
      .slice(start, end)
      .map((code) => String.fromCodePoint(code))
      .join('');
  }
}
