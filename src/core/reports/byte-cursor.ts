import type { ByteStrings } from './byte-strings.ts';

/** The bytes are not what a fast reader expects. It is no fault of the input: a slower reader takes over. */
export class Unexpected extends Error {}

export const word = (text: string): Uint8Array => new TextEncoder().encode(text);

const [QUOTE, BACKSLASH, COLON, MINUS, ZERO] = [0x22, 0x5c, 0x3a, 0x2d, 0x30];
const HASH_FACTOR = 0x9e3779b1 | 0;

/** Steps through the tokens of UTF-8 JSON whose layout the caller knows. */
export class ByteCursor {
  at = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The next byte that is not white space. */
  #peek(): number | undefined {
    const bytes = this.#bytes;
    let byte = bytes[this.at];
    while (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09) byte = bytes[++this.at];
    return byte;
  }

  take(byte: number): boolean {
    if (this.#bytes[this.at] !== byte && this.#peek() !== byte) return false;
    this.at++;
    return true;
  }

  takeWord(wanted: Uint8Array): boolean {
    if (this.#peek() !== wanted[0]) return false;
    const bytes = this.#bytes;
    const { at } = this;
    for (let i = 1; i < wanted.length; i++) if (bytes[at + i] !== wanted[i]) return false;
    this.at += wanted.length;
    return true;
  }

  expect(byte: number): this {
    if (!this.take(byte)) throw new Unexpected();
    return this;
  }

  expectKey(key: Uint8Array): this {
    if (!this.takeWord(key)) throw new Unexpected();
    return this.expect(COLON);
  }

  expectEnd(): void {
    if (this.#peek() !== undefined) throw new Unexpected();
  }

  integer(): number {
    const sign = this.take(MINUS) ? -1 : 1;
    const bytes = this.#bytes;
    const start = this.at;
    let value = 0;
    for (let digit; (digit = bytes[this.at]! - ZERO) >= 0 && digit <= 9; this.at++) value = value * 10 + digit;
    if (this.at === start || this.at - start > 9) throw new Unexpected();
    return sign * value;
  }

  /** Finds the string's end and its hash in one pass, four bytes at a time, and gives its code in `strings`. */
  string(strings: ByteStrings): number {
    const start = this.expect(QUOTE).at;
    const bytes = this.#bytes;
    const view = this.#view;
    const last = bytes.length - 4;
    let hash = 0;
    let at = start;
    for (;;) {
      for (; at <= last; at += 4) {
        const four = view.getInt32(at, true);
        const unquoted = four ^ 0x22222222;
        // Non-zero exactly when one of the four bytes is a quote.
        if ((unquoted - 0x01010101) & ~unquoted & 0x80808080) break;
        hash = Math.imul(hash ^ (hash >>> 15) ^ four, HASH_FACTOR);
      }
      for (; bytes[at] !== QUOTE; at++) {
        if (at >= bytes.length) throw new Unexpected();
        hash = Math.imul(hash ^ bytes[at]!, HASH_FACTOR);
      }
      let before = at - 1;
      while (bytes[before] === BACKSLASH) before--;
      if ((at++ - before) & 1) break;
    }
    this.at = at;
    return strings.codeOf(start, at - 1, hash ^ (hash >>> 16));
  }
}
