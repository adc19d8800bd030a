import { findEntry, type Found } from './catalogue/catalogue.ts';
import type { Fix, Situation, Step } from './catalogue/entry.ts';
import { HINTS } from './catalogue/hints.ts';
import { PSALM_FAMILIES, SNIFF_FAMILIES, type Family } from './catalogue/other-tools.ts';
import { expandIdentifiers } from './choices.ts';
import type { CodeFacts } from './code-facts.ts';
import { Filler, type Phrase } from './fill.ts';
import { ignoreCommentFor, isNeverIgnorable, SNIFF_CODE } from './ignore-comment.ts';
import { levelOf } from './levels.ts';
import { BLEEDING_EDGE, optionBehind } from './options.ts';
import { typeAtFault } from './use.ts';
import { readMessage, type Slots } from './wordings/match.ts';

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

/** `code` is what the project's source adds, where that is at hand. */
export function explain(facts: ErrorFacts, code: CodeFacts = {}): Explanation {
  const foreign = facts.identifier === null ? null : explainOtherTool(facts.identifier, facts);
  if (foreign) return foreign;

  const { message, identifiers: candidates, slots } = readMessage(facts.message, facts.identifier);
  const identifier = candidates.length === 1 ? candidates[0]! : null;
  const found = sharedEntry(candidates, message);
  const filler = new Filler(slotsToQuote(slots, code));
  const advise = ([text, sample]: Step): Advice => ({ text: filler.sentence(text), code: sample ?? null });
  const reportedBy = found ? describeSource(candidates, message, found.extension) : null;
  const ignore = ignoreStep(candidates, facts);
  const hasPage = identifier !== null && found !== undefined && (found.extension ?? 'phpstan/').startsWith('phpstan/');
  return {
    identifier,
    inferred: facts.identifier === null && candidates.length > 0,
    meaning: found ? filler.sentence(found.entry.meaning) : null,
    reportedBy: reportedBy === null ? null : filler.sentence(reportedBy),
    fixes: stepsOf(found?.entry.fixes ?? [], { message, slots, code }, filler).map(advise),
    hints: hintsFor(candidates, message).map(({ title, text }) => ({ title, ...advise([text]) })),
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

/** An operator's message has no `given`, so the operand at fault stands in. */
function slotsToQuote(slots: Slots, { origin }: CodeFacts): Slots {
  const added = Object.entries({ given: typeAtFault(slots), origin });
  return new Map([...added.flatMap(([slot, text]) => (text === undefined ? [] : [[slot, text] as const])), ...slots]);
}

function stepsOf(fixes: readonly Fix[], situation: Situation, filler: Filler): Step[] {
  return fixes.flatMap((fix): Step[] => {
    if (typeof fix === 'function') return fix(situation);
    return typeof fix === 'string' ? [[fix]] : [[fix[0], filler.example(fix[1]) ?? undefined]];
  });
}

function describeSource(identifiers: readonly string[], message: string, extension: string | null): string | null {
  if (extension !== null) return `Reported by \`${extension}\`.`;
  const [identifier = ''] = identifiers;
  const option = optionBehind(identifier, message);
  if (option === BLEEDING_EDGE) return 'Reported with bleeding edge on. No level alone reports it.';
  if (option !== null) return `Reported when \`${option}\` is on. No level alone reports it.`;
  const [first, ...others] = identifiers.map((each) => levelOf(each, message));
  if (!first || others.some((other) => other?.level !== first.level)) return null;
  const { level, certain, likely } = first;
  if (certain) return level === 0 ? 'Reported at every level.' : `Reported from level ${level} on.`;
  if ((likely ?? level) === 9)
    return 'Reported from level 9 on if the value is declared `mixed`, and at level 10 if its type is missing.';
  if (likely !== undefined) return `By its types, most likely reported from level ${likely} on.`;
  if (/^(?:method|property)\.notFound$/.test(identifier) && level === 0)
    return 'Reported from level 2 on, and sooner if the object is `$this`.';
  return `This kind of error starts at level ${level}; this case may need a higher one.`;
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
    fixes: stepsOf(fixes, { message: '', slots: new Map(), code: {} }, filler).map(advise),
    hints: [],
    ignore: ignore && advise(ignore),
    link: null,
  };
}
