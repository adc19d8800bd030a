import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { toPhpstanJson } from '../../src/core/reports/export/phpstan-json.ts';
import { makeBaseline } from '../inputs/baseline.ts';
import { makeErrors } from '../inputs/report.ts';
import { median, type Row } from '../measure.ts';

type Errors = ReturnType<typeof makeErrors>;

const STRATA = path.resolve('dist/node/strata.js');
const BASELINE = 'phpstan-baseline.neon';
const ENTRIES = 10_000;
const ROUNDS = 5;

/** The milliseconds that a whole process takes. It must succeed, or a refusal would pass for speed. */
function timeProcess(cwd: string, command: string, args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}: ${String(stderr)}`);
  return performance.now() - start;
}

const strata = (cwd: string, call: string) => () => timeProcess(cwd, process.execPath, [STRATA, ...call.split(' ')]);

function takeTurns(work: () => number, against: () => number) {
  const rounds = Array.from({ length: ROUNDS }, () => [work(), against()]);
  return { measured: median(rounds.map(([time]) => time)), baseline: median(rounds.map(([, time]) => time)) };
}

/** The first errors, up to a number of baseline entries. */
function firstErrors(errors: Errors, entries: number): Errors {
  const seen = new Set<string>();
  return errors.filter(({ file, message }) => seen.size < entries && seen.add(`${file} ${message}`));
}

/** A project whose baseline hides just these errors, with their report beside it. */
async function writeProject(folder: string, errors: Errors): Promise<string> {
  for (const file of new Set(errors.map((error) => path.join(folder, path.relative('/app', error.file))))) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, '<?php\n');
  }
  writeFileSync(path.join(folder, 'phpstan.neon'), `includes: [${BASELINE}]\nparameters: {level: 8, paths: [src]}\n`);
  writeFileSync(path.join(folder, BASELINE), await makeBaseline(errors, Infinity, 'neon'));
  writeFileSync(path.join(folder, 'report.json'), JSON.stringify(toPhpstanJson(errors)));
  return folder;
}

/** Each side has fixed the errors of files all over the project, and none next to the other's, so git can merge too. */
async function merge(project: string, errors: Errors): Promise<Row> {
  const files = [...new Set(errors.map(({ file }) => file))];
  for (const [side, offset] of Object.entries({ ours: 10, theirs: 60 })) {
    const fixed = new Set(files.filter((_, index) => index % 100 === offset));
    const left = errors.filter(({ file }) => !fixed.has(file));
    writeFileSync(path.join(project, side), await makeBaseline(left, Infinity, 'neon'));
  }
  const onCopy = (run: () => number) => () => {
    copyFileSync(path.join(project, 'ours'), path.join(project, 'merged'));
    return run();
  };
  const times = takeTurns(
    onCopy(strata(project, `baseline merge ${BASELINE} merged theirs`)),
    onCopy(() => timeProcess(project, 'git', ['merge-file', 'merged', BASELINE, 'theirs'])),
  );
  return { work: '`baseline merge`, 10,000 entries', against: '`git merge-file`', target: 5, ...times };
}

async function checkOneFile(folder: string, errors: Errors): Promise<Row> {
  const inOneFile = errors.map((error) => ({ ...error, file: '/app/src/Legacy.php' }));
  const check = async (entries: number) => {
    const project = await writeProject(path.join(folder, `one-file-${entries}`), firstErrors(inOneFile, entries));
    return strata(project, 'baseline check . --report report.json --root /app');
  };
  const times = takeTurns(await check(10 * ENTRIES), await check(ENTRIES));
  return { work: '`baseline check`, 100,000 entries for one file', against: '10,000', target: 12, ...times };
}

export default async function measure(): Promise<Row[]> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'strata-bench-'));
  try {
    const errors = makeErrors(32 * ENTRIES);
    const usual = firstErrors(errors, ENTRIES);
    const project = await writeProject(path.join(folder, 'usual'), usual);
    const large = await writeProject(path.join(folder, 'large'), firstErrors(errors, 10 * ENTRIES));
    const againstStats = (work: string, cwd: string, call: string, target: number): Row => {
      const times = takeTurns(strata(cwd, call), strata(cwd, `baseline stats ${BASELINE}`));
      return { work, against: '`baseline stats`', target, ...times };
    };
    return [
      await merge(project, usual),
      againstStats('`config`, 10,000 entries', project, 'config .', 1.5),
      againstStats('`export`, 10,000 entries', project, 'export . --out view.html', 3),
      againstStats('`export`, 100,000 entries', large, 'export . --out view.html', 3),
      await checkOneFile(folder, errors),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
