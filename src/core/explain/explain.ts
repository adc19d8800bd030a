import { findEntry, optionBehind, type Found } from './catalogue/catalogue.ts';
import type { Fix } from './catalogue/entry.ts';
import { HINTS } from './catalogue/hints.ts';
import { PSALM_FAMILIES, SNIFF_FAMILIES, type Family } from './catalogue/other-tools.ts';
import { expandIdentifiers } from './choices.ts';
import { Filler, type Phrase } from './fill.ts';
import { ignoreCommentFor, isNeverIgnorable, SNIFF_CODE } from './ignore-comment.ts';
import { levelOf } from './levels.ts';
import { LAST_RESORT, narrowingSteps, type Step } from './narrow.ts';
import { findWording, readSlots, type Slots, withFullStop } from './wordings/match.ts';

export interface ErrorFacts {
  message: string;
  /** As reported; null to have it inferred. */
  identifier: string | null;
  ignorable: boolean;
  /** The comment for all errors of its line, where those are known. */
  ignoreComment?: string | null;
}

export interface Advice {
  text: Phrase[];
  code: string | null;
}

export interface Explanation {
  identifier: string | null;
  inferred: boolean;
  /** Null if the catalogue has no entry. */
  meaning: Phrase[] | null;
  /** Which level, option, extension or tool reports it. */
  reportedBy: Phrase[] | null;
  fixes: Advice[];
  hints: (Advice & { title: string })[];
  ignore: Advice | null;
  /** The identifier's page on phpstan.org. */
  link: string | null;
}

/** Patterns in the catalogue are only tried on this much of a message. */
const MAX_MESSAGE_LENGTH = 10_000;

export function explain(facts: ErrorFacts): Explanation {
  const message = facts.message.length > MAX_MESSAGE_LENGTH ? '' : withFullStop(facts.message);
  const foreign = facts.identifier === null ? null : explainOtherTool(facts.identifier, facts);
  if (foreign) return foreign;

  const wording = findWording(message, facts.identifier ?? undefined);
  const candidates = facts.identifier === null ? (wording?.identifiers ?? []) : [facts.identifier];
  const identifier = candidates.length === 1 ? candidates[0]! : null;
  const found = sharedEntry(candidates, message);
  const slots: Slots = wording ? readSlots(message, wording) : new Map();
  const filler = new Filler(slots);
  const advise = ([text, code]: Step): Advice => ({
    text: filler.sentence(text),
    code: code ? filler.example(code) : null,
  });
  const reportedBy = found ? describeSource(candidates, message, found.extension) : null;
  const ignore = ignoreStep(candidates, facts);
  const hasPage = identifier !== null && found !== undefined && (found.extension ?? 'phpstan/').startsWith('phpstan/');
  return {
    identifier,
    inferred: facts.identifier === null && candidates.length > 0,
    meaning: found ? filler.sentence(found.entry.meaning) : null,
    reportedBy: reportedBy === null ? null : filler.sentence(reportedBy),
    fixes: stepsOfAll(found?.entry.fixes ?? [], slots, filler).map(advise),
    hints: hintsFor(candidates, message).map(({ title, text, code }) => ({ title, ...advise([text, code]) })),
    ignore: ignore && advise(ignore),
    link: hasPage ? `https://phpstan.org/error-identifiers/${identifier}` : null,
  };
}

/** Where a message could carry several identifiers, it is explained only if they all mean the same. */
function sharedEntry(identifiers: readonly string[], message: string): Found | undefined {
  const [first, ...others] = identifiers.map((identifier) => findEntry(identifier, message));
  return others.every((other) => other?.entry === first?.entry) ? first : undefined;
}

function hintsFor(identifiers: readonly string[], message: string) {
  return HINTS.filter(
    (hint) => expandIdentifiers(hint.for).some((one) => identifiers.includes(one)) && hint.when.test(message),
  );
}

function stepsOfAll(fixes: readonly Fix[], slots: Slots, filler: Filler): Step[] {
  const rank = ([text]: Step) => Number(text === LAST_RESORT);
  return fixes.flatMap((fix) => stepsOf(fix, slots, filler)).sort((a, b) => rank(a) - rank(b));
}

function stepsOf(fix: Fix, slots: Slots, filler: Filler): Step[] {
  if (typeof fix === 'string') return [[fix]];
  if (!('narrowTo' in fix)) return [fix];
  const given = slots.get('given');
  return narrowingSteps(filler.shorten(slots.get('expected') ?? fix.narrowTo), given && filler.shorten(given));
}

function describeSource(identifiers: readonly string[], message: string, extension: string | null): string | null {
  if (extension !== null) return `Reported by \`${extension}\`.`;
  const option = optionBehind(identifiers[0]!);
  if (option) return `Reported when \`${option}\` is on.`;
  const [first, ...others] = identifiers.map((identifier) => levelOf(identifier, message));
  if (!first || others.some((other) => other?.level !== first.level)) return null;
  if (first.certain) return first.level === 0 ? 'Reported at every level.' : `Reported from level ${first.level} on.`;
  if (first.level === 9)
    return 'Reported from level 9 on if the value is declared `mixed`, and at level 10 if its type is missing.';
  return `This kind of error starts at level ${first.level}; this case may need a higher one.`;
}

function ignoreStep(identifiers: readonly string[], { ignorable, ignoreComment }: ErrorFacts): Step | null {
  if (identifiers.some(isNeverIgnorable)) return ['PHPStan does not let this error be ignored.'];
  if (!ignorable)
    return [
      'PHPStan does not let this error be ignored, nor put it in a baseline. Fix it, or list the file under `excludePaths`.',
    ];
  if (identifiers.length > 1)
    return [
      'An ignore comment needs the identifier, which this message does not give away. The JSON format and `-v` show it.',
    ];
  const [identifier = null] = identifiers;
  const comment = ignoreComment === undefined ? ignoreCommentFor({ identifier, ignorable }) : ignoreComment;
  if (comment === null) return null;
  const scope = comment.includes(',') ? ' It covers the other errors of the line too.' : '';
  return [`If the code is right as it is, put this above the line.${scope}`, comment];
}

function explainOtherTool(identifier: string, facts: ErrorFacts): Explanation | null {
  const isSniff = SNIFF_CODE.test(identifier);
  const families: Family[] = isSniff ? SNIFF_FAMILIES : /^\w+$/.test(identifier) ? PSALM_FAMILIES : [];
  const family = families.find(([pattern]) => pattern.test(identifier));
  if (!family) return null;
  const [, meaning, ...fixes] = family;
  const filler = new Filler(new Map());
  const advise = ([text, code]: Step): Advice => ({ text: filler.sentence(text), code: code ?? null });
  const ignore = ignoreStep([identifier], facts);
  return {
    identifier,
    inferred: false,
    meaning: filler.sentence(meaning),
    reportedBy: filler.sentence(`Reported by ${isSniff ? 'PHP_CodeSniffer' : 'Psalm'}.`),
    fixes: stepsOfAll(fixes, new Map(), filler).map(advise),
    hints: [],
    ignore: ignore && advise(ignore),
    link: null,
  };
}
