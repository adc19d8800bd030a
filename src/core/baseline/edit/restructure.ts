import { fileProblem, ProblemError } from '../../base/problem.ts';
import { dirname, extension, join, relative } from '../../files/paths.ts';
import { Source } from '../../files/source.ts';
import { sumOfCounts, totalIn } from '../baseline.ts';
import { type Home, isRelative, rehomed } from '../entry-paths.ts';
import { pathsOf, type Syntax } from '../entry.ts';
import { addTo } from '../groups.ts';
import { compareBytes, compareEntries } from '../order.ts';
import { type BaselineSet, familyOf, includedPath, includerOf, NO_IDENTIFIER_PART, type SetFile } from '../set.ts';
import { commentsOf, looseCommentsOf } from '../write/comments.ts';
import { type FileContent, type NotedEntry, printFile, type Style } from '../write/print.ts';
import { readBack } from '../write/read-back.ts';
import { type Revision, revise } from '../write/revise.ts';
import { applySplices } from '../write/splice.ts';
import { frameStyle } from '../write/style.ts';
import { revisionsOf } from './changes.ts';
import { type BaselineDraft, draftOf } from './draft.ts';
import { identifierHint } from './hint.ts';
import type { OperationOf } from './operation.ts';

const refuse = (path: string, message: string): never => {
  throw new ProblemError(fileProblem(path, message));
};

/** Makes an edit that adds, replaces or deletes files. The edits before it become part of the files' text. */
export async function restructure(
  draft: BaselineDraft,
  operation: OperationOf<'create' | 'convert' | 'split' | 'join'>,
): Promise<BaselineDraft> {
  const layout = new Layout(draft.set);
  for (const [file, revision] of revisionsOf(draft))
    await (revision ? layout.revise(file, revision) : layout.replace([file], []));

  if (operation.kind === 'create') await layout.create(operation.file, operation.includer);
  else {
    const top =
      layout.files.find(({ path }) => path === operation.file) ??
      refuse(operation.file, 'This file is no longer loaded.');
    if (operation.kind === 'convert') await layout.convert(top, operation.syntax);
    else if (operation.kind === 'split') await layout.split(top, operation.folder);
    else await layout.join(top, operation.into);
  }
  return { ...draftOf({ ...draft.set, files: layout.files }), clashes: draft.clashes, missed: draft.missed };
}

function withExtension(path: string, syntax: Syntax): string {
  return `${path.replace(/\.(?:neon|php)(?:\.dist)?$/i, '')}.${syntax}`;
}

const homeAt = (path: string): Home => ({ path, syntax: extension(path) === 'php' ? 'php' : 'neon' });
const wayTo = (from: string, path: string): string => relative(dirname(from), path);

class Layout {
  files: SetFile[];
  readonly setup;
  readonly #saved;

  constructor(set: BaselineSet) {
    this.files = [...set.files];
    this.setup = set.setup;
    this.#saved = set.saved;
  }

  async revise(file: SetFile, revision: Revision): Promise<void> {
    const source = new Source(file.path, applySplices(file.source.text, revise(file, revision)));
    if (source.text === file.source.text) return;
    this.files[this.files.indexOf(file)] = {
      ...(await readBack(source, file, revision, this.setup)),
      role: file.role,
    };
  }

  /** Puts new files where `old` ones stood. The last of each list is the one that others include. */
  async replace(old: SetFile[], made: SetFile[]): Promise<void> {
    const [top, newTop] = [old.at(-1)!, made.at(-1)];
    const includer = includerOf(this, top);
    this.files = this.files.flatMap((file) => (file === top ? made : old.includes(file) ? [] : file));
    for (const file of made) await this.#checkFree(file, old);
    if (!includer || !newTop || newTop.path === top.path) return;
    const index = includer.includes.findIndex(({ path }) => includedPath(includer, path, this.setup.root) === top.path);
    await this.revise(includer, { changedIncludes: new Map([[index, wayTo(includer.path, newTop.path)]]) });
  }

  async create(path: string, includerPath: string | null): Promise<void> {
    if (this.files.some((file) => file.path === path)) return;
    const includer = this.files.find((file) => file.path === includerPath);
    const sibling = includer?.role === 'baseline' ? familyOf(this, includer)[0] : undefined;
    const total = sibling && totalIn(sibling.source.text) ? 0 : undefined;
    const file = await this.#print(path, { total }, sibling);
    await this.#checkFree(file, []);
    this.files.splice(includer ? this.files.indexOf(includer) : 0, 0, file);
    if (includer) await this.revise(includer, { addedIncludes: [wayTo(includer.path, path)] });
  }

  async convert(top: SetFile, syntax: Syntax): Promise<void> {
    const family = this.#plainFamily(top);
    const made: SetFile[] = [];
    for (const file of family) {
      const path = withExtension(file.path, syntax);
      if (file.items.length > 0 && file.includes.length > 0)
        refuse(file.path, 'This file has both entries and includes. Join it first.');
      const includes = file.includes.map((include) => withExtension(include.path, syntax));
      const content = includes.length > 0 ? { includes } : { entries: notedEntries(file, homeAt(path)) };
      made.push(
        await this.#print(
          path,
          { ...content, total: totalIn(file.source.text)?.count, heading: looseCommentsOf(file) },
          file,
        ),
      );
    }
    await this.replace(family, made);
  }

  /** The file becomes the loader, so nothing that includes it has to change. */
  async split(top: SetFile, folder: string): Promise<void> {
    const family = this.#plainFamily(top);
    const groups = new Map<string, NotedEntry[]>();
    for (const file of family) {
      notedEntries(file, homeAt(join(folder, `part.${top.syntax}`))).forEach((noted, index) => {
        const identifier = noted.entry.identifier ?? identifierHint(file, file.items[index]!) ?? '';
        const path = join(folder, `${/^\w[\w.]*$/.test(identifier) ? identifier : NO_IDENTIFIER_PART}.${top.syntax}`);
        addTo(groups, path, noted);
      });
    }
    const made: SetFile[] = [];
    for (const [path, entries] of [...groups].toSorted(([a], [b]) => compareBytes(a, b)))
      made.push(await this.#print(path, { entries, total: totalOf(entries) }, top));
    const includes = made.map(({ path }) => wayTo(top.path, path));
    const loader = { includes, total: totalOf([...groups.values()].flat()), heading: family.flatMap(looseCommentsOf) };
    await this.replace(family, [...made, await this.#print(top.path, loader, top)]);
  }

  async join(top: SetFile, into: string): Promise<void> {
    const family = this.#plainFamily(top);
    const all = family.flatMap((file) => notedEntries(file, homeAt(into)));
    // Rules for more than one file keep their order, which decides what they hide.
    const placed = all.filter(({ entry }) => entry.path !== undefined).sort((a, b) => compareEntries(a.entry, b.entry));
    const entries = [...placed, ...all.filter(({ entry }) => entry.path === undefined)];
    await this.replace(family, [
      await this.#print(into, { entries, heading: family.flatMap(looseCommentsOf) }, family[0]),
    ]);
  }

  /** Files that can be written afresh without losing anything. */
  #plainFamily(top: SetFile): SetFile[] {
    const family = familyOf(this, top);
    for (const file of family) {
      if (file.role !== 'baseline') refuse(file.path, 'This file holds more than a baseline, so it is not rewritten.');
      if (!file.root || file.items.some((item) => item.unreadable))
        refuse(file.path, 'Not all of this file could be read, so it is not rewritten.');
      for (const { path } of file.includes)
        if (!family.some((each) => each.path === includedPath(file, path, this.setup.root)))
          refuse(file.path, `The included ${path} is not loaded.`);
    }
    return family;
  }

  async #print(path: string, content: FileContent, like?: SetFile): Promise<SetFile> {
    const { syntax } = homeAt(path);
    if (!/\.(?:neon|php|dist)$/i.test(path)) refuse(path, 'PHPStan only includes files that end in .neon or .php.');
    const style: Style = frameStyle(like?.source.text ?? '', syntax);
    const revision = { added: content.entries, addedIncludes: content.includes };
    return {
      ...(await readBack(new Source(path, printFile(content, style)), null, revision, this.setup)),
      role: 'baseline',
    };
  }

  async #checkFree(file: SetFile, old: SetFile[]): Promise<void> {
    const { path } = file;
    const isOurs = this.#saved.has(path) || old.some((each) => each.path === path);
    const isTaken =
      this.files.some((each) => each !== file && each.path === path) ||
      (!isOurs && (await this.setup.tree?.kind(path)));
    if (isTaken) refuse(path, 'There is a file of this name already.');
  }
}

const totalOf = (entries: readonly NotedEntry[]): number => sumOfCounts(entries.map(({ entry }) => entry));

function notedEntries(file: SetFile, home: Home): NotedEntry[] {
  return file.items.map((item) => {
    const entry = rehomed(item.entry, file, home);
    // PHPStan resolves a path against its file's folder in NEON unless it has a `%`, and in PHP only through `__DIR__`.
    const shifts = entry.unanchored || pathsOf(entry).some((path) => isRelative(path) && path.includes('%'));
    if (shifts && file.syntax === 'php' && home.syntax === 'neon')
      refuse(file.path, `The path ${pathsOf(entry).join(', ')} would mean something else in NEON.`);
    return { entry, comments: commentsOf(file, item) };
  });
}
