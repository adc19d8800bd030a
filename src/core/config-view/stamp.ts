const CR = 13;
const LF = 10;

/**
 * Tells whether a file is still what a draft was made from, without keeping its text. FNV-1a.
 * All line ends count as one, since the editor makes them so.
 */
export function stampOf(text: string): string {
  let hash = 0x811c9dc5;
  let length = 0;
  for (let at = 0; at < text.length; at++, length++) {
    const code = text.charCodeAt(at);
    if (code === CR && text.charCodeAt(at + 1) === LF) at++;
    hash = Math.imul(hash ^ (code === CR ? LF : code), 0x01000193);
  }
  return `${length}:${(hash >>> 0).toString(36)}`;
}
