import { LIMITS } from '../../base/limits.ts';
import { Machine, type Registers } from './machine.ts';
import { type NativeTest, toNative } from './native.ts';
import { buildPrefilter, isAnchored } from './prefilter.ts';
import { buildProgram, type Program } from './program.ts';
import { GaveUp, Subject } from './subject.ts';
import type { PatternTree } from './tree.ts';
import { isAscii, toUnits } from './units.ts';

/** Each subject earns steps back, so a pattern is stopped only if it is costly on one subject or on most. */
const STEPS_EARNED_PER_CHAR = 100;

export class Matcher {
  readonly tree: PatternTree;
  /** Why the pattern was stopped, as a clause ("it backtracks too much"); null while it works. */
  gaveUp: string | null = null;
  private readonly mayMatch: (subject: string) => boolean;
  private readonly isAnchored: boolean;
  private stepsLeft: number = LIMITS.patternSteps;
  private program: Program | undefined;
  private native: NativeTest | null | undefined;

  constructor(tree: PatternTree) {
    this.tree = tree;
    this.mayMatch = buildPrefilter(tree);
    this.isAnchored = isAnchored(tree);
  }

  /** As `preg_match`; null if there is no telling, and `gaveUp` then says why. */
  test(subject: string): boolean | null {
    if (!this.mayMatch(subject)) return false;
    if (this.native === undefined) this.native = toNative(this.tree, this.isAnchored);
    if (this.native && subject.length <= this.native.maxLength && isAscii(subject))
      return this.native.expression.test(subject);
    if (this.gaveUp !== null) return null;
    const found = this.search(toUnits(subject, this.tree.utf));
    return found === null ? null : found !== false;
  }

  /** The first match from `from` on. With `retry`, only one that starts right there and is not empty. */
  search(units: readonly number[], from = 0, retry = false): Registers | false | null {
    if (this.gaveUp !== null) return null;
    const earned = from === 0 ? STEPS_EARNED_PER_CHAR * (units.length + 1) : STEPS_EARNED_PER_CHAR;
    const steps = Math.min(LIMITS.patternSteps, this.stepsLeft + earned);
    const machine = new Machine((this.program ??= buildProgram(this.tree)), new Subject(units, this.tree, from), steps);
    try {
      return machine.search(from, this.isAnchored || retry ? from : units.length, retry) ?? false;
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      this.gaveUp = error.message;
      return null;
    } finally {
      this.stepsLeft = machine.stepsLeft;
    }
  }
}
