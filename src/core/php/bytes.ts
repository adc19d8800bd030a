import { Unknowable } from './faults.ts';

const NOT_ASCII = /[^\0-\x7f]/;

/** PHP counts a string in bytes. This gives one character for each byte of its UTF-8. */
export function toBytes(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return new TextDecoder('utf-16le').decode(Uint16Array.from(new TextEncoder().encode(text)));
}

export function fromBytes(bytes: string): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  try {
    const codes = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(codes);
  } catch {
    throw new Unknowable('This is binary data, not UTF-8 text.');
  }
}
