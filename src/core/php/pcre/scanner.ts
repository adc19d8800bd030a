import { invalid, unsupported } from './refusal.ts';
import type { PatternTree, Reference } from './tree.ts';
import { fromUnits } from './units.ts';

const MAX_NAME_LENGTH = 32;
export const MAX_NUMBER = 65_535;

/** A cursor over the bytes of a pattern's body, with what has been learnt about the pattern so far. */
export class Scanner {
  readonly source: string;
  readonly tree: PatternTree;
  /** The flags in force at the cursor. `(?xx)` is held as `x` and `xx`. */
  flags: ReadonlySet<string>;
  at = 0;
  depth = 0;
  /** Inside `\Q...\E`. */
  quoting = false;
  /** Falls behind `tree.captureCount` in the later branches of `(?|...)`. */
  lastCapture = 0;
  readonly references: Reference[] = [];

  constructor(source: string, flags: string) {
    this.source = source;
    this.flags = new Set(flags);
    this.tree = {
      branches: [],
      captureCount: 0,
      names: new Map(),
      utf: flags.includes('u'),
      ucp: flags.includes('u'),
      anchored: flags.includes('A'),
      newline: 'LF',
      narrowLineBreaks: false,
      namesNewline: false,
    };
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  /** Empty past the end. */
  peek(ahead = 0): string {
    return this.source.charAt(this.at + ahead);
  }

  eat(text: string): boolean {
    const found = this.source.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  /** What a sticky expression finds at the cursor, which stays where it is. */
  sees(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.at;
    return expression.exec(this.source);
  }

  take(expression: RegExp): RegExpExecArray | null {
    const found = this.sees(expression);
    if (found) this.at += found[0].length;
    return found;
  }

  /** One byte, or one code point in a UTF pattern. */
  takeChar(): number {
    const wide = this.tree.utf ? this.take(/[\xc0-\xff][\x80-\xbf]*/y) : null;
    if (!wide) return this.source.charCodeAt(this.at++);
    const bytes = Array.from(wide[0], (byte) => byte.charCodeAt(0));
    return fromUnits(bytes, false)!.codePointAt(0)!;
  }

  /** Null if there are no digits. Stops at the digit that takes the number past `MAX_NUMBER`. */
  takeNumber(): number | null {
    let value: number | null = null;
    while ((value ?? 0) <= MAX_NUMBER && this.take(/\d/y)) value = (value ?? 0) * 10 + Number(this.peek(-1));
    return value;
  }

  takeName(terminator: string): string {
    if (this.done) this.fail('subpattern name expected');
    if (this.sees(/\d/y)) this.fail('subpattern name must start with a non-digit');
    const name = this.take(/\w*/y)![0];
    if (this.tree.utf && this.peek() > '\x7f') unsupported('a group name outside ASCII');
    if (name.length > MAX_NAME_LENGTH) this.fail('subpattern name is too long (maximum 32 code units)');
    if (name === '') this.fail('subpattern name expected');
    if (this.done || !this.eat(terminator)) this.fail('syntax error in subpattern name (missing terminator?)');
    return name;
  }

  /** `2`, `-1` or `+1`, as an absolute group number; null if there is no number. */
  takeGroupNumber(faultOffset?: number): number | null {
    const sign = this.take(/[+-](?=\d)/y)?.[0];
    const number = this.takeNumber();
    if (number === null) return null;
    const offset = faultOffset ?? this.at;
    if (number > MAX_NUMBER) invalid('subpattern number is too big', offset);
    if (sign === undefined) return number;
    if (number === 0) invalid('a relative value of zero is not allowed', offset);
    if (sign === '+') return this.lastCapture + number;
    if (number > this.lastCapture) invalid('reference to non-existent subpattern', offset);
    return this.lastCapture + 1 - number;
  }

  refer(target: number | string, offset: number): Reference {
    const reference = { target, groups: [], offset };
    this.references.push(reference);
    return reference;
  }

  referByName(terminator: string): Reference {
    const offset = this.at;
    return this.refer(this.takeName(terminator), offset);
  }

  /** `shift` moves the offset to where PCRE reports this fault. */
  fail(reason: string, shift = 0): never {
    return invalid(reason, this.at + shift);
  }
}
