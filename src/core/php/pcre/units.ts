const encoder = new TextEncoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** The text as PHP holds it: one character for each byte of its UTF-8. */
export function toByteString(text: string): string {
  return isAscii(text) ? text : Array.from(encoder.encode(text), (byte) => String.fromCharCode(byte)).join('');
}

/** What a pattern sees as the characters of a text: code points with `u`, else bytes. */
export function toUnits(text: string, utf: boolean): number[] {
  if (!isAscii(text)) return utf ? Array.from(text, (char) => char.codePointAt(0)!) : Array.from(encoder.encode(text));
  const units: number[] = [];
  for (let i = 0; i < text.length; i++) units.push(text.charCodeAt(i));
  return units;
}

/** Null for bytes that were cut in the middle of a character. */
export function fromUnits(units: readonly number[], utf: boolean): string | null {
  if (utf) return units.map((code) => String.fromCodePoint(code)).join('');
  try {
    return strictDecoder.decode(Uint8Array.from(units));
  } catch {
    return null;
  }
}
