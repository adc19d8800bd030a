/**
 * Walks back along HEAD's first-parent line. A version knows the paths that could change it, so git is asked for the
 * last commit that touched one of them, and that commit's parent has the version before. If a baseline was renamed,
 * converted or split, the config of that parent names the old files, and the walk goes on with those.
 */
import { dirname, join, relative } from '../files/paths.ts';
import type { Commit, Git } from '../git/git.ts';
import type { Subject, Version, VersionReader } from './version-reader.ts';

export interface Step {
  commit: Commit;
  /** As the commit left it. */
  version: Version;
  /** As its parent has it; null if there is no parent. */
  before: Version | null;
}

/** Git is asked for this many at a time, so that the newest need not wait for a search of the whole history. */
const COMMITS_AT_ONCE = 64;
const MANY_PARTS = 4;
const MAY_BE_BASELINE = /\.neon(?:\.dist)?$|(?:baseline|loader|phpstan|ignore).*\.php$/i;

/** The parts of a split baseline come and go, so their folder is watched as a whole. */
function watchedPaths({ subject, hashes, files }: Version): string[] {
  const folders = files.map(({ path }) => dirname(path));
  const isCrowded = (folder: string): boolean =>
    /[^./]/.test(folder) && folders.filter((each) => each === folder).length >= MANY_PARTS;
  const paths = [...hashes.keys()].map((path) => (isCrowded(dirname(path)) ? dirname(path) : path));
  return [...new Set(paths)].map((path) => join(subject.folder, path));
}

const codesOf = ({ files }: Version): Set<number> =>
  new Set(files.flatMap(({ entries }) => entries.map(({ code }) => code)));

/** The share of the larger version's entries that the other has too. */
function likeness(one: Version, other: Version): number {
  const [ours, theirs] = [codesOf(one), codesOf(other)];
  return [...ours].filter((code) => theirs.has(code)).length / Math.max(ours.size, theirs.size, 1);
}

/** Whether the version before has no baseline, or only others that share nothing with this one. */
function seemsNew(version: Version, before: Version): boolean {
  if (version.files.length === 0 || before.fault) return false;
  const hasOtherFiles = !before.tops.some((top) => version.tops.includes(top));
  return before.files.length === 0 || (hasOtherFiles && likeness(version, before) === 0);
}

/** For a baseline that a commit seems to create: the one that it was made from, among the files that went. */
async function findForerunner(git: Git, reader: VersionReader, commit: string, parent: string, version: Version) {
  const { subject, tops } = version;
  const candidates: { subject: Subject; isRenamed: boolean }[] = [];
  for (const { path, renamedTo } of await git.removedBetween(parent, commit)) {
    const top = tops.find((each) => join(subject.folder, each) === renamedTo);
    // The whole project may have moved.
    if (top !== undefined && `/${path}`.endsWith(`/${top}`))
      candidates.push({ subject: { ...subject, folder: join(path.slice(0, -top.length)) }, isRenamed: true });
    if (top !== undefined || MAY_BE_BASELINE.test(path))
      candidates.push({ subject: { ...subject, file: relative(subject.folder, path) }, isRenamed: top !== undefined });
  }

  let best: { version: Version; score: number } | undefined;
  for (const candidate of candidates) {
    const older = await reader.read(parent, candidate.subject);
    // Git's word for a rename is enough, but shared entries say more: the first part of a split looks like one.
    const score = Math.max(likeness(version, older), candidate.isRenamed ? Number.MIN_VALUE : 0);
    if (older.files.length > 0 && score > (best?.score ?? 0)) best = { version: older, score };
  }
  return best?.version;
}

/** The commits that may have changed the baselines or the level, newest first. */
export async function* walkVersions(git: Git, reader: VersionReader, head: string, subject: Subject) {
  let version = await reader.read(head, subject);
  const watched = new Set(watchedPaths(version));
  for (let from: string | null = head; from !== null;) {
    const commits: Commit[] = await git.log(from, [...watched], COMMITS_AT_ONCE);
    from = null;
    for (const [nth, commit] of commits.entries()) {
      const { id, parent } = commit;
      const next = commits[nth + 1]?.parent;
      let before = parent === null ? null : await reader.read(parent, version.subject, version, next);
      if (parent !== null && before && seemsNew(version, before))
        before = (await findForerunner(git, reader, id, parent, version)) ?? before;
      yield { commit, version, before } satisfies Step;
      if (!before) return;

      version = before;
      const watchedBefore = watched.size;
      for (const path of watchedPaths(version)) watched.add(path);
      const isOutdated = watched.size > watchedBefore;
      if (isOutdated || commits.length === COMMITS_AT_ONCE) from = parent;
      if (isOutdated) break;
    }
  }
}
