import { Gunzip } from 'fflate';

// Deflate shrinks at most about 1,000 times, which bounds how far one step can overshoot the limit.
const STEP = 1 << 14;

/** As much as can be inflated, and whether that is all of it. Null as soon as it outgrows `limit`. */
export function gunzip(
  packed: Uint8Array,
  limit: number,
  onProgress?: (share: number) => void,
): { bytes: Uint8Array; whole: boolean } | null {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let whole = true;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP) {
      stream.push(packed.subarray(at, at + STEP));
      if (size > limit) return null;
      if (at % (16 * STEP) === 0) onProgress?.(at / packed.length);
    }
    stream.push(new Uint8Array(), true);
  } catch {
    whole = false;
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return { bytes, whole };
}
