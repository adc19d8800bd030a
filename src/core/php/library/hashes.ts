import type { Invocation, Library } from '../evaluator/call.ts';

const hex = (bytes: ArrayBuffer) =>
  Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('');

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

const MD5_SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const MD5_SINES = Array.from({ length: 64 }, (_, step) => Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32));

/** By RFC 1321. Web Crypto does not have it. */
function md5(bytes: Uint8Array): string {
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const words = new DataView(padded.buffer);
  words.setBigUint64(padded.length - 8, BigInt(bytes.length * 8), true);
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  for (let block = 0; block < padded.length; block += 64) {
    let [a = 0, b = 0, c = 0, d = 0] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mixed = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round]!;
      const word = [step, 5 * step + 1, 3 * step + 5, 7 * step][round]! % 16;
      const sum = (a + mixed + MD5_SINES[step]! + words.getInt32(block + word * 4, true)) | 0;
      const shift = MD5_SHIFTS[round * 4 + (step % 4)]!;
      [a, b, c, d] = [d, (b + ((sum << shift) | (sum >>> (32 - shift)))) | 0, b, c];
    }
    for (const [index, part] of [a, b, c, d].entries()) state[index]! += part;
  }
  return hex(state.buffer);
}

function bytesAt(call: Invocation, index: number) {
  call.frame.run.spend(call.string(index).length >> 1);
  return new TextEncoder().encode(call.string(index));
}

async function digest(call: Invocation, algorithm: string, index: number): Promise<string> {
  const bytes = bytesAt(call, index);
  if (call.bool(index + 1, false)) call.unknown('This is binary data, not UTF-8 text.');
  if (algorithm === 'md5') return md5(bytes);
  if (algorithm === 'crc32b') return crc32(bytes).toString(16).padStart(8, '0');
  // A page that is served over plain HTTP has no Web Crypto.
  if (!/^sha(?:1|256|384|512)$/.test(algorithm) || !crypto.subtle) call.unknown('This hash is not evaluated.');
  call.frame.run.spendOnLookUp();
  return hex(await crypto.subtle.digest(`SHA-${algorithm.slice(3)}`, bytes));
}

export const HASHES: Library = {
  crc32: (call) => crc32(bytesAt(call, 0)),
  md5: (call) => digest(call, 'md5', 0),
  sha1: (call) => digest(call, 'sha1', 0),
  hash: (call) => digest(call, call.string(0).toLowerCase(), 1),
};
