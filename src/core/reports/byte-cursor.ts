import type { ByteStrings } from './byte-strings.ts';

/** The bytes are not what a fast reader expects. It is no fault of the input: a slower reader takes over. */
export class Unexpected extends Error {}

/** ASCII text of at least four characters, as numbers of four bytes each. The last overlaps the one before. */
export interface Word {
  length: number;
  quads: Int32Array;
}

export function word(text: string): Word {
  const view = new DataView(new TextEncoder().encode(text).buffer);
  const quadAt = (_: unknown, nth: number): number => view.getInt32(Math.min(4 * nth, text.length - 4), true);
  return { length: text.length, quads: Int32Array.from({ length: Math.ceil(text.length / 4) }, quadAt) };
}

const [QUOTE, BACKSLASH, MINUS, ZERO] = [0x22, 0x5c, 0x2d, 0x30];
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

  takeWord({ length, quads }: Word): boolean {
    if (this.#bytes[this.at]! <= 0x20) this.#peek();
    const view = this.#view;
    const { at } = this;
    const last = at + length - 4;
    if (last + 4 > this.#bytes.length || view.getInt32(last, true) !== quads[quads.length - 1]) return false;
    for (let i = 0; i < quads.length - 1; i++) if (view.getInt32(at + 4 * i, true) !== quads[i]) return false;
    this.at = last + 4;
    return true;
  }

  expect(byte: number): this {
    if (!this.take(byte)) throw new Unexpected();
    return this;
  }

  expectKey(key: Word): this {
    if (!this.takeWord(key)) throw new Unexpected();
    return this;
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
