import { fileProblem, ProblemError } from '../../base/problem.ts';
import { Source } from '../../files/source.ts';
import { encodeText, sameBytes } from '../../files/text.ts';
import { entriesIn, sumOfCounts, totalIn } from '../baseline.ts';
import type { IgnoreEntry } from '../entry.ts';
import { familyOf, includedPath, includerOf, partsOf, type SavedFile, type SetFile } from '../set.ts';
import { looseCommentsOf } from '../write/comments.ts';
import { hunksOf, spliceBetween } from '../write/hunks.ts';
import { type FilePatch, formatPatch, IN_PROJECT_FOLDER } from '../write/patch.ts';
import type { NotedEntry } from '../write/print.ts';
import { readBack } from '../write/read-back.ts';
import { type Revision, revise } from '../write/revise.ts';
import { applySplices, type Splice } from '../write/splice.ts';
import type { BaselineDraft } from './draft.ts';

interface OpenRevision extends Revision {
  changed: Map<number, IgnoreEntry | null>;
  added: NotedEntry[];
  changedIncludes: Map<number, string | null>;
}

/** What the edits do to each file that they touch, with totals and loaders kept right. Null deletes the file. */
export function revisionsOf({ set, written, edited }: BaselineDraft): Map<SetFile, Revision | null> {
  const revisions = new Map<SetFile, OpenRevision>();
  const open = (file: SetFile): OpenRevision =>
    revisions.get(file) ??
    revisions.set(file, { changed: new Map(), added: [], changedIncludes: new Map() }).get(file)!;
  for (const [id, listed] of edited) {
    const original = written.get(id);
    if (original) open(original.file).changed.set(original.index, listed?.entry ?? null);
    else if (listed) open(listed.file).added.push(listed);
  }

  const entriesAfter = (file: SetFile): IgnoreEntry[] => {
    const { changed, added = [] } = revisions.get(file) ?? {};
    const kept = entriesIn(file).flatMap((entry, index) => (changed?.has(index) ? (changed.get(index) ?? []) : entry));
    return kept.concat(added.map(({ entry }) => entry));
  };
  const emptied: SetFile[] = [];
  for (const [file, { changed }] of revisions) {
    if (changed.size < file.items.length || entriesAfter(file).length > 0) continue;
    const loader = includerOf(set, file);
    if (!loader || !partsOf(set, loader) || file.items.length === 0 || looseCommentsOf(file).length > 0) continue;
    const index = loader.includes.findIndex(({ path }) => includedPath(loader, path, set.setup.root) === file.path);
    open(loader).changedIncludes.set(index, null);
    emptied.push(file);
  }
  for (const file of set.files) {
    const family = totalIn(file.source.text) ? familyOf(set, file) : [];
    if (family.some((each) => revisions.has(each))) open(file).total = sumOfCounts(family.flatMap(entriesAfter));
  }
  return new Map<SetFile, Revision | null>([...revisions, ...emptied.map((file) => [file, null] as const)]);
}

/** How one file on disk is to change. */
export interface FileChange {
  path: string;
  /** Null for a new file. */
  saved: SavedFile | null;
  /** Null deletes it. */
  text: string | null;
  /** From the saved text to the new one. */
  splices: Splice[];
  /** What the text was made from, and how. */
  made: { file: SetFile; revision: Revision } | null;
}

export function changesOf(draft: BaselineDraft): FileChange[] {
  const revisions = revisionsOf(draft);
  const changes: FileChange[] = [];
  const kept = new Set<string>();
  for (const file of draft.set.files) {
    const revision = revisions.has(file) ? revisions.get(file) : {};
    if (!revision) continue;
    kept.add(file.path);
    const saved = draft.set.saved.get(file.path) ?? null;
    const own = revise(file, revision);
    const text = applySplices(file.source.text, own);
    const splices = saved?.source === file.source ? own : [spliceBetween(saved?.source.text ?? '', text)];
    const differs = splices.some(({ start, end, text: put }) => saved?.source.text.slice(start, end) !== put);
    if (differs) changes.push({ path: file.path, saved, text, splices, made: { file, revision } });
  }
  for (const [path, saved] of draft.set.saved) {
    const everything = { start: 0, end: saved.source.text.length, text: '' };
    if (!kept.has(path)) changes.push({ path, saved, text: null, splices: [everything], made: null });
  }
  return changes;
}

export function patchOf({ path, saved, text, splices }: FileChange): FilePatch {
  const status = text === null ? 'deleted' : saved ? 'changed' : 'added';
  return { path, status, hunks: hunksOf(saved?.source ?? new Source(path, ''), splices) };
}

/** The changes for `git apply`. Throws a `ProblemError` for a file whose bytes a patch in UTF-8 cannot name. */
export function formatChanges(changes: readonly FileChange[], place = IN_PROJECT_FOLDER): string {
  return changes
    .map((change) => {
      const { encoding = 'utf-8', bom = false } = change.saved?.form ?? {};
      if (encoding !== 'utf-8')
        throw new ProblemError(fileProblem(change.path, 'No patch can be made for a file that is not in UTF-8.'));
      if (!bom) return formatPatch(patchOf(change), place);
      const source = new Source(change.path, `\ufeff${change.saved!.source.text}`);
      const splices = change.splices.map(({ start, end, text }) => ({
        start: change.text === null ? 0 : start + 1,
        end: end + 1,
        text,
      }));
      return formatPatch(patchOf({ ...change, saved: { ...change.saved!, source }, splices }), place);
    })
    .join('');
}

export interface FileWrite {
  path: string;
  before: Uint8Array | null;
  after: Uint8Array | null;
}

/** The bytes to write. Throws a `ProblemError` unless every file reads back as intended. */
export async function checkedWrites(draft: BaselineDraft): Promise<FileWrite[]> {
  const writes: FileWrite[] = [];
  for (const { path, saved, text, made } of changesOf(draft)) {
    if (made) await readBack(new Source(path, text!), made.file, made.revision, draft.set.setup);
    if (saved && text !== null) checkLossless(saved);
    writes.push({ path, before: saved?.bytes ?? null, after: text === null ? null : encodeText(text, saved?.form) });
  }
  return writes;
}

export function checkLossless({ source, form, bytes }: SavedFile): void {
  if (sameBytes(encodeText(source.text, form), bytes)) return;
  const place = Math.max(0, source.text.indexOf('\ufffd'));
  throw new ProblemError(
    source.problemAt(place, 'This file holds bytes that are not valid text, which saving would change.'),
  );
}
