import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { withGit } from '../../src/cli/git/local-git.ts';
import { History } from '../../src/core/history/history.ts';
import { makeBaseline } from '../inputs/baseline.ts';
import { makeErrors } from '../inputs/report.ts';
import { race, type Row } from '../measure.ts';

const VERSIONS = 200;
const ENTRIES = 10_000;
/** Each version has this many entries that the one before lacks, and lacks as many, all over the file. */
const TURNOVER = 10;

/** A packed repository, as a clone is, with one commit for each version. */
async function makeRepository(folder: string): Promise<void> {
  const spare = VERSIONS * TURNOVER;
  const [head, ...entries] = (await makeBaseline(makeErrors(100_000), ENTRIES + spare, 'neon')).split(/^(?=\t\t-$)/m);
  const turnOf = (nth: number): number => (nth * 7919) % entries.length;
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', folder]);
  const importer = spawn('git', ['-C', folder, 'fast-import', '--quiet'], { stdio: ['pipe', 'inherit', 'inherit'] });
  const file = (name: string, text: string): string =>
    `M 644 inline ${name}\ndata ${Buffer.byteLength(text)}\n${text}\n`;
  for (let version = 0; version < VERSIONS; version++) {
    const first = version * TURNOVER;
    const text = head + entries.filter((_, nth) => turnOf(nth) >= first && turnOf(nth) < first + ENTRIES).join('');
    const commit = `commit refs/heads/main\ncommitter B <b@example.com> ${1_700_000_000 + version * 86_400} +0000\ndata 0\n`;
    const files = file('phpstan-baseline.neon', text);
    const config = version === 0 ? file('phpstan.neon', 'includes:\n\t- phpstan-baseline.neon\n') : '';
    if (!importer.stdin.write(commit + config + files)) await once(importer.stdin, 'drain');
  }
  importer.stdin.end();
  await once(importer, 'close');
}

function readHistory(folder: string): Promise<void> {
  return withGit(folder, async (git) => {
    const history = new History(git, await git.repository(), { subject: { folder: '', file: null }, root: folder });
    await history.finished;
    if (history.points.length !== VERSIONS) throw new Error(`${history.points.length} versions were found.`);
  });
}

async function printVersions(folder: string): Promise<void> {
  const git = spawn('git', ['-C', folder, 'cat-file', '--batch']);
  git.stdin.end(Array.from({ length: VERSIONS }, (_, back) => `HEAD~${back}:phpstan-baseline.neon\n`).join(''));
  git.stdout.resume();
  await once(git, 'close');
}

export default async function measure(): Promise<Row[]> {
  const folder = mkdtempSync(path.join(tmpdir(), 'strata-bench-'));
  try {
    await makeRepository(folder);
    const times = await race(
      () => readHistory(folder),
      () => printVersions(folder),
      1,
    );
    const work = 'The history of 200 versions of a 10,000-entry baseline';
    return [{ work, against: 'git cat-file --batch', target: 4, ...times }];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
