import { messageOf } from '../../core/base/problem.ts';
import { isAbsolute, join, relative, within } from '../../core/files/paths.ts';
import type { Commit, Git, RemovedFile } from '../../core/git/git.ts';
import { CommittedFiles } from './committed-files.ts';
import { ObjectReader } from './object-reader.ts';
import { fieldsOf, runGit } from './process.ts';
import { listChangedFiles } from './working-tree.ts';

/** Only a hash ever becomes an argument of git. */
function hash(commit: string): string {
  if (/^(?:[\da-f]{40}|[\da-f]{64})$/.test(commit)) return commit;
  throw new Error(`${JSON.stringify(commit)} is not the hash of a commit.`);
}

async function locate(folder: string): Promise<{ top: string; prefix: string }> {
  const printed = await runGit(folder, ['rev-parse', '--show-toplevel', '--show-prefix']).catch((error: unknown) => {
    throw /not a git repository/.test(messageOf(error)) ? new Error('This folder is not in a git repository.') : error;
  });
  const [top = '', prefix = ''] = printed.split('\n');
  return { top, prefix: join(prefix) };
}

async function listCommits(top: string, commit: string, paths: readonly string[], most: number): Promise<Commit[]> {
  const format = '--format=%x00%H%x00%P%x00%cI%x00%an%x00%s%x00';
  const options = ['--first-parent', `--max-count=${Math.trunc(most)}`, '--encoding=UTF-8', format];
  const printed = await runGit(top, ['rev-list', ...options, hash(commit), '--', ...paths]);
  return Array.from(
    printed.matchAll(/\0(\w+)\0(\w*)[^\0]*\0([^\0]*)\0([^\0]*)\0([^\0]*)\0/g),
    ([, id = '', parent, date = '', author = '', subject = '']) => ({
      id,
      parent: parent || null,
      date,
      author,
      subject,
    }),
  );
}

async function listRemovedFiles(top: string, older: string, newer: string): Promise<RemovedFile[]> {
  const compare = (renames: string) =>
    runGit(top, ['diff-tree', '-r', '-z', '--name-status', '--diff-filter=DR', renames, hash(older), hash(newer)]);
  // Finding renames reads the files, which a partial clone may lack.
  const fields = fieldsOf(await compare('--find-renames').catch(() => compare('--no-renames')));
  const removed: RemovedFile[] = [];
  for (let at = 0; at < fields.length;) {
    const isRenamed = fields[at++] !== 'D';
    removed.push({ path: fields[at++] ?? '', renamedTo: isRenamed ? (fields[at++] ?? null) : null });
  }
  return removed;
}

export interface LocalGit extends Git {
  /** Ends the git process that reads objects, which would else keep a command waiting. */
  close(): void;
}

/** The user's own git, for one folder. If `isConfined`, it tells nothing of the files outside that folder. */
export function localGit(folder: string, { isConfined = false } = {}): LocalGit {
  const objects = new ObjectReader(folder);
  let opening: ReturnType<typeof open> | undefined;

  async function open() {
    const { top, prefix } = await locate(folder);
    const isVisible = (path: string): boolean => within(isConfined ? prefix : '', path) !== null;
    return {
      top,
      prefix,
      isVisible,
      files: new CommittedFiles(objects, isVisible),
      fromTop: (path: string): string => (isAbsolute(path) ? relative(top, path) : join(prefix, path)),
    };
  }

  /** A failure is not remembered, since the user may run `git init` while the server is up. */
  function opened() {
    return (opening ??= open().catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));
  }

  async function find(commit: string, path: string) {
    const { files, fromTop } = await opened();
    return files.find(hash(commit), fromTop(path));
  }

  async function findCommit(revision: string): Promise<string | null> {
    await opened();
    return (await objects.read(`${revision}^{commit}`).catch(() => null))?.id ?? null;
  }

  return {
    findCommit,
    close: () => objects.close(),
    kind: async (commit, path) => (await find(commit, path))?.kind ?? null,
    hashes: (commit, paths) => Promise.all(paths.map(async (path) => (await find(commit, path))?.id ?? null)),

    async repository() {
      const { top, prefix } = await opened();
      const id = await findCommit('HEAD');
      const [[head], shallow] = await Promise.all([
        id === null ? [] : listCommits(top, id, [], 1),
        runGit(top, ['rev-parse', '--is-shallow-repository']),
      ]);
      if (!head) throw new Error('This git repository has no commits yet.');
      return { prefix, head, isShallow: shallow.trim() === 'true' };
    },
    async mergeBase(one, other) {
      const printed = await runGit(folder, ['merge-base', hash(one), hash(other)], { mayFindNothing: true });
      return printed.trim() || null;
    },
    async log(commit, paths, most) {
      const { top, fromTop, isVisible } = await opened();
      const visible = paths.map(fromTop).filter((path) => path !== '' && isVisible(path));
      return visible.length === 0 ? [] : listCommits(top, commit, visible, most);
    },
    async read(commit, path) {
      const { files, fromTop } = await opened();
      return files.read(hash(commit), fromTop(path));
    },
    async list(commit, path) {
      const { files, fromTop } = await opened();
      return files.list(hash(commit), fromTop(path));
    },
    async changedSince(commit) {
      const { top, prefix, isVisible } = await opened();
      return (await listChangedFiles(top, hash(commit)))
        .filter(({ path }) => isVisible(path))
        .map(({ path, status }) => ({ path: relative(prefix, path), status }));
    },
    async removedBetween(older, newer) {
      const { top, prefix, isVisible } = await opened();
      return (await listRemovedFiles(top, older, newer))
        .filter(({ path }) => isVisible(path))
        .map(({ path, renamedTo }) => ({
          path: relative(prefix, path),
          renamedTo: renamedTo !== null && isVisible(renamedTo) ? relative(prefix, renamedTo) : null,
        }));
    },
    async stages(path) {
      const { top, fromTop, isVisible } = await opened();
      const file = fromTop(path);
      if (file === '' || !isVisible(file)) return null;
      const unmerged = fieldsOf(await runGit(top, ['ls-files', '-z', '--unmerged', '--', file]));
      const [base = null, ours, theirs] = await Promise.all(
        [1, 2, 3].map(async (stage) => {
          const id = unmerged.find((line) => line.endsWith(` ${stage}\t${file}`))?.split(' ')[1];
          return id === undefined ? null : ((await objects.read(id))?.bytes ?? null);
        }),
      );
      if (!ours || !theirs) return null;
      return { base, ours, theirs, marked: (await objects.read(`AUTO_MERGE:${file}`))?.bytes ?? null };
    },
  };
}

/** Gives a command git for as long as its work takes. */
export async function withGit<T>(folder: string, work: (git: Git) => Promise<T>): Promise<T> {
  const git = localGit(folder);
  try {
    return await work(git);
  } finally {
    git.close();
  }
}
