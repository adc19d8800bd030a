import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../base/limits.ts';
import { ProblemError } from '../base/problem.ts';
import type { Source, Span } from '../files/source.ts';
import { ArrayBuilder, bool, decodeWith, float, NULL, scalarNode, TOO_DEEP } from '../tree/build.ts';
import type { Decoded, Node, Scalar } from '../tree/node.ts';
import { intScalar } from './numbers.ts';

interface Frame {
  items: ArrayBuilder;
  start: number;
  key?: { name: string; start: number; end: number };
}

/** As `json_decode($text, true)` reads it: no comments, no trailing commas, and the last of two equal keys wins. */
export function decodeJson(source: Source): Decoded {
  return decodeWith((warnings) => {
    const frames: Frame[] = [{ items: new ArrayBuilder(), start: 0 }];
    const add = (value: Node): void => {
      const { items, key } = frames.at(-1)!;
      if (!key) return void items.push(value);
      if (items.get(key.name))
        warnings.push(source.problemAt(key.start, `"${key.name}" is set twice; this one wins.`, 'warning'));
      items.set(key.name, value, key.start, key.end);
    };
    const open = (start: number): void => {
      if (frames.length > LIMITS.nesting) throw new ProblemError(source.problemAt(start, TOO_DEEP));
      frames.push({ items: new ArrayBuilder(), start });
    };
    const close = (offset: number): void => {
      const { items, start } = frames.pop()!;
      add(items.build({ source, start, end: offset + 1 }));
    };
    visit(
      source.text,
      {
        onObjectBegin: open,
        onArrayBegin: open,
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty(name, start, length) {
          frames.at(-1)!.key = { name, start, end: start + length };
        },
        onLiteralValue(value: unknown, start, length) {
          const span = { source, start, end: start + length };
          add(scalarNode(span, literalOf(value, span)));
        },
        onError(code, offset) {
          throw new ProblemError(source.problemAt(offset, `Invalid JSON: ${explain(code, source.text, offset)}.`));
        },
      },
      { disallowComments: true },
    );
    return frames[0]!.items.get(0)!;
  });
}

function literalOf(value: unknown, { source, start, end }: Span): Scalar {
  if (typeof value === 'string') return { type: 'string', value };
  if (typeof value === 'boolean') return bool(value);
  if (typeof value !== 'number') return NULL;
  const written = source.text.slice(start, end);
  return /^-?(?:0|[1-9]\d{0,19})$/.test(written) ? intScalar(BigInt(written)) : float(value);
}

const EXPLANATIONS: Record<string, string> = {
  InvalidSymbol: 'this is no value; strings and keys need double quotes',
  InvalidCommentToken: 'comments are not allowed',
  InvalidCharacter: 'a string holds a raw tab or another control character',
  InvalidEscapeCharacter: 'a string holds an unknown escape; write a backslash as \\\\',
  UnexpectedEndOfString: 'this string is not closed',
  EndOfFileExpected: 'text follows the value',
};

function explain(code: ParseErrorCode, text: string, offset: number): string {
  if (text.trim() === '') return 'the file is empty';
  if (offset >= text.length) return 'the file ends too early';
  if (/[\]}]/.test(text[offset]!) && text.slice(0, offset).trimEnd().endsWith(','))
    return 'a trailing comma is not allowed';
  const name = printParseErrorCode(code);
  return EXPLANATIONS[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}
