/** A syntax error at an offset of the text being scanned. */
export class NeonError extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

export const END = -1;
export const NEWLINE = 0x0a;
const TAB = 0x09;
const RETURN = 0x0d;
const SPACE = 0x20;
const DOUBLE_QUOTE = 0x22;
const HASH = 0x23;
const SINGLE_QUOTE = 0x27;
export const OPEN_PAREN = 0x28;
export const COMMA = 0x2c;
const DASH = 0x2d;
const COLON = 0x3a;
const EQUALS = 0x3d;

function charSet(chars: string): Uint8Array {
  const set = new Uint8Array(128);
  for (const char of chars) set[char.charCodeAt(0)] = 1;
  return set;
}

// Where an unquoted string may start and stop, as in nette/neon 3.3.
const CANNOT_START = charSet('#"\',:=[]{}()\n\t `-');
const CANNOT_FOLLOW_SIGN = charSet('"\',=[]{}()\r\n\t ');
const PLAIN_RUN = /[^,:=\]})(\r\n\t ]*/y;
const STOPS_AFTER_COLON = charSet('\r\n\t ,]})');
const STOPS_AFTER_SPACE = charSet('#,:=]})(\n');

const ESCAPED_QUOTE =
  "A backslash does not escape a quote in NEON, so the string ends here. Write the quote twice: ''.";

const isIn = (set: Uint8Array, code: number): boolean => code < 128 && (code === END || set[code] === 1);

/** Walks a text with LF or CRLF line ends. It always rests on a token: never on a space or in a comment. */
export class Scanner {
  readonly text: string;
  position = 0;
  /** The character at `position`, or `END`. */
  code = END;
  /** Where the last token ended. */
  lastEnd = 0;
  #lineStart = 0;
  #indentEnd = 0;

  constructor(text: string) {
    this.text = text;
    this.#enterLine(0);
  }

  #codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : END;
  }

  #afterSpaces(offset: number): number {
    let at = offset;
    for (let code = this.#codeAt(at); code === SPACE || code === TAB || code === RETURN;) code = this.#codeAt(++at);
    return at;
  }

  #restAt(offset: number): void {
    this.position = offset;
    this.code = this.#codeAt(offset);
    if (this.code !== HASH) return;
    const lineEnd = this.text.indexOf('\n', offset);
    this.position = lineEnd === -1 ? this.text.length : lineEnd;
    this.code = lineEnd === -1 ? END : NEWLINE;
  }

  #enterLine(start: number): void {
    this.#lineStart = start;
    this.#indentEnd = this.#afterSpaces(start);
    this.#restAt(this.#indentEnd);
  }

  /** Takes the token that ends at `end`, by default a single character. */
  advance(end = this.position + 1): void {
    this.lastEnd = end;
    this.#restAt(this.#afterSpaces(end));
  }

  skipLines(): void {
    while (this.code === NEWLINE) this.#enterLine(this.position + 1);
  }

  at(code: number): boolean {
    return this.code === code;
  }

  /** Empty for a token that is not the first on its line. */
  indentation(): string {
    return this.position === this.#indentEnd ? this.text.slice(this.#lineStart, this.position) : '';
  }

  /** Positive if the token is indented deeper than `indent`, negative if less. */
  compareIndentation(indent: string): number {
    const length = this.position === this.#indentEnd ? this.position - this.#lineStart : 0;
    for (let i = Math.min(length, indent.length) - 1; i >= 0; i--) {
      if (this.text.charCodeAt(this.#lineStart + i) === indent.charCodeAt(i)) continue;
      const hint =
        'Indent like the lines above; keys that continue a "- key:" line need two spaces more than the dash.';
      throw new NeonError(this.position, `Invalid combination of tabs and spaces. ${hint}`);
    }
    return length - indent.length;
  }

  atBullet(): boolean {
    return this.code === DASH && !this.atLiteral();
  }

  /** At the `:` or `=` after a key. */
  atAssignment(): boolean {
    return this.code === EQUALS || (this.code === COLON && !this.atLiteral());
  }

  atQuote(): boolean {
    return this.code === SINGLE_QUOTE || this.code === DOUBLE_QUOTE;
  }

  atLiteral(): boolean {
    if (this.code !== DASH && this.code !== COLON) return !isIn(CANNOT_START, this.code);
    if (isIn(CANNOT_FOLLOW_SIGN, this.#codeAt(this.position + 1))) return false;
    const before = this.position === 0 ? END : this.#codeAt(this.position - 1);
    return before !== SINGLE_QUOTE && before !== DOUBLE_QUOTE;
  }

  literalEnd(): number {
    let at = this.position + (this.code === DASH || this.code === COLON ? 2 : 1);
    for (;;) {
      PLAIN_RUN.lastIndex = at;
      PLAIN_RUN.test(this.text);
      at = PLAIN_RUN.lastIndex;
      if (this.#codeAt(at) === COLON) {
        if (isIn(STOPS_AFTER_COLON, this.#codeAt(at + 1))) return at;
        at++;
      } else {
        const next = this.#afterSpaces(at);
        if (next === at || isIn(STOPS_AFTER_SPACE, this.#codeAt(next))) return at;
        at = next;
      }
    }
  }

  unexpected(hint?: string): NeonError {
    const line = this.text.slice(this.#lineStart, this.lastEnd);
    if (/(?:^|[\s[{(,:=])'(?:[^']|'')*\\'(?!')/.test(line))
      return new NeonError(this.#lineStart + line.indexOf("\\'"), ESCAPED_QUOTE);
    const token = this.atLiteral() ? this.literalEnd() : this.position + 1;
    const quoted = this.atQuote()
      ? 'string'
      : `'${this.text.slice(this.position, Math.min(token, this.position + 40))}'`;
    const what = this.code === END ? 'end of file' : this.code === NEWLINE ? 'end of line' : quoted;
    return new NeonError(this.position, `Unexpected ${what}.${hint ? ` ${hint}` : ''}`);
  }
}
