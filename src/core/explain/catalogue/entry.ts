/** To narrow to an object whose class the message does not name. */
export const SOME_CLASS = 'YourClass';

/** Stands for the steps that narrow a value to a type: the message's expected one, or else `narrowTo`. */
interface Narrowing {
  narrowTo: string;
}

/** A sentence, a sentence with an example, or a narrowing. */
export type Fix = string | readonly [text: string, code: string] | Narrowing;

/** In texts and examples, `{name}` is that part of the message. In texts, backticks mark code. */
export interface Entry {
  /** Identifiers, set apart by white space; `[a|b]` is a choice. */
  for: string;
  /** Tested on the message. Of the entries for an identifier, the first that fits is used. */
  when?: RegExp;
  meaning: string;
  fixes: readonly Fix[];
}
