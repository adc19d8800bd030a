import { compilePattern } from '../../php/pcre/compile.ts';
import { NOT_IGNORABLE } from '../../reports/report.ts';
import { type Candidate, candidateFinder } from './candidates.ts';
import type { LocatedReport } from './located.ts';
import { asPhpstanReadsMessage, asPhpstanReadsPattern, type Rule } from './rules.ts';

export const NONE = -1;

/** What became of each error of one report. */
export interface Fates {
  /** The rule that hid it. */
  hiddenBy: Int32Array;
  /** The first rule that it fitted but whose count was used up. */
  exceeded: Int32Array;
  /** Errors that a rule may hide although none was seen to. */
  unsure: Set<number>;
}

/** Why a rule's hits may be too low. */
export interface Obstacle {
  kind: 'invalid' | 'undecided' | 'trait';
  reason: string;
}

const [UNTRIED, FITS, MISSES] = [0, 1, 2];

/** Applies rules to errors as PHPStan does, and keeps count. */
export class Tally {
  readonly rules: readonly Rule[];
  readonly hits: Int32Array;
  /** The row of each rule's first hit. */
  readonly firstHit: Int32Array;
  /** For rules with `paths`: the members that were used. */
  readonly usedPaths = new Map<number, Set<number>>();
  readonly obstacles = new Map<number, Obstacle>();
  /** The message of each error that a rule fitted but that cannot be ignored. */
  readonly notIgnorable: string[] = [];
  readonly #candidatesFor;
  readonly #patterns = new Map<string, ReturnType<typeof compilePattern>>();

  constructor(rules: readonly Rule[]) {
    this.rules = rules;
    this.hits = new Int32Array(rules.length);
    this.firstHit = new Int32Array(rules.length).fill(NONE);
    this.#candidatesFor = candidateFinder(rules);
  }

  /** Runs the errors of `rows`, in that order. Hits add up over several calls. */
  apply({ report, sites, siteOf }: LocatedReport, rows: Iterable<number>): Fates {
    const { message, identifier, flags, size } = report;
    const fates: Fates = {
      hiddenBy: new Int32Array(size).fill(NONE),
      exceeded: new Int32Array(size).fill(NONE),
      unsure: new Set(),
    };
    const subjects = message.values.map(asPhpstanReadsMessage);
    const candidates = sites.map(({ own, trait }) => this.#candidatesFor(own, trait));
    // A pattern that applies to many files meets the same message again and again.
    const verdicts: (Uint8Array | undefined)[] = this.rules.map(() => undefined);

    const fits = (index: number, rule: Rule, row: number): boolean => {
      const code = message.codes[row]!;
      if (rule.identifier !== undefined && rule.identifier !== identifier.values[identifier.codes[row]!]) return false;
      if (rule.rawMessage !== undefined && rule.rawMessage !== message.values[code]) return false;
      if (rule.message === undefined) return true;
      const subject = subjects[code]!;
      const { literal } = rule;
      if (literal !== null)
        return (
          subject === literal ||
          (subject.length === literal.length + 1 && subject.endsWith('\n') && subject.startsWith(literal))
        );
      const known = rule.file === null ? (verdicts[index] ??= new Uint8Array(subjects.length)) : undefined;
      if (known && known[code] !== UNTRIED) return known[code] === FITS;
      const verdict = this.#test(index, rule.message, subject);
      if (verdict === null) fates.unsure.add(row);
      else if (known) known[code] = verdict ? FITS : MISSES;
      return verdict === true;
    };

    const lostRows: number[] = [];
    for (const row of rows) {
      for (const candidate of candidates[siteOf[row]!]!) {
        if (!fits(candidate.index, candidate.rule, row)) continue;
        if (!this.#hit(candidate, row)) {
          if (fates.exceeded[row] === NONE) fates.exceeded[row] = candidate.index;
        } else if (flags[row]! & NOT_IGNORABLE) this.notIgnorable.push(message.values[message.codes[row]!]!);
        else {
          fates.hiddenBy[row] = candidate.index;
          break;
        }
      }
      if (sites[siteOf[row]!]!.own === null) lostRows.push(row);
    }

    // With its own file unknown, an error may belong to any rule that fits it but for the path.
    const suspects = new Map<string, number[]>();
    const placed =
      lostRows.length === 0 ? [] : this.rules.flatMap((rule, index) => ((rule.path ?? rule.paths) ? index : []));
    for (const row of lostRows) {
      const key = `${message.codes[row]} ${identifier.codes[row]}`;
      if (!suspects.has(key)) {
        const found = placed.filter((index) => fits(index, this.rules[index]!, row));
        const reason = `It may cover an error in ${sites[siteOf[row]!]!.key || 'an unnamed file'}, and that class's file was not found.`;
        for (const index of found) if (!this.obstacles.has(index)) this.obstacles.set(index, { kind: 'trait', reason });
        suspects.set(key, found);
      }
      if (suspects.get(key)!.length > 0) fates.unsure.add(row);
    }
    return fates;
  }

  /** Whether the rule had room for it. */
  #hit({ index, rule, member }: Candidate, row: number): boolean {
    if (this.firstHit[index] === NONE) this.firstHit[index] = row;
    if (rule.paths) this.usePath(index, member);
    return ++this.hits[index]! <= (rule.count ?? Infinity);
  }

  usePath(index: number, member: number): void {
    this.usedPaths.set(index, (this.usedPaths.get(index) ?? new Set<number>()).add(member));
  }

  #test(index: number, pattern: string, subject: string): boolean | null {
    if (!this.#patterns.has(pattern)) this.#patterns.set(pattern, compilePattern(asPhpstanReadsPattern(pattern)));
    const compiled = this.#patterns.get(pattern)!;
    const verdict = compiled.status === 'ok' ? compiled.matcher.test(subject) : null;
    if (verdict === null && !this.obstacles.has(index)) {
      const cause = compiled.status === 'ok' ? compiled.matcher.gaveUp : compiled.reason;
      const invalid = compiled.status === 'invalid';
      const reason = `The pattern ${pattern} ${invalid ? 'is not valid' : 'could not be evaluated'}: ${cause}.`;
      this.obstacles.set(index, { kind: invalid ? 'invalid' : 'undecided', reason });
    }
    return verdict;
  }
}
