import { LIMITS } from '../../base/limits.ts';
import { type Problem, ProblemError } from '../../base/problem.ts';
import type { Source } from '../../files/source.ts';
import { TOO_DEEP } from '../../tree/build.ts';
import type { Scalar, Via } from '../../tree/node.ts';
import type { Environment } from '../environment.ts';
import { phpConstant } from '../named-constants.ts';
import { parseNumeric } from '../numbers.ts';
import { scalarToString } from '../scalars.ts';
import { scan, type ScannerState, type Token } from './scanner.ts';

export interface Text {
  text: string;
  /** Set where the typed scanner found a bare number and nothing else. */
  number?: Scalar;
}

const PIECE_TYPES = new Set(['raw', '${', '"', 'word', 'number', 'text']);

/** Reads strings and bit expressions, for values as for what stands in brackets. */
export class ValueReader {
  at = 0;
  /** The variables that went into the current value. */
  via: Via[] = [];
  readonly isTyped: boolean;
  readonly #source: Source;
  readonly #environment: Environment;
  readonly #warnings: Problem[];

  constructor(source: Source, environment: Environment, warnings: Problem[], isTyped: boolean) {
    this.isTyped = isTyped;
    this.#source = source;
    this.#environment = environment;
    this.#warnings = warnings;
  }

  peek(state: ScannerState): Token {
    return scan(this.#source.text, this.at, state);
  }

  next(state: ScannerState): Token {
    const token = this.peek(state);
    this.at = token.end;
    return token;
  }

  fail(at: number, message: string): never {
    throw new ProblemError(this.#source.problemAt(at, message));
  }

  warn(at: number, message: string): void {
    this.#warnings.push(this.#source.problemAt(at, message, 'warning'));
  }

  /** `|`, `&` and `^` bind alike, from the left, on 32 bits. */
  expression(depth = 0): Text {
    let left = this.#operand(depth);
    for (let token; (token = this.peek('value')).type === 'operator' && /[|&^]/.test(token.text);) {
      this.at = token.end;
      const right = this.#operand(depth);
      if (![left, right].every(({ text }) => /^\s*-?\d/.test(text)))
        this.warn(token.start, `${token.text[0]} is a bit operator here, which makes a number of this text. Quote it.`);
      const [a, b] = [integerOf(left), integerOf(right)];
      left = computed(token.text[0] === '|' ? a | b : token.text[0] === '&' ? a & b : a ^ b);
    }
    return left;
  }

  #operand(depth: number): Text {
    const token = this.peek('value');
    if (depth > LIMITS.nesting) this.fail(token.start, TOO_DEEP);
    if (PIECE_TYPES.has(token.type)) return this.pieces('value');
    if (token.type !== 'operator' || !/[~!(]/.test(token.text)) this.unexpected(token);
    this.at = token.end;
    if (token.text[0] === '~') return computed(~integerOf(this.#operand(depth + 1)));
    if (token.text[0] === '!') return computed(integerOf(this.#operand(depth + 1)) ? 0 : 1);
    const inner = this.expression(depth + 1);
    const close = this.next('value');
    if (close.text[0] !== ')') this.unexpected(close);
    return inner;
  }

  unexpected({ type, text, start }: Token): never {
    const what = type === 'line-end' || type === 'end' ? 'end of line' : `"${text.trim().slice(0, 1)}"`;
    const reserved = type === 'true' || type === 'false' || type === 'null';
    this.fail(
      start,
      `Unexpected ${reserved ? `reserved word "${text.trim()}"` : what}. Put the value in double quotes.`,
    );
  }

  pieces(state: ScannerState, { withConstants = true } = {}): Text {
    const start = this.at;
    let number: Scalar | undefined;
    let text = '';
    for (let token; PIECE_TYPES.has((token = this.peek(state)).type);) {
      this.at = token.end;
      const cast = this.isTyped && state === 'value' && token.type === 'number' ? numberOf(token.text) : undefined;
      number = token.start === start ? cast : undefined;
      // A number is cast even where text follows it: `1.10 beta` is "1.1 beta".
      if (cast) text += scalarToString(cast);
      else if (token.type === '"') text += this.#quoted(token.end - 1);
      else if (token.type === '${') text += this.#variable();
      else if (token.type === 'raw') text += this.#raw(token);
      else text += token.type === 'word' && withConstants ? this.#word(token) : token.text;
    }
    return { text, number };
  }

  #word({ text, start, end }: Token): string {
    const constant = phpConstant(text, { source: this.#source, start, end });
    if (/^PHP_(?:\w*VERSION\w*|OS(?:_FAMILY)?|SAPI|BINARY)$/.test(text))
      this.warn(start, `PHP puts the value of ${text} here, which differs between machines.`);
    return constant ? scalarToString(constant) : text;
  }

  #raw({ text, start }: Token): string {
    if (/[\r\n]/.test(text) && /\w/.test(this.#source.text[start - 1] ?? ''))
      this.warn(start, 'This apostrophe opens a string that swallows the next lines. Put the value in double quotes.');
    return text.slice(1, -1);
  }

  #quoted(opening: number): string {
    const { text } = this.#source;
    let value = '';
    while (text[this.at] !== '"') {
      if (this.at >= text.length) this.fail(opening, 'This quote is never closed.');
      const pair = text.slice(this.at, this.at + 2);
      // A Windows path may end in a backslash right before the closing quote.
      const endsPath = pair === '\\"' && /^[\r\n]?$/.test(text[this.at + 2] ?? '');
      const isEscape = /^\\["\\$]$/.test(pair) && !endsPath;
      this.at += isEscape || pair === '${' ? 2 : 1;
      value += pair === '${' ? this.#variable() : pair[isEscape ? 1 : 0];
    }
    for (this.at++; text[this.at] === ' ' || text[this.at] === '\t';) this.at++;
    return value;
  }

  #variable(): string {
    const source = this.#source;
    const start = this.at - 2;
    const pattern = /([^=\n\r\t;&|^$~(){}!"[]+)\}/y;
    pattern.lastIndex = this.at;
    const name = pattern.exec(source.text)?.[1]!.trim() ?? this.fail(start, 'Expected a name and } after ${.');
    this.at = pattern.lastIndex;
    const { text, via } = this.#environment.read(name, { source, start, end: this.at });
    this.via.push(...via);
    if (text === undefined) {
      const hint = name.includes(':-') ? 'PHP 8.3 and later use the default' : 'single quotes keep it as written';
      this.warn(start, `The INI parser takes this \${…} for a variable, which is not set and leaves nothing; ${hint}.`);
    }
    return text ?? '';
  }
}

/** An integer that overflows stays text. */
function numberOf(text: string): Scalar | undefined {
  const number = parseNumeric(text);
  return number && (number.type === 'int' || text.includes('.')) ? number : undefined;
}

function integerOf({ text }: Text): number {
  return Number.parseInt(text, 10) | 0;
}

function computed(value: number): Text {
  return { text: String(value) };
}
