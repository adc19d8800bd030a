import type { CodeFacts } from '../code-facts.ts';
import type { Slots } from '../wordings/match.ts';

/** What is known of the error that is being explained. */
export interface Situation {
  message: string;
  slots: Slots;
  /** Empty unless the project's folder is open. */
  code: CodeFacts;
}

/** A fix in words, with code if that is sure to hold. */
export type Step = readonly [text: string, code?: string];

/** Works out fixes from the situation. Its code is shown as it is. */
export type Adviser = (situation: Situation) => Step[];

/**
 * A sentence, a sentence with code, or an adviser. Code is a claim about this error, so it names nothing but parts of
 * the message, and is left out if the message lacks one of them.
 */
export type Fix = string | readonly [text: string, code: string] | Adviser;

/** In texts and code, `{name}` is that part of the message. In texts, backticks mark code. */
export interface Entry {
  /** Identifiers, set apart by white space; `[a|b]` is a choice. */
  for: string;
  /** Tested on the message. The first entry whose test passes is used, or else the one without a test. */
  when?: RegExp;
  /** Its first sentence is always in sight, so that one has to stand alone. */
  meaning: string;
  /** The best comes first. There are none if no fix holds for every such error. */
  fixes: readonly Fix[];
}
