import { fileProblem, messageOf, type Problem } from '../base/problem.ts';
import { loadSet } from '../baseline/read/load.ts';
import { loadProject } from '../baseline/read/project.ts';
import { type BaselineSet, type SetFile, topBaselines } from '../baseline/set.ts';
import type { FileTree } from '../files/file-tree.ts';
import { join } from '../files/paths.ts';
import type { Git } from '../git/git.ts';
import { ENTRY_NAMES, entryIn } from '../phpstan/entries.ts';
import { childAt, stringOf } from '../tree/node.ts';
import type { CodedEntry, EntryIndex } from './entry-index.ts';
import { type PlainList, PlainListReader } from './plain-list.ts';

/** What is followed through the commits. */
export interface Subject {
  /** Where the project lay then, from where it lies now. */
  folder: string;
  /** One baseline with what it includes; null for those of the project. */
  file: string | null;
  /** The project's config, if it is not the one that PHPStan finds by itself. */
  entry?: string;
}

/** `max` stays a word, since the level that it stands for has risen with PHPStan's versions. */
export type Level = number | 'max';

export interface VersionFile {
  path: string;
  entries: readonly CodedEntry[];
  isPlainList: boolean;
}

/** The baselines as one commit has them. */
export interface Version {
  subject: Subject;
  files: VersionFile[];
  /** The baselines that no other one includes. */
  tops: string[];
  /** The config that it was read through. */
  config?: string;
  level: Level | null;
  /** Every path that could change this version, with the hash of its content. */
  hashes: Map<string, string | null>;
  /** Why its entries are not known. */
  fault: Problem | null;
}

const USUAL_NAMES = [...ENTRY_NAMES, 'phpstan-baseline.neon', 'phpstan-baseline.php'];
const MAY_BE_CONFIG = /\.(?:neon|php|dist)$/i;

function levelOf({ files, setup }: BaselineSet): Level | null {
  const written = files.flatMap(({ root }) => childAt(root, 'parameters', 'level') ?? []).at(-1);
  return stringOf(written) === 'max' ? 'max' : setup.level;
}

function faultOf(set: BaselineSet, { path }: SetFile): Problem | undefined {
  if (set.conflicts.has(path)) return fileProblem(path, "This file has git's conflict markers.");
  return set.problems.find(({ file, severity }) => file === path && severity === 'error');
}

/** Reads the baselines of one commit after another, and does again only what the difference calls for. */
export class VersionReader {
  readonly #git: Git;
  readonly #index: EntryIndex;
  readonly #place: { root: string; phpVersion?: number };
  readonly #lists = new Map<string, PlainListReader>();
  /** A file that git was asked for before it was needed. */
  #ahead: { commit: string; path: string; bytes: Promise<Uint8Array | null> } | null = null;

  constructor(git: Git, index: EntryIndex, place: { root: string; phpVersion?: number }) {
    this.#git = git;
    this.#index = index;
    this.#place = place;
  }

  /** `newer` is the version that was read before, and `next` the commit that will likely be read after. */
  async read(commit: string, subject: Subject, newer?: Version, next?: string | null): Promise<Version> {
    const asked = new Set(subject.file === null ? USUAL_NAMES : [subject.file]);
    try {
      const reused = newer?.subject === subject && (await this.#withSameLayout(commit, newer, next));
      return reused || (await this.#readAnew(commit, subject, asked, newer));
    } catch (error) {
      const paths = [...new Set([...asked, ...(newer?.hashes.keys() ?? [])])];
      const hashes = await this.#hashes(commit, subject, paths).catch(() => new Map(paths.map((path) => [path, ''])));
      const { files = [], tops = [], level = null } = newer ?? {};
      return { subject, files, tops, level, hashes, fault: fileProblem(null, messageOf(error)) };
    }
  }

  async #hashes(commit: string, { folder }: Subject, paths: string[]): Promise<Version['hashes']> {
    const hashes = await this.#git.hashes(
      commit,
      paths.map((path) => join(folder, path)),
    );
    return new Map(paths.map((path, nth) => [path, hashes[nth] ?? null]));
  }

  /** Reads a file, and asks for its version in `next` too, so that git unpacks that while this one is compared. */
  #readAhead(commit: string, path: string, next?: string | null): Promise<Uint8Array | null> {
    const ahead = this.#ahead;
    const bytes = ahead?.commit === commit && ahead.path === path ? ahead.bytes : this.#git.read(commit, path);
    this.#ahead = next ? { commit: next, path, bytes: this.#git.read(next, path) } : null;
    // A failure is met when the bytes are needed, if ever.
    this.#ahead?.bytes.catch(() => {});
    return bytes;
  }

  #readList(path: string, bytes: Uint8Array): Promise<PlainList | null> {
    const reader = this.#lists.get(path) ?? new PlainListReader(path, this.#place, this.#index);
    this.#lists.set(path, reader);
    return reader.read(bytes);
  }

  /** The usual commit changes nothing but entries, and the config need not be resolved again. Null for any other. */
  async #withSameLayout(commit: string, newer: Version, next?: string | null): Promise<Version | null> {
    if (newer.fault) return null;
    const hashes = await this.#hashes(commit, newer.subject, [...newer.hashes.keys()]);
    const changed = [...hashes.keys()].filter((path) => hashes.get(path) !== newer.hashes.get(path));
    const files = new Map(newer.files.map((file) => [file.path, file]));
    if (!changed.every((path) => files.get(path)?.isPlainList)) return null;
    for (const path of changed) {
      const bytes = await this.#readAhead(commit, join(newer.subject.folder, path), changed.length === 1 ? next : null);
      const list = bytes && (await this.#readList(path, bytes));
      if (!list) return null;
      files.set(path, { path, entries: list.entries, isPlainList: true });
    }
    return { ...newer, hashes, files: [...files.values()] };
  }

  async #readAnew(commit: string, subject: Subject, asked: Set<string>, newer?: Version): Promise<Version> {
    const lists = new Map<string, PlainList>();
    const tree = this.#sampledTree(commit, subject, asked, lists);
    const { set, level } = await this.#loadSet(tree, subject, newer);
    const counted = set.files.filter(({ role }) => subject.file !== null || role === 'baseline');
    const files = counted.map((file): VersionFile => {
      const list = lists.get(file.path);
      const entries = list?.entries ?? file.items.map((item) => this.#index.add(item, file));
      return { path: file.path, entries, isPlainList: list !== undefined };
    });
    // A file that was refused outright is not among the set's files.
    const refused = set.problems.find(
      ({ file, severity }) => severity === 'error' && file !== null && !set.saved.has(file),
    );
    return {
      subject,
      files,
      tops: subject.file === null ? topBaselines(set).map(({ path }) => path) : [subject.file],
      config: set.files.findLast(({ role }) => role === 'config')?.path,
      level,
      hashes: await this.#hashes(commit, subject, [...new Set([...asked, ...set.saved.keys()])]),
      fault: counted.flatMap((file) => faultOf(set, file) ?? [])[0] ?? refused ?? null,
    };
  }

  async #loadSet(tree: FileTree, { file, entry }: Subject, newer?: Version) {
    const { root, phpVersion } = this.#place;
    const loadFiles = async (paths: string[]): Promise<BaselineSet> => {
      const kinds = await Promise.all(paths.map((path) => tree.kind(path)));
      const present = paths.filter((_, nth) => kinds[nth] === 'file');
      return loadSet(tree, present, this.#place);
    };
    if (file !== null) return { set: await loadFiles([file]), level: null };

    // A config with an unusual name is slow to search for, so the one of the next commit is tried first.
    const likely = entry ?? (await entryIn(tree)) ?? newer?.config;
    const hasEntry = likely !== undefined && (await tree.read(likely)) !== null;
    const set = await loadProject({ tree, root }, { entry: hasEntry ? likely : undefined, phpVersion });
    const isConfigBroken = set.files.some(({ role, root: value, problems }) => {
      return role === 'config' && value === null && problems.length > 0;
    });
    if (!isConfigBroken || !newer) return { set, level: levelOf(set) };
    // A config that does not parse names no baseline, so those of the next commit are taken.
    const guessed = await loadFiles(newer.tops);
    const files = guessed.files.map((each) => ({ ...each, role: 'baseline' as const }));
    return { set: { ...guessed, files }, level: newer.level };
  }

  /** A commit's folder in which each plain list is cut down to its sample. It notes what is read in `asked` and `lists`. */
  #sampledTree(commit: string, { folder }: Subject, asked: Set<string>, lists: Map<string, PlainList>): FileTree {
    const reads = new Map<string, Promise<Uint8Array | null>>();
    const read = async (path: string): Promise<Uint8Array | null> => {
      if (!MAY_BE_CONFIG.test(path)) return this.#git.read(commit, join(folder, path)).catch(() => null);
      asked.add(path);
      const bytes = await this.#git.read(commit, join(folder, path));
      const list = bytes && (await this.#readList(path, bytes));
      if (list) lists.set(path, list);
      return list ? list.sample : bytes;
    };
    return {
      read(path) {
        const reading = reads.get(path) ?? read(path);
        reads.set(path, reading);
        return reading;
      },
      list: (path) => this.#git.list(commit, join(folder, path)),
      kind: (path) => this.#git.kind(commit, join(folder, path)),
    };
  }
}
