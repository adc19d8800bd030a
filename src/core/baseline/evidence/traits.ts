/**
 * PHPStan analyses a trait once for each class that uses it, and baselines its errors under that class's file.
 * It does so only if both files are among those analysed. A run over part of the project may therefore lack some of an
 * entry's errors although it covered the entry's own file.
 */
import type { IgnoreRule } from '../match/rules.ts';
import { type SourceFiles, sourceFilesOf } from '../match/source-files.ts';
import type { PhpstanSetup } from '../set.ts';
import type { Gap } from './questions.ts';

const gap = (reason: string): Gap => ({ about: 'scope', reason });

/** What a report shows of the traits that its run covered. */
export interface TraitSigns {
  /** Whether the report has an error in this trait's file. */
  hasErrorIn: (trait: string) => boolean;
  /** The rules of a file whose errors the run surely found, though the report may hide them. */
  matchedIn: (file: string) => readonly IgnoreRule[];
}

/** Gives the check of whether a run may have skipped a trait in which the errors of a file's rule lie. */
export function traitCheck(setup: PhpstanSetup, { hasErrorIn, matchedIn }: TraitSigns) {
  const sources = sourceFilesOf(setup);
  return async (rule: IgnoreRule, file: string): Promise<Gap | null> => {
    const text = await sources.textOf(file);
    if (text === null) return gap('Its source is not at hand, and may use a trait that a partial run skipped.');
    if (await sources.declaresTrait(file))
      return gap('Its file is a trait, whose errors a run finds only through the classes that it covers.');
    if (hasAnonymousTraitUser(text))
      return gap('An anonymous class in its file uses a trait that a partial run skips.');

    const name = nameAtError(rule.rawMessage ?? rule.literal);
    const isAlias = name !== null && new RegExp(`\\bas\\s+(?:\\w+\\s+)?${name}\\b`, 'i').test(text);
    for (const trait of await sources.traitFilesOf(file)) {
      if (hasErrorIn(trait) || !setup.isAnalysed(trait)) continue;
      const mayHoldError = name === null || isAlias || (await mayMention(sources, trait, name));
      if (mayHoldError && !(await declaresAnyOf(sources, trait, file, matchedIn(file))))
        return gap('Its errors may lie in a trait that the report does not show to have been analysed.');
    }
    return null;
  };
}

/** An error in a method's signature, which lies where the method is declared. */
const IN_SIGNATURE = /^Method \S+::(\w+\(\)) (?:has |return type )/;

/** Whether one of these errors of a class lies in a method that only this trait declares, so that it was analysed. */
async function declaresAnyOf(
  sources: SourceFiles,
  trait: string,
  user: string,
  matched: readonly IgnoreRule[],
): Promise<boolean> {
  const own = await sources.membersIn(trait);
  const methods = matched.flatMap(
    ({ rawMessage, literal }) => IN_SIGNATURE.exec(rawMessage ?? literal ?? '')?.[1] ?? [],
  );
  const others = [user, ...(await sources.traitFilesOf(user))].filter((file) => file !== trait);
  const elsewhere = await Promise.all(others.map(sources.membersIn));
  return methods.some((method) => own.has(method) && !elsewhere.some((members) => members.has(method)));
}

function hasAnonymousTraitUser(text: string): boolean {
  const start = text.search(/\bnew\s+(?:readonly\s+)?class\b/);
  return start !== -1 && /(?:^[\t ]+|\{[\t ]*)use\s+[\w\\]/m.test(text.slice(start));
}

/** Messages that name something which the code must spell out where the error is. */
const NAMED_AT_ERROR = [
  /^(?:Method|Static method|Property|Static property|Constant) \S+::\$?(\w+)/,
  /^(?:Undefined variable:|Variable) \$(\w+)/,
  /^(?:Call|Access) to an undefined (?:static )?(?:method|property) .+::\$?(\w+)(?:\(\))?\.$/,
  /^Cannot (?:call method|access property) \$?(\w+)/,
  /^Parameter \S+ (?:\S+ )?of (?:static )?method .+?::(\w+)\(\) expects/,
  /^Parameter \S+ (?:\S+ )?of function (?:\S+\\)?(\w+) expects/,
];

/** The name that the source has where this error is; null if the message tells none. */
function nameAtError(message: string | null): string | null {
  const name = NAMED_AT_ERROR.map((form) => form.exec(message ?? '')?.[1]).find(Boolean);
  // PHP calls a magic method without its name.
  return name === undefined || name.startsWith('__') ? null : name;
}

/** A name that is computed, as in `$this->$name`, may be any. */
const COMPUTED_NAME = /->\s*[${]|::\s*(?:\{|\$\w+\s*\()|\$[${]|\bcompact\s*\(/;

async function mayMention(sources: SourceFiles, file: string, name: string): Promise<boolean> {
  const text = await sources.textOf(file);
  return text === null || COMPUTED_NAME.test(text) || new RegExp(`\\b${name}\\b`, 'i').test(text);
}
