import { fileProblem, ProblemError } from '../../base/problem.ts';
import { join, within } from '../../files/paths.ts';
import { type Allowance, plainEntry } from '../compare/diff.ts';
import { mergeAllowances } from '../compare/merge.ts';
import { type Home, isRelative, projectPath, writtenPath } from '../entry-paths.ts';
import { type IgnoreEntry, mapPaths, withMessageForm } from '../entry.ts';
import { fingerprint, meaningOf } from '../identity.ts';
import { type BaselineDraft, findEntry, freeId, type Listed, lockOf } from './draft.ts';
import type { Operation, OperationOf } from './operation.ts';
import { restructure } from './restructure.ts';

/** Throws a `ProblemError` for an operation that cannot be made. */
export async function applyOperations(draft: BaselineDraft, operations: readonly Operation[]): Promise<BaselineDraft> {
  let current = draft;
  let editor: EntryEditor | null = null;
  for (const operation of operations) {
    if (
      operation.kind === 'create' ||
      operation.kind === 'convert' ||
      operation.kind === 'split' ||
      operation.kind === 'join'
    ) {
      current = await restructure(editor ?? current, operation);
      editor = null;
    } else (editor ??= new EntryEditor(current)).apply(operation);
  }
  return editor ?? current;
}

/** The entry with its paths moved from one file or folder to another; both are relative to the project. */
export function renamed(entry: IgnoreEntry, home: Home, from: string, to: string): IgnoreEntry {
  return mapPaths(entry, (path) => {
    const rest = isRelative(path, entry) ? within(from, projectPath(path, home)) : null;
    if (rest === null) return path;
    const moved = writtenPath(`./${join(to, rest)}`, home);
    return path.includes('\\') && !path.includes('/') ? moved.replaceAll('/', '\\') : moved;
  });
}

/** A draft in the making. */
class EntryEditor implements BaselineDraft {
  readonly set;
  readonly written;
  readonly edited;
  readonly clashes;
  missed;

  constructor(draft: BaselineDraft) {
    this.set = draft.set;
    this.written = draft.written;
    this.edited = new Map(draft.edited);
    this.clashes = [...draft.clashes];
    this.missed = draft.missed;
  }

  apply(operation: OperationOf<'recount' | 'change' | 'add' | 'rename' | 'message-form'>): void {
    switch (operation.kind) {
      case 'recount':
        for (const [id, was, count] of operation.counts)
          this.#update(id, (listed) => this.#counted(listed, listed.entry, was, count), count === 0);
        return;
      case 'change': {
        const { id, entry, was } = operation;
        return this.#update(id, (listed) => this.#counted(listed, entry, was, entry.count ?? null));
      }
      case 'rename':
        for (const id of operation.ids)
          this.#update(id, ({ entry, file }) => renamed(entry, file, operation.from, operation.to));
        return;
      case 'message-form':
        for (const id of operation.ids) this.#update(id, ({ entry }) => withMessageForm(entry, operation.raw));
        return;
      case 'add':
        return this.#add(operation);
    }
  }

  #update(id: string, change: (listed: Listed) => IgnoreEntry | null, mayBeGone = false): void {
    const listed = findEntry(this, id);
    if (!listed) {
      if (!mayBeGone) this.missed++;
      return;
    }
    const lock = lockOf(listed);
    if (lock) throw new ProblemError(fileProblem(listed.file.path, `This entry cannot be edited. ${lock}`));
    const entry = change(listed);
    this.edited.set(id, entry && { ...listed, entry });
  }

  /** If the count is no longer what it `was`, the edit is merged with that change as two branches would be. */
  #counted(listed: Listed, entry: IgnoreEntry, was: Allowance, wanted: Allowance): IgnoreEntry | null {
    const now = listed.entry.count ?? null;
    // A file that already says what was wanted has most likely had this very edit made to it.
    const merged = now === wanted ? now : mergeAllowances(was, wanted, now);
    if (now !== was && now !== wanted)
      this.clashes.push({
        ...plainEntry(entry, listed.file),
        file: listed.file.path,
        entry,
        base: was,
        ours: wanted,
        theirs: now,
        merged,
      });
    return merged === 0 ? null : { ...entry, count: merged ?? undefined };
  }

  #add({ file: path, entries }: OperationOf<'add'>): void {
    const file = this.set.files.find((each) => each.path === path && each.role !== 'package');
    if (!file)
      throw new ProblemError(fileProblem(path, 'Entries were to be added to this file, which is no longer loaded.'));
    for (const { entry, comments } of entries) {
      const meaning = meaningOf(entry, file);
      const twin = findEntry(this, fingerprint(meaning));
      if (twin && !lockOf(twin) && meaningOf(twin.entry, twin.file) === meaning) {
        this.#update(twin.id, () => this.#counted(twin, twin.entry, 0, entry.count ?? null));
        continue;
      }
      const id = freeId(entry, file, (each) => this.written.has(each) || !!this.edited.get(each));
      this.edited.set(id, { id, file, entry, comments, item: null, index: -1 });
    }
  }
}
