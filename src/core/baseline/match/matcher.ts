import { valueAt } from '../../base/column.ts';
import { compilePattern } from '../../php/pcre/compile.ts';
import { NOT_IGNORABLE, type Report } from '../../reports/report.ts';
import { type Candidate, Candidates, indexByMessage, inListOrder } from './candidates.ts';
import type { LocatedReport } from './located.ts';
import { asPhpstanReadsMessage, asPhpstanReadsPattern, type IgnoreRule } from './rules.ts';

export const NONE = -1;

/** What became of each error of one report. */
export interface ErrorMatches {
  /** The rule that hid it. */
  hiddenBy: Int32Array;
  /** The first rule that it fitted but whose count was used up. */
  exceeded: Int32Array;
  /** Errors that a rule may hide although none was seen to. */
  unsure: Set<number>;
}

export function countUnhidden({ hiddenBy }: ErrorMatches, rows: Uint32Array): number {
  return rows.reduce((sum, row) => sum + Number(hiddenBy[row] === NONE), 0);
}

/** Why a rule's hits may be too low. */
export interface Obstacle {
  kind: 'invalid' | 'undecided' | 'trait';
  reason: string;
}

/** The rules without a path that fit one message and identifier. */
interface Fitting {
  identifier: number;
  candidates: Candidate[];
  unsure: boolean;
}

/** Applies rules to errors as PHPStan does, and keeps count. */
export class IgnoreMatcher {
  readonly rules: readonly IgnoreRule[];
  readonly hits: Int32Array;
  /** The row of each rule's first hit. */
  readonly firstHit: Int32Array;
  /** For rules with `paths`: the members that were used. */
  readonly usedPaths = new Map<number, Set<number>>();
  readonly obstacles = new Map<number, Obstacle>();
  /** The message of each error that a rule fitted but that cannot be ignored. */
  readonly notIgnorable: string[] = [];
  readonly #candidates: Candidates;
  readonly #compiled: (ReturnType<typeof compilePattern> | undefined)[];

  constructor(rules: readonly IgnoreRule[]) {
    this.rules = rules;
    this.hits = new Int32Array(rules.length);
    this.firstHit = new Int32Array(rules.length).fill(NONE);
    this.#candidates = new Candidates(rules);
    this.#compiled = rules.map(() => undefined);
  }

  /** Runs the errors of `rows`, in that order. Hits add up over several calls. */
  apply(located: LocatedReport, rows: Uint32Array): ErrorMatches {
    const { report, sites, siteOf } = located;
    const { message, identifier, size } = report;
    const matches: ErrorMatches = {
      hiddenBy: new Int32Array(size).fill(NONE),
      exceeded: new Int32Array(size).fill(NONE),
      unsure: new Set(),
    };
    const subjects = message.values.map(asPhpstanReadsMessage);
    const files = sites.map(({ own, trait }) => [own, trait].filter((file) => file !== null));
    const first = files.map((each) => indexByMessage(this.#candidates.ofFiles(each)));
    const around = files.map((each) => this.#candidates.around(each));
    // Rules without a path meet the same message again and again.
    const everywhere = subjects.map((): Fitting | undefined => undefined);

    const fits = (index: number, row: number): boolean => {
      const isMatch = this.#fits(index, report, row, subjects[message.codes[row]!]!);
      if (isMatch === null) matches.unsure.add(row);
      return isMatch === true;
    };
    const isHidden = (candidates: Candidate[], row: number): boolean => {
      for (const candidate of candidates)
        if (fits(candidate.index, row) && this.#hit(candidate, report, row, matches)) return true;
      return false;
    };

    for (const row of rows) {
      const site = siteOf[row]!;
      if (isHidden(first[site]!(valueAt(message, row), subjects[message.codes[row]!]!), row)) continue;
      let fitting = everywhere[message.codes[row]!];
      if (fitting?.identifier !== identifier.codes[row]) {
        const candidates = this.#candidates.everywhere.filter(({ index }) => fits(index, row));
        fitting = everywhere[message.codes[row]!] = {
          identifier: identifier.codes[row]!,
          candidates,
          unsure: matches.unsure.has(row),
        };
      }
      if (fitting!.unsure) matches.unsure.add(row);
      const { candidates } = fitting!;
      isHidden(candidates.length === 0 ? around[site]! : [...around[site]!, ...candidates].sort(inListOrder), row);
    }

    const lost = rows.filter((row) => sites[siteOf[row]!]!.own === null);
    if (lost.length > 0) this.#suspect(located, lost, fits, matches);
    return matches;
  }

  hitsOf(index: number): number {
    return this.hits[index] ?? 0;
  }

  /** The members of a rule's `paths` that no error has used. */
  unusedPathsOf(index: number): number[] {
    const used = this.usedPaths.get(index);
    return this.rules[index]?.paths?.flatMap((_, member) => (used?.has(member) ? [] : member)) ?? [];
  }

  /** Credits a rule with errors that are in no report. `member` is the one of its `paths` that they lie in. */
  addHits(index: number, member: number, count: number): void {
    this.hits[index] = this.hitsOf(index) + count;
    if (count > 0 && this.rules[index]?.paths) this.#usePath(index, member);
  }

  /** Whether a rule's message and identifier fit an error. */
  fitsButForPath(index: number, report: Report, row: number): boolean {
    return this.#fits(index, report, row, asPhpstanReadsMessage(valueAt(report.message, row))) === true;
  }

  /** Counts an error for a rule whose path does not name the error's file. */
  countHit(index: number, report: Report, row: number, matches: ErrorMatches): void {
    const rule = this.rules[index];
    if (rule) this.#hit({ index, rule, member: 0 }, report, row, matches);
  }

  #usePath(index: number, member: number): void {
    this.usedPaths.set(index, (this.usedPaths.get(index) ?? new Set<number>()).add(member));
  }

  /** Null if that cannot be told. */
  #fits(index: number, { identifier, message }: Report, row: number, subject: string): boolean | null {
    const rule = this.rules[index]!;
    if (rule.identifier !== undefined && rule.identifier !== identifier.values[identifier.codes[row]!]) return false;
    if (rule.rawMessage !== undefined && rule.rawMessage !== message.values[message.codes[row]!]) return false;
    if (rule.message === undefined) return true;
    const { literal } = rule;
    if (literal === null) return this.#test(index, rule.message, subject);
    // `$` also fits before a final line break.
    return (
      subject === literal ||
      (subject.length === literal.length + 1 && subject.endsWith('\n') && subject.startsWith(literal))
    );
  }

  #test(index: number, pattern: string, subject: string): boolean | null {
    const compiled = (this.#compiled[index] ??= compilePattern(asPhpstanReadsPattern(pattern)));
    const isMatch = compiled.status === 'ok' ? compiled.matcher.test(subject) : null;
    if (isMatch === null && !this.obstacles.has(index)) {
      const cause = compiled.status === 'ok' ? compiled.matcher.gaveUp : compiled.reason;
      const invalid = compiled.status === 'invalid';
      const reason = `The pattern ${pattern} ${invalid ? 'is not valid' : 'could not be evaluated'}: ${cause}.`;
      this.obstacles.set(index, { kind: invalid ? 'invalid' : 'undecided', reason });
    }
    return isMatch;
  }

  /** Counts a fit, and tells whether it hides the error. */
  #hit({ index, rule, member }: Candidate, { flags, message }: Report, row: number, matches: ErrorMatches): boolean {
    if (this.firstHit[index] === NONE) this.firstHit[index] = row;
    if (rule.paths) this.#usePath(index, member);
    if (++this.hits[index]! > (rule.count ?? Infinity)) {
      if (matches.exceeded[row] === NONE) matches.exceeded[row] = index;
    } else if (flags[row]! & NOT_IGNORABLE) this.notIgnorable.push(message.values[message.codes[row]!]!);
    else matches.hiddenBy[row] = index;
    return matches.hiddenBy[row] !== NONE;
  }

  /** With its own file unknown, an error may belong to any rule that fits it but for the path. */
  #suspect(
    { report, sites, siteOf }: LocatedReport,
    rows: Uint32Array,
    fits: (index: number, row: number) => boolean,
    matches: ErrorMatches,
  ): void {
    const placed = this.rules.flatMap((rule, index) => ((rule.path ?? rule.paths) ? index : []));
    const hasSuspects = new Map<string, boolean>();
    for (const row of rows) {
      const key = `${report.message.codes[row]} ${report.identifier.codes[row]}`;
      if (!hasSuspects.has(key)) {
        const suspects = placed.filter((index) => fits(index, row));
        const reason = `It may cover an error in ${sites[siteOf[row]!]!.key || 'an unnamed file'}, and that class's file was not found.`;
        for (const index of suspects)
          if (!this.obstacles.has(index)) this.obstacles.set(index, { kind: 'trait', reason });
        hasSuspects.set(key, suspects.length > 0);
      }
      if (hasSuspects.get(key)) matches.unsure.add(row);
    }
  }
}
