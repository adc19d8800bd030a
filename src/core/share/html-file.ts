export const SNAPSHOT_ELEMENT_ID = 'strata-snapshot';

const OPENING = `<script type="text/plain" id="${SNAPSHOT_ELEMENT_ID}">`;

/** Near the top of the viewer, so that a file can be told from its first bytes. */
export const SNAPSHOT_SLOT = `${OPENING}</script>`;

/** Packed data is base64, so it needs no escaping. */
export function writeHtmlFile(viewer: string, packed: string): string {
  if (!viewer.includes(SNAPSHOT_SLOT)) throw new Error('viewer.html is missing from this build of Strata.');
  return viewer.replace(SNAPSHOT_SLOT, `${OPENING}${packed}</script>`);
}

/** Whether text that starts so is an exported file. */
export function startsLikeShared(head: string): boolean {
  return /^\s*<!doctype html>/i.test(head) && head.includes(OPENING);
}

/** The packed data in such text; as much as there is, if it is cut. */
export function packedDataIn(text: string): string {
  const start = text.indexOf(OPENING) + OPENING.length;
  const end = text.indexOf('<', start);
  return text.slice(start, end === -1 ? undefined : end);
}
