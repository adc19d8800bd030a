import type { Column } from '../base/column.ts';
import { Unexpected } from './byte-cursor.ts';

const [START, LENGTH, HASH, FIELDS] = [0, 1, 2, 3];
const NULL_LENGTH = -1;
const BATCH_BYTES = 1 << 16;

/** Interns JSON strings by their bytes, so that each distinct one is decoded once, at the end. */
export class ByteStrings {
  readonly codes: Uint32Array;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** Open addressing; a slot holds a code plus one. */
  #slots = new Int32Array(1024);
  #entries = new Int32Array(512 * FIELDS);
  #count = 0;
  #nullCode = -1;

  constructor(bytes: Uint8Array, rows: number) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.codes = new Uint32Array(rows);
  }

  codeOf(start: number, end: number, hash: number): number {
    const slots = this.#slots;
    const entries = this.#entries;
    const mask = slots.length - 1;
    const length = end - start;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const code = slots[slot]! - 1;
      const at = code * FIELDS;
      const alike = entries[at + HASH] === hash && entries[at + LENGTH] === length;
      if (alike && this.#same(entries[at + START]!, start, length)) return code;
    }
    const code = this.#count++;
    slots[slot] = code + 1;
    entries[code * FIELDS + START] = start;
    entries[code * FIELDS + LENGTH] = length;
    entries[code * FIELDS + HASH] = hash;
    if (this.#count * 2 === slots.length) this.#grow();
    return code;
  }

  nullCode(): number {
    return this.#nullCode === -1 ? (this.#nullCode = this.codeOf(0, NULL_LENGTH, 0)) : this.#nullCode;
  }

  #same(a: number, b: number, length: number): boolean {
    const view = this.#view;
    let i = 0;
    for (; i + 4 <= length; i += 4) if (view.getInt32(a + i, true) !== view.getInt32(b + i, true)) return false;
    for (; i < length; i++) if (view.getUint8(a + i) !== view.getUint8(b + i)) return false;
    return true;
  }

  #grow(): void {
    const entries = new Int32Array(this.#entries.length * 4);
    entries.set(this.#entries);
    const slots = new Int32Array(this.#slots.length * 4);
    const mask = slots.length - 1;
    for (let code = 0; code < this.#count; code++) {
      let slot = entries[code * FIELDS + HASH]! & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = code + 1;
    }
    this.#entries = entries;
    this.#slots = slots;
  }

  /** Leaves escapes and their faults to `JSON.parse`, a batch of strings at a time. */
  toColumn<T extends string | null = string | null>(): Column<T> {
    const values: T[] = [];
    let batch = new Uint8Array(2 * BATCH_BYTES);
    let filled = 0;
    for (let code = 0; code < this.#count; code++) {
      const start = this.#entries[code * FIELDS + START]! - 1;
      const length = this.#entries[code * FIELDS + LENGTH]!;
      const token = length === NULL_LENGTH ? NULL_TOKEN : this.#bytes.subarray(start, start + length + 2);
      if (filled + token.length + 2 > batch.length) {
        const larger = new Uint8Array(filled + token.length + 2);
        larger.set(batch.subarray(0, filled));
        batch = larger;
      }
      batch[filled] = filled === 0 ? 0x5b : 0x2c;
      batch.set(token, filled + 1);
      filled += token.length + 1;
      if (filled < BATCH_BYTES && code + 1 < this.#count) continue;
      batch[filled] = 0x5d;
      for (const value of parseList<T>(batch.subarray(0, filled + 1))) values.push(value);
      filled = 0;
    }
    return { values, codes: this.codes };
  }
}

const NULL_TOKEN = new TextEncoder().encode('null');
const utf8 = new TextDecoder('utf-8', { fatal: true });

function parseList<T>(bytes: Uint8Array): T[] {
  try {
    return JSON.parse(utf8.decode(bytes)) as T[];
  } catch {
    throw new Unexpected();
  }
}
