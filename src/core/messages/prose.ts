import { anonymousEnd, codeAt, isLower, matchEnd, nameEnd } from './characters.ts';
import { isPlainLowercase, LOWERCASE_CLASSES, TYPE_KEYWORDS, wordSet } from './types/keywords.ts';

// `array`, `never`, `Closure` and `2` are types in one sentence and English in the next. The neighbours decide.

/** A word with what stands before it: the last word or sign, `''` at the start of a sentence, or `NAMED`. */
export interface WordInSentence {
  message: string;
  word: string;
  start: number;
  end: number;
  previous: string;
}

/** Stands for a previous word that was a name or a type. */
export const NAMED = '\0';

const NEVER_ENGLISH = wordSet('int bool float mixed');
const BEFORE_ENGLISH = wordSet(`
  a an the is be can always empty Empty encapsed unpacked Implicit Invalid possibly dynamic new through Using Creating
  Invoking Cloning Throwing create least
`);
const AFTER_ENGLISH = wordSet(`
  method methods property properties variable variables class constructor closure access call reflection key keys type
  types destructuring creation coalesce anonymous function @readonly readonly
`);
const AFTER_ADVERB_NEVER = wordSet('returns return assigns assigned thrown throws read written used defined happen');
const BEFORE_NUMBER = wordSet('PHP line only only: least most position');
const AFTER_NUMBER = wordSet(`
  parameter parameters required placeholder placeholders value values template duplicate time times space spaces
  character characters line lines blank argument arguments
`);
const PROPER_NOUNS = wordSet('PHP PHPDoc PHPDocs PHPStan PHPUnit Psalm UTF BOM NUL TODO FIXME');

const AFTER_TYPE_ONLY = /" in conditional| by placeholder| but it's error-prone| does not accept /y;
const KEYWORD_ITSELF = / (?:passed to|allows|on the right|from )/y;
const LOWERCASE_CLASS_PLACE =
  /(?<=(?:unknown (?:class|interface|trait)|invalid (?:return )?type|but returns|does not accept|(?:\(\)|\$\w+) on) )\w+(?=\.$| as its)|(?<=[Cc]lass )\w+(?= not found| constructor (?:expects|invoked))|(?<=expects )\w+(?=, .+ given)|(?<=, )\w+(?= given\.$)|(?<=should return )\w+(?= but )/y;

function wordAfter(message: string, end: number): string {
  if (codeAt(message, end) !== 32) return '';
  const start = end + 1;
  return message.slice(start, anonymousEnd(message, nameEnd(message, message[start] === '@' ? start + 1 : start)));
}

/** Whether a word that stands alone, with no brackets or bars on it, names a type. */
export function isTypeWord(place: WordInSentence): boolean {
  const { message, word, start, end, previous } = place;
  if (TYPE_KEYWORDS.has(word)) return NEVER_ENGLISH.has(word) || word.includes('-') || isKeywordUsedAsType(place);
  if (isPlainLowercase(word)) {
    // A class in lower case is rare, so the costly test runs only where one of its places may end.
    const next = codeAt(message, end);
    const mayBe =
      next === 46 ||
      next === 44 ||
      previous === ',' ||
      previous === 'return' ||
      previous === 'class' ||
      previous === 'Class';
    return LOWERCASE_CLASSES.has(word) || (mayBe && matchEnd(LOWERCASE_CLASS_PLACE, message, start) > start);
  }
  if (word.includes('\\')) return true;
  if (previous === '') return message.startsWith(' does not accept ', end);
  if (PROPER_NOUNS.has(word) || word.includes('-')) return false;
  // "Deprecated in PHP 8.3: Required parameter..." starts a sentence; "Dumped type: T of Foo" does not.
  return (
    previous !== ':' ||
    codeAt(message, end) !== 32 ||
    !isLower(codeAt(message, end + 1)) ||
    wordAfter(message, end) === 'of'
  );
}

function isKeywordUsedAsType({ message, word, start, end, previous }: WordInSentence): boolean {
  if (previous === '') return message.startsWith(' does not accept ', end);
  if (matchEnd(AFTER_TYPE_ONLY, message, end) > end) return true;
  if (BEFORE_ENGLISH.has(previous) || message.endsWith('evaluate to ', start)) return false;
  if (previous === 'on' && (word === 'void' || word === 'never')) return true;
  const next = wordAfter(message, end);
  if (AFTER_ENGLISH.has(next)) return false;
  if (word === 'never') return previous === 'type' || !AFTER_ADVERB_NEVER.has(next);
  if (word !== 'callable' || previous === 'type' || codeAt(message, end) !== 32) return true;
  // In "of callable Closure(int): void" the type is what follows.
  return isPlainLowercase(next) && !TYPE_KEYWORDS.has(next) && matchEnd(KEYWORD_ITSELF, message, end) === end;
}

/** Whether a number counts something, and so is no literal type. */
export function isCount({ message, start, end, previous }: WordInSentence): boolean {
  if (BEFORE_NUMBER.has(previous) || message.endsWith('at offset ', start) || message.endsWith('only ', start))
    return true;
  return message[end] === '-' || /\w/.test(message[start - 1] ?? '') || AFTER_NUMBER.has(wordAfter(message, end));
}

/** Whether parentheses belong to the sentence, as in `$id (int|null)`, and not to a type, as in `on (int|string)`. */
export function isAside({ message, start, previous }: WordInSentence): boolean {
  if (previous === NAMED || previous === ')' || previous === ']' || previous === '$') return true;
  if (previous !== 'type') return false;
  return message.endsWith('condition type ', start) || /^Return type \(.*\) of method .* should be co/s.test(message);
}
