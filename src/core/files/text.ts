export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** How a file was saved, kept so that it can be written back the same way. */
export interface TextForm {
  encoding: Encoding;
  bom: boolean;
}

export interface DecodedText extends TextForm {
  text: string;
}

const PLAIN_UTF8: TextForm = { encoding: 'utf-8', bom: false };

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1, so the table is needed both ways.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The one place where bytes become text. The byte-order mark is dropped; line ends are left alone. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const wide = detectUtf16(bytes);
  if (wide) return { ...wide, text: new TextDecoder(wide.encoding).decode(bytes) };
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { encoding: 'utf-8', bom, text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    // One stray or cut-off byte must not turn every other character of a UTF-8 file into mojibake.
    const text = new TextDecoder().decode(bytes);
    if (bom || /[^\0-\x7f\ufffd]/.test(text)) return { encoding: 'utf-8', bom, text };
    return { encoding: 'windows-1252', bom: false, text: decodeWindows1252(bytes) };
  }
}

/** UTF-16 by its mark, or by the zero byte that it puts beside each ASCII character. */
function detectUtf16(bytes: Uint8Array): TextForm | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: 'utf-16le', bom: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: 'utf-16be', bom: true };
  const pairs = Math.min(bytes.length >> 1, 256);
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs * 2; i += 2) {
    if (bytes[i] !== 0 && bytes[i + 1] === 0) little++;
    if (bytes[i] === 0 && bytes[i + 1] !== 0) big++;
  }
  if (pairs < 2 || Math.max(little, big) < pairs * 0.7) return null;
  return { encoding: little > big ? 'utf-16le' : 'utf-16be', bom: false };
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le')
    .decode(Uint16Array.from(bytes))
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
}

/** The inverse of `decodeText`. Text that Windows-1252 cannot hold is written as UTF-8, so nothing is lost. */
export function encodeText(text: string, form: TextForm = PLAIN_UTF8): Uint8Array<ArrayBuffer> {
  const marked = form.bom ? `\ufeff${text}` : text;
  if (form.encoding === 'utf-8') return new TextEncoder().encode(marked);
  if (form.encoding === 'windows-1252') return encodeWindows1252(text) ?? new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let i = 0; i < marked.length; i++) view.setUint16(i * 2, marked.charCodeAt(i), form.encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

function encodeWindows1252(text: string): Uint8Array<ArrayBuffer> | null {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const special = code < 0x80 ? -1 : WINDOWS_1252.indexOf(text[i]!);
    if (special === -1 && code > 0xff) return null;
    bytes[i] = special === -1 ? code : 0x80 + special;
  }
  return bytes;
}

export function sameBytes(a: Uint8Array | null, b: Uint8Array | null): boolean {
  if (a === b || !a || !b || a.length !== b.length) return a === b;
  // Four bytes at a time, since what-if compares a whole baseline on each keystroke.
  const left = new DataView(a.buffer, a.byteOffset, a.length);
  const right = new DataView(b.buffer, b.byteOffset, b.length);
  let at = 0;
  for (; at + 4 <= a.length; at += 4) if (left.getInt32(at, true) !== right.getInt32(at, true)) return false;
  for (; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** `UTF-16 with a byte-order mark`; null for plain UTF-8, which needs no mention. */
export function describeForm({ encoding, bom }: TextForm): string | null {
  if (encoding === 'utf-8' && !bom) return null;
  const name = encoding === 'utf-8' ? 'UTF-8' : encoding === 'windows-1252' ? 'Windows-1252' : 'UTF-16';
  return bom ? `${name} with a byte-order mark` : name;
}
