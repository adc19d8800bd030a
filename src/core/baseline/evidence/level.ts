/**
 * A report does not say at which level PHPStan ran, and a run at a lower level lacks the errors of the higher ones.
 * But each error that the run did find shows that it reached that error's level. So an entry's errors count as fixed
 * only if the run found some error of the same level or above.
 */
import { countOf, formatCount } from '../../base/numbers.ts';
import { inferIdentifier } from '../../explain/infer-identifier.ts';
import { type Level, levelOf } from '../../explain/levels.ts';
import type { IgnoreRule } from '../match/rules.ts';
import type { Gap, OpenQuestion } from './questions.ts';

export const HIGHEST_LEVEL = 10;

/** This many entries that went together, with all others of their level, are worth a question. */
const MANY_ENTRIES = 3;

/** Where a message does not tell its level exactly, only a large loss among such entries points to a lower run. */
const MANY_UNCERTAIN = { entries: 5, share: 1 / 3 };

export interface ErrorKind {
  message: string | null;
  identifier: string | null;
}

export interface LevelFacts {
  /** The config's level, if it sets one. */
  configured: number | null;
  /** The run's level, if its stamp or the user tells. */
  given: number | null;
  /** Whether the user said that the run covered the whole project at the config's level. */
  isSaidWhole: boolean;
  /** The rules that have fewer errors than they allow. */
  lacking: readonly IgnoreRule[];
  /** The other rules whose errors the run surely found. */
  matched: readonly IgnoreRule[];
  /** The errors in the report. */
  reported: () => Iterable<ErrorKind>;
}

export interface LevelEvidence {
  question: OpenQuestion | null;
  /** The highest level at which the run may have stopped short; null where nothing points to that. */
  suspected: number | null;
  gapOf: (rule: IgnoreRule) => Gap | null;
}

const ALL_LEVELS_RAN: LevelEvidence = { question: null, suspected: null, gapOf: () => null };

/** Null for an error that no level turns on, such as an extension's. */
function levelOfError({ message, identifier }: ErrorKind): Level | null {
  const name = identifier ?? (message === null ? null : inferIdentifier(message));
  return name === null ? null : levelOf(name, message ?? '');
}

function kindOfRule({ literal, rawMessage, identifier }: IgnoreRule): ErrorKind {
  return { message: rawMessage ?? literal, identifier: identifier ?? null };
}

/** An error that was found proves only its lowest level, but an entry's errors may need the one that is likely. */
function levelOfRule(rule: IgnoreRule): Level | null {
  const found = levelOfError(kindOfRule(rule));
  return found && { ...found, level: found.likely ?? found.level };
}

export function weighLevel(facts: LevelFacts): LevelEvidence {
  const { configured, given } = facts;
  if (given !== null) {
    if (given >= (configured ?? HIGHEST_LEVEL)) return ALL_LEVELS_RAN;
    const reason = `The run was at level ${given}, which may be too low to find such errors.`;
    return { question: null, suspected: given, gapOf: gapAbove(given, reason) };
  }

  const lacking = facts.lacking.flatMap((rule) => levelOfRule(rule) ?? []);
  const highestLacking = lacking.reduce((highest, { level }) => Math.max(highest, level), 0);
  const uncertain = lacking.filter(({ certain }) => !certain).length;
  const mustReach = uncertain >= MANY_UNCERTAIN.entries ? (configured ?? HIGHEST_LEVEL) : 0;
  const reached = levelReached(facts, highestLacking, Math.max(highestLacking, mustReach));
  const above = lacking.filter(({ level }) => level > reached).length;

  if (above === 0) {
    if (reached >= mustReach || facts.isSaidWhole) return ALL_LEVELS_RAN;
    const uncertainLeft = facts.matched.filter((rule) => levelOfRule(rule)?.certain === false).length;
    if (uncertain < (uncertain + uncertainLeft) * MANY_UNCERTAIN.share) return ALL_LEVELS_RAN;
  }
  const foundNothing = facts.matched.length === 0 && [...facts.reported()].length === 0;
  if (facts.isSaidWhole && (above < MANY_ENTRIES || foundNothing)) return ALL_LEVELS_RAN;

  const reason = `No error in this run needs a level above ${reached}, so PHPStan may have been run at that level.`;
  const allGone = `All ${countOf(above, 'entry', 'entries')} for errors above level ${formatCount(reached)} would go. PHPStan may have been run at a lower level than the baseline was made at.`;
  return {
    question: above >= MANY_ENTRIES ? { about: 'level', reason: allGone } : null,
    suspected: reached,
    gapOf: gapAbove(reached, reason),
  };
}

/** The highest level that a found error shows. The search ends at `enough`, since telling a level parses the message. */
function levelReached({ configured, matched, reported }: LevelFacts, highestLacking: number, enough: number): number {
  // An error above the config's level was turned on by an option, and shows nothing about the levels below it.
  const ceiling = Math.max(configured ?? HIGHEST_LEVEL, highestLacking);
  let reached = 0;
  for (const errors of [reported(), matched.map(kindOfRule)]) {
    for (const error of errors) {
      if (reached >= enough) return reached;
      const level = levelOfError(error)?.level ?? 0;
      if (level <= ceiling) reached = Math.max(reached, level);
    }
  }
  return reached;
}

function gapAbove(reached: number, reason: string): LevelEvidence['gapOf'] {
  return (rule) => {
    const found = levelOfRule(rule);
    const isFreePattern = kindOfRule(rule).message === null && rule.identifier === undefined;
    const mayBeAbove = found ? found.level > reached || !found.certain : isFreePattern;
    return mayBeAbove ? { about: 'level', reason } : null;
  };
}
