import type { ChangedFile } from '../../core/git/git.ts';
import { fieldsOf, runGit } from './process.ts';

/** Git runs a filter's programs whenever it reads a working file, so each filter that any config names is emptied. */
async function withoutFilters(top: string): Promise<string[]> {
  const query = ['config', '-z', '--name-only', '--get-regexp', String.raw`^filter\..*\.(clean|process|required)$`];
  return fieldsOf(await runGit(top, query, { mayFindNothing: true })).flatMap((key) => {
    if (key.includes('=')) throw new Error(`Git's setting ${key} cannot be switched off, so no files are compared.`);
    return ['-c', `${key}=`];
  });
}

const quoted = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/**
 * The files that differ between a commit and the working tree, by their paths from the repository's top.
 * `git diff` would be shorter, but it writes the index.
 */
export async function listChangedFiles(top: string, commit: string): Promise<ChangedFile[]> {
  const settings = await withoutFilters(top);
  const [differing, untracked] = await Promise.all([
    runGit(top, [...settings, 'diff-index', '--raw', '-z', '--no-renames', '--ignore-submodules', commit, '--']),
    runGit(top, ['ls-files', '-z', '--others', '--exclude-standard']),
  ]);

  const changed: ChangedFile[] = [];
  // Of a file that was touched since the index was written, git only says that it may differ.
  const touched: { path: string; committedId: string }[] = [];
  for (const [, mode, committedId = '', id = '', status, path = ''] of differing.matchAll(
    /:\d+ (\d+) (\w+) (\w+) (\w)\0([^\0]*)\0/g,
  )) {
    if (status === 'A') changed.push({ path, status: 'added' });
    else if (status === 'D') changed.push({ path, status: 'deleted' });
    else if (mode?.startsWith('100') && /^0+$/.test(id)) touched.push({ path, committedId });
    else if (id !== committedId) changed.push({ path, status: 'changed' });
  }
  if (touched.length > 0) {
    const input = touched.map(({ path }) => `${quoted(path)}\n`).join('');
    const ids = (await runGit(top, [...settings, 'hash-object', '--stdin-paths'], { input })).split('\n');
    for (const [index, { path, committedId }] of touched.entries())
      if (ids[index] !== committedId) changed.push({ path, status: 'changed' });
  }
  return [...changed, ...fieldsOf(untracked).map((path) => ({ path, status: 'untracked' as const }))];
}
