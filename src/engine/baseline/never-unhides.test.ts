/**
 * The promise that matters most, on a model of PHPStan: whatever a run skipped, a shrink, generate or merge that goes
 * through leaves every error hidden that the baseline hid and that still exists.
 *
 * The model's runs stay within what docs/baselines.md says a report can reveal. A run over single files that has no
 * baseline is declared partial, and a run at a lower level covers the whole project.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeBaselines } from '../../core/baseline/compare/merge.ts';
import { ROOT } from '../../core/baseline/fixtures/helpers.ts';
import { readBaseline } from '../../core/baseline/read/read.ts';
import { Source } from '../../core/files/source.ts';
import { decodeText } from '../../core/files/text.ts';
import {
  analyse,
  baselineOf,
  countsIn,
  existsNow,
  isOld,
  neededCounts,
  projects,
  runPhpstan,
  runs,
} from './fixtures/model-project.ts';
import { generate } from './generate.ts';
import { shrink } from './shrink.ts';

function expectAtLeast(counts, needed) {
  expect([...needed].filter(([key, count]) => (counts.get(key) ?? 0) < count)).toEqual([]);
}

test('no shrink and no generate unhides an error', async () => {
  const written = { shrink: 0, generate: 0 };
  await fc.assert(
    fc.asyncProperty(projects, runs, async (project, run) => {
      const { workspace, params } = await runPhpstan(project, run);
      const needed = await neededCounts(project, existsNow);
      const [write] = (await shrink(workspace, params)).result?.writes ?? [];
      if (write) expectAtLeast(await countsIn(decodeText(write.after).text), needed);
      const { text } = await generate(workspace, { ...params, out: 'phpstan-baseline.neon', raw: false });
      if (text) expectAtLeast(await countsIn(text), needed);
      written.shrink += Number(Boolean(write));
      written.generate += Number(Boolean(text));
    }),
    { numRuns: 300 },
  );
  // Refusing everything would keep the promise too.
  expect(written.shrink).toBeGreaterThan(30);
  expect(written.generate).toBeGreaterThan(30);
});

test('a whole run that the user vouches for shrinks the baseline to just what is needed', async () => {
  await fc.assert(
    fc.asyncProperty(projects, fc.boolean(), async ({ traitsOfClass, faults }, withBaseline) => {
      const project = { traitsOfClass, faults: faults.filter(isOld) };
      const { workspace, params } = await runPhpstan(project, {
        withBaseline,
        saysHowMade: true,
        saysScope: true,
        limit: {},
      });
      const { result } = await shrink(workspace, { ...params, answers: { ...params.answers, level: 8 } });
      const after = result.writes[0]?.after ?? (await workspace.project.tree.read('phpstan-baseline.neon'));
      expect(await countsIn(decodeText(after).text)).toEqual(await neededCounts(project, existsNow));
    }),
    { numRuns: 60 },
  );
});

/** The fates of the faults in each version of the code. "Fixed" and "new" are our doing. */
const FATES_IN = {
  base: ['stays', 'fixed', 'fixed by them', 'fixed by both'],
  ours: ['stays', 'fixed by them', 'new', 'added by both'],
  theirs: ['stays', 'fixed', 'added by them', 'added by both'],
  merged: ['stays', 'new', 'added by them', 'added by both'],
};
const baselineWith = (project, fates) => baselineOf(analyse(project, ({ fate }) => fates.includes(fate)));

const branchedProjects = projects.chain((project) => {
  const fates = fc.constantFrom(...new Set(Object.values(FATES_IN).flat()));
  const faults = fc.tuple(...project.faults.map((fault) => fates.map((fate) => ({ ...fault, fate }))));
  return fc.record({ traitsOfClass: fc.constant(project.traitsOfClass), faults });
});

/** The two cases of docs/baselines.md in which three counts do not tell how many errors are left. */
async function findUntold(project) {
  const tally = async (fate) => {
    const counts = await countsIn(await baselineWith(project, [fate]));
    return (key) => counts.get(key) ?? 0;
  };
  const gainBy = async (added, fixed) => {
    const [plus, minus] = [await tally(added), await tally(fixed)];
    return (key) => plus(key) - minus(key);
  };
  const ours = await gainBy('new', 'fixed');
  const theirs = await gainBy('added by them', 'fixed by them');
  const shared = await gainBy('added by both', 'fixed by both');
  return (key) => (ours(key) === theirs(key) ? ours(key) > 0 : shared(key) < 0);
}

test('a merge unhides errors in just the two cases that counts cannot tell', async () => {
  const place = { root: ROOT };
  const seen = { enough: 0, tooLow: 0 };
  await fc.assert(
    fc.asyncProperty(branchedProjects, fc.subarray(['ours', 'theirs']), async (project, upgraded) => {
      const read = async (side) => {
        const text = await baselineWith(project, FATES_IN[side]);
        const written = upgraded.includes(side) ? text : text.replace(/^\t+identifier: .*\n/gm, '');
        return readBaseline(new Source('baseline.neon', written), place);
      };
      const { text, problems } = await mergeBaselines(
        await read('base'),
        await read('ours'),
        await read('theirs'),
        place,
      );
      expect(problems).toEqual([]);
      const [counts, isUntold] = [await countsIn(text), await findUntold(project)];
      for (const [key, needed] of await countsIn(await baselineWith(project, FATES_IN.merged))) {
        const isTooLow = (counts.get(key) ?? 0) < needed;
        expect(isTooLow, key).toBe(isUntold(key));
        seen[isTooLow ? 'tooLow' : 'enough']++;
      }
    }),
    { numRuns: 150 },
  );
  expect(Math.min(seen.enough, seen.tooLow)).toBeGreaterThan(10);
});
