import { LIMITS } from '../base/limits.ts';
import { formatBytes } from '../base/numbers.ts';
import { encodeText } from '../files/text.ts';

const CHUNK = 8192;

/** Text as gzip in URL-safe base64. gzip's checksum is what tells a cut link from a whole one. */
export async function pack(text: string | Uint8Array<ArrayBuffer>): Promise<string> {
  const whole = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(typeof text === 'string' ? encodeText(text) : text);
      controller.close();
    },
  });
  // A `Response` would collect the pieces too, but in Node it loads a whole HTTP client first.
  const reader = whole.pipeThrough(new CompressionStream('gzip')).getReader();
  let binary = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const bytes = piece.value;
    for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

/** How gzip's first three bytes come out. */
const SIGNATURE = 'H4sI';

export async function unpack(packed: string): Promise<{ text: string } | { problem: string }> {
  // Mail wraps long lines, and a sentence's last mark often sticks to a link.
  const tidy = packed.replace(/\s+|[.,;:!?)>\]'"]{1,4}$/g, '');
  if (!SIGNATURE.startsWith(tidy.slice(0, SIGNATURE.length))) return { problem: 'Its data was not made by Strata.' };
  try {
    const binary = atob(tidy.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return await inflate(bytes);
  } catch {
    return {
      problem: 'Its data is cut short or damaged. Chat tools often cut long links: ask for the HTML file instead.',
    };
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<{ text: string } | { problem: string }> {
  let fed = 0;
  // Fed in pieces, since a decompressor inflates all that it is given before the size can be checked.
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) =>
      fed < bytes.length ? controller.enqueue(bytes.subarray(fed, (fed += CHUNK))) : controller.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('gzip')).getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > LIMITS.linkBytes) {
      await reader.cancel();
      return { problem: `Its data inflates past the limit of ${formatBytes(LIMITS.linkBytes)}.` };
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return { text };
}
