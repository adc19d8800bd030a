import { expect, test, vi } from 'vitest';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { BY_HAND } from '../../core/live/by-hand.ts';
import { planRun, stampOf } from '../../core/live/plan.ts';
import { writeRunConfig } from '../../core/live/run-config.ts';
import { buildReport } from '../../core/reports/report.ts';
import { errorStanding } from '../baseline/error-states.ts';
import { plan } from '../baseline/intents.ts';
import { overview } from '../baseline/overview.ts';
import { detail as entryDetail } from '../baseline/rows.ts';
import { NO_CHOICES } from '../baseline/state.ts';
import { Engine } from '../engine.ts';
import { count, detail, listed } from '../errors/queries.ts';
import { createWorkspace } from '../workspace.ts';
import { keyAtLandmark, landmark } from './queries.ts';

const entry = (name, times, file) =>
  `\t\t- {message: '#^Undefined variable: \\$${name}$#', count: ${times}, path: ${file}}\n`;
const baselineOf = (...entries) => `parameters:\n\tignoreErrors:\n${entries.join('')}`;
const BASELINE = baselineOf(entry('a', 2, 'src/A.php'), entry('b', 1, 'src/B.php'));

const projectWith = (baseline) => ({
  root: '/app',
  tree: memoryTree({
    'phpstan.neon':
      "includes: [phpstan-baseline.neon]\nparameters:\n\tlevel: 6\n\tpaths: [src]\n\tignoreErrors: ['#rule#']\n",
    'phpstan-baseline.neon': baseline,
    'src/A.php': '',
    'src/B.php': '',
  }),
});

/** Errors are written as `A:9:a`, for the variable `$a` on line 9 of `src/A.php`. */
async function watched(errors, { whyOld = null, baseline = BASELINE } = {}) {
  const stamp = stampOf(await planRun(projectWith(BASELINE), { entry: 'phpstan.neon' }), {
    phpstan: null,
    began: new Date(),
  });
  const found = errors.split(' ').map((error) => {
    const [file, line, name] = error.split(':');
    return {
      file: `/app/src/${file}.php`,
      line: Number(line),
      message: `Undefined variable: $${name}`,
      identifier: 'variable.undefined',
    };
  });
  const reports = [{ id: 'PHPStan', name: 'PHPStan', report: buildReport(found, { stamp }), live: { id: 1, whyOld } }];
  return createWorkspace({ reports, files: [], folder: projectWith(baseline), chosenRoot: null });
}

const params = (more = {}) => ({ report: '', since: '', baseline: NO_CHOICES, filter: '', order: 'file', ...more });
const rowsOf = async (workspace, more?) => (await listed(workspace, params(more))).errors;
const linesOf = async (workspace, more?) =>
  (await rowsOf(workspace, more)).map(({ path, line, identifier, state }) => `${path}:${line} ${state ?? identifier}`);
const shrinking = (workspace) =>
  plan(workspace, { state: NO_CHOICES, intent: { kind: 'shrink', target: { filter: '' } } });

test('the list is what PHPStan would report, and the switch adds each hidden error with its entry', async () => {
  const workspace = await watched('A:9:a A:12:rule B:4:new');
  expect(await linesOf(workspace)).toEqual([
    'src/A.php:9 ignore.count',
    'src/B.php:null ignore.unmatched',
    'src/B.php:4 variable.undefined',
  ]);
  expect(await count(workspace)).toBe(3);
  const hidden = await rowsOf(workspace, { hidden: true, filter: 'is:baselined' });
  const standings = hidden.map(({ row }) =>
    errorStanding(workspace, { reportId: 'PHPStan', baseline: NO_CHOICES, row }),
  );
  expect(hidden.map(({ line }) => line)).toEqual([9, 12]);
  expect((await Promise.all(standings)).map((each) => each.entry.file)).toEqual([
    'phpstan-baseline.neon',
    'phpstan.neon',
  ]);
});

test('a pending shrink takes the notices out of the list, and the selected error keeps its key', async () => {
  const workspace = await watched('A:9:a A:12:rule B:4:new');
  expect((await overview(workspace, { state: NO_CHOICES })).report).toMatchObject({ question: null, gaps: [] });
  const { source, basis, step } = await shrinking(workspace);
  const baseline = { ...NO_CHOICES, edits: { [source]: { basis, steps: [step] } } };
  expect(await rowsOf(workspace, { baseline })).toEqual([(await rowsOf(workspace)).at(-1)]);
});

test('an entry lists the lines that it hides, and counts those beyond the first fifty', async () => {
  const workspace = await watched(Array.from({ length: 53 }, (_, line) => `A:${line + 1}:rule`).join(' '));
  const standing = await errorStanding(workspace, { reportId: 'PHPStan', baseline: NO_CHOICES, row: 0 });
  const { occurrences, moreOccurrences } = await entryDetail(workspace, { state: NO_CHOICES, id: standing.entry.id });
  expect([occurrences[0].line, occurrences.at(-1).line, moreOccurrences]).toEqual([1, 50, 3]);
});

test('an old result shrinks nothing, and says nothing of entries that came after it', async () => {
  const errors = 'A:9:a A:10:a A:12:rule';
  const baseline = BASELINE + entry('later', 1, 'src/A.php');
  const old = await watched(errors, { baseline, whyOld: 'Files have changed since this run.' });
  expect((await shrinking(old)).refusal).toMatch(/^Files have changed/);
  expect(await linesOf(old)).toEqual(['src/B.php:null ignore.unmatched']);
  expect((await shrinking(await watched(errors, { baseline }))).step.label).toBe('Dropped 2 of 3 entries');
});

test.each([
  ['moves with its code', 'A:1:z A:24:x A:25:x A:30:y B:2:y', 'src/A.php:25'],
  ['stays when its twin is fixed', 'A:21:x A:26:y B:2:y', 'src/A.php:21'],
  ['passes to its neighbour once it is fixed', 'A:3:z A:26:y B:2:y', 'src/A.php:26'],
  ['passes to the next file once its own is clean', 'B:2:y', 'src/B.php:2'],
])('the selection %s', async (_, errors, place) => {
  const options = params({ filter: 'id:variable.undefined' });
  const before = await watched('A:20:x A:21:x A:26:y B:2:y');
  const { key } = (await rowsOf(before, options))[1];
  const after = await watched(errors);
  const next = await keyAtLandmark(after, { ...options, landmark: await landmark(before, { ...options, key }) });
  const { path, line } = await detail(after, { ...options, key: next });
  expect(`${path}:${line}`).toBe(place);
});

test('the config to write by hand is the one that Strata runs', () => {
  expect(BY_HAND.config).toBe(writeRunConfig('phpstan.neon'));
});

test('a new result reads the folder again only if that may have changed', async () => {
  const { tree } = projectWith(BASELINE);
  const read = vi.spyOn(tree, 'read');
  const engine = new Engine();
  async function countReads(isFolderUnchanged) {
    read.mockClear();
    await engine.arrange(
      { files: [], folder: { root: '/app' }, chosenRoot: null, shared: false, isFolderUnchanged },
      tree,
    );
    expect(await engine.ask('baseline.count', { source: '' })).toBeGreaterThan(0);
    return read.mock.calls.length;
  }
  const first = await countReads(true);
  expect([first > 0, await countReads(true), await countReads(false)]).toEqual([true, 0, first]);
});
