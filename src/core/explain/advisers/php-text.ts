import { classesIn } from '../../messages/symbols.ts';
import { parseType } from '../../messages/types/parse-type.ts';

const LONGEST_TYPE = 160;

/**
 * A message's type as PHPDoc that means the same in any namespace. Null if it cannot be written: a message may cut a
 * type short, and has forms of its own, such as `mixed~null` and `T of Order`.
 */
export function toPhpDoc(text: string): string | null {
  const plain = text.replace(/(\$this|static)\([\w\\]+\)/g, '$1');
  if (plain.length > LONGEST_TYPE || /…|\.\.\.|\*|~|@| of |hasOffset|\b(?:T|T[A-Z]\w*)\b|\n/.test(plain)) return null;
  const { type } = parseType(plain);
  if (!type) return null;
  const starts = classesIn(type).map(({ start }) => start);
  return [0, ...starts].map((start, index) => plain.slice(start, starts[index])).join('\\');
}
