import { messageOf, type Problem } from '../base/problem.ts';
import type { Commit, Git, Repository } from '../git/git.ts';
import { EntryIndex } from './entry-index.ts';
import { type Level, type Subject, type Version, VersionReader } from './version-reader.ts';
import { type Step, walkVersions } from './walk.ts';

/** How many errors an entry hid before a commit and after it: 0 where it was absent, and `ANY` with no count. */
export interface CountChange {
  code: number;
  before: number;
  after: number;
}

export const ANY = -1;

/** A commit that changed the baselines, or PHPStan's level. */
export interface Point {
  commit: Commit;
  entries: number;
  errors: number;
  /** False if it changed only the level. */
  changesBaseline: boolean;
  level: { before: Level; after: Level } | null;
  changes: CountChange[];
  /** True if the version before it cannot be read or is not in the clone, so that its changes may be older. */
  followsGap: boolean;
  /** The earliest date that its changes can have. Null where a shallow clone ends. */
  earliest: string | null;
}

export interface HistoryOptions {
  subject: Subject;
  root: string;
  /** The PHP that loaders see, in every version. */
  phpVersion?: number;
}

/** A version's entries as numbers. */
interface Tally {
  entries: number;
  errors: number;
  /** By code. */
  counts: Int32Array;
}

function tallyOf(version: Version | null, codes: number): Tally {
  const counts = new Int32Array(codes);
  let entries = 0;
  let errors = 0;
  for (const file of version?.files ?? []) {
    entries += file.entries.length;
    for (const { code, count } of file.entries) {
      const known = counts[code] ?? 0;
      counts[code] = count === undefined || known === ANY ? ANY : known + count;
      errors += count ?? 0;
    }
  }
  return { entries, errors, counts };
}

function changesBetween(older: Tally, newer: Tally): CountChange[] {
  const changes: CountChange[] = [];
  for (let code = 0; code < older.counts.length; code++) {
    const before = older.counts[code] ?? 0;
    const after = code < newer.counts.length ? (newer.counts[code] ?? 0) : 0;
    if (before !== after) changes.push({ code, before, after });
  }
  return changes;
}

const describeFiles = (version: Version | null, describe: (path: string, version: Version) => unknown): string =>
  JSON.stringify(version?.files.map(({ path }) => JSON.stringify(describe(path, version))).sort() ?? []);
const placesOf = (version: Version | null) => describeFiles(version, (path, { subject }) => [subject.folder, path]);
const contentsOf = (version: Version | null) => describeFiles(version, (path, { hashes }) => hashes.get(path));

/** The history of a project's baselines, or of one. It fills newest first, and can be looked at meanwhile. */
export class History {
  readonly repository: Repository;
  readonly index = new EntryIndex();
  /** Newest first. */
  readonly points: Point[] = [];
  /** The commits whose baselines could not be read, newest first. */
  readonly unreadable: { commit: Commit; problem: Problem }[] = [];
  /** Settles when all is read. It never rejects: see `failure`. */
  readonly finished: Promise<void>;
  isFinished = false;
  /** How many errors each entry hides at the newest point, by code. */
  newestCounts: Int32Array = new Int32Array();
  /** Why the walk stopped early. */
  failure: string | null = null;
  /** The newest step that could be read, while it waits for a readable version to be compared with. */
  #open: { step: Step; tally: Tally } | null = null;
  #waiting: (() => void)[] = [];
  #lastTally: { version: Version | null; tally: Tally } | null = null;

  constructor(git: Git, repository: Repository, options: HistoryOptions) {
    this.repository = repository;
    this.finished = this.#read(git, options);
  }

  /** Waits until enough is read for `isEnough` to hold, or until all is. */
  async readUntil(isEnough: () => boolean): Promise<void> {
    while (!this.isFinished && !isEnough()) await new Promise<void>((resume) => this.#waiting.push(resume));
  }

  #wake(): void {
    for (const resume of this.#waiting.splice(0)) resume();
  }

  async #read(git: Git, { subject, ...place }: HistoryOptions): Promise<void> {
    const reader = new VersionReader(git, this.index, place);
    try {
      for await (const step of walkVersions(git, reader, this.repository.head.id, subject)) this.#take(step);
    } catch (error) {
      this.failure = messageOf(error);
    }
    this.#close(null, null);
    this.isFinished = true;
    this.#wake();
  }

  #tally(version: Version | null): Tally {
    if (this.#lastTally?.version !== version)
      this.#lastTally = { version, tally: tallyOf(version, this.index.entries.length) };
    return this.#lastTally.tally;
  }

  #take(step: Step): void {
    const { commit, version, before } = step;
    const isUntouched = before !== null && contentsOf(before) === contentsOf(version);
    if (version.fault) {
      if (!isUntouched || !before.fault) this.unreadable.push({ commit, problem: version.fault });
    } else this.#open = { step, tally: this.#tally(version) };
    if (before?.fault) return;
    this.#close(before, before === null && this.repository.isShallow ? null : commit);
  }

  /** Makes a point of the open step, given the readable version before it and the commit that first changed that. */
  #close(older: Version | null, firstChange: Commit | null): void {
    if (!this.#open) return;
    const { step, tally } = this.#open;
    this.#open = null;
    const { commit, version, before } = step;
    const olderTally = this.#tally(older);
    const changes = changesBetween(olderTally, tally);
    const isRecounted = changes.length > 0 || olderTally.entries !== tally.entries;
    // Other files with the same entries are a rename, a conversion or a split, and count as no change.
    const isMoved = placesOf(before) !== placesOf(version) && version.files.length > 0 && !!before?.files.length;
    const changesBaseline = isRecounted || (!isMoved && contentsOf(before) !== contentsOf(version));
    const [from, to] = [before?.level ?? null, version.level];
    const level = from !== null && to !== null && from !== to ? { before: from, after: to } : null;
    if (changesBaseline || level) {
      const { entries, errors } = tally;
      const age = { followsGap: firstChange !== commit, earliest: firstChange?.date ?? null };
      if (this.points.length === 0) this.newestCounts = tally.counts;
      this.points.push({ commit, entries, errors, changesBaseline, level, changes, ...age });
      this.#wake();
    }
  }
}
