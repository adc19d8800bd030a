import { parseFragment } from './view-state.ts';

export const SNAPSHOT_ELEMENT_ID = 'strata-snapshot';

const OPENING = `<script type="text/plain" id="${SNAPSHOT_ELEMENT_ID}">`;

/** Near the top of the viewer, so that a file can be told from its first bytes. */
export const SNAPSHOT_SLOT = `${OPENING}</script>`;

/** Packed data is base64, so it needs no escaping. */
export function writeHtmlFile(viewer: string, packed: string): string {
  if (!viewer.includes(SNAPSHOT_SLOT)) throw new Error('viewer.html is missing from this build of Strata.');
  return viewer.replace(SNAPSHOT_SLOT, `${OPENING}${packed}</script>`);
}

const LINK = /^\s*https?:\/\/[^\s#]+(#v=\d+&d=.*)/s;

/** Whether text that starts so is an exported file, or a link with data that was pasted as text. */
export function startsLikeShared(head: string): boolean {
  return (/^\s*<!doctype html>/i.test(head) && head.includes(OPENING)) || LINK.test(head);
}

/** The packed data in such text; as much as there is, if it is cut. */
export function packedDataIn(text: string): string {
  const link = LINK.exec(text);
  if (link) {
    const fragment = parseFragment(link[1]!.trim());
    return 'problem' in fragment ? '' : (fragment.data ?? '');
  }
  const start = text.indexOf(OPENING) + OPENING.length;
  const end = text.indexOf('<', start);
  return text.slice(start, end === -1 ? undefined : end);
}
