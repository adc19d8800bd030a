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

/** Gives the check of a file's rule against the traits. `isCovered` tells whether the run surely covered a trait's file. */
export function traitCheck(setup: PhpstanSetup, isCovered: (file: string) => boolean) {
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
      if (isCovered(trait) || !setup.isAnalysed(trait)) continue;
      if (name === null || isAlias || (await mayMention(sources, trait, name)))
        return gap('Its errors may lie in a trait that the report does not show to have been analysed.');
    }
    return null;
  };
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
