import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { casesIn, copyProject, expectExit, expectSameValue, readText, strata } from './cases.ts';

const named = (cases) => cases.map((recorded) => [recorded.name, recorded]);

function baseline(action, project, report, ...flags) {
  return strata(['baseline', action, project, '--report', report, '--root', '/app', ...flags]);
}

// A report does not say that only some files were analysed, so the command cannot be asked about such a run.
const wholeRuns = casesIn('ignore').filter(({ settings }) => !settings.analysed);

test.each(named(wholeRuns))('%s leaves the errors that PHPStan leaves', async (_, recorded) => {
  const result = await baseline('check', copyProject(recorded), recorded.at('before.json'), '--json');
  if (recorded.has('error.txt')) {
    expectExit(result, 1);
    expect(result.err).toMatch(/\S/);
    return;
  }
  const after = recorded.json('after.json');
  expectExit(result, after.totals.errors + after.totals.file_errors === 0 ? 0 : 1);
  expectSameValue(JSON.parse(result.out), after);
});

describe.each(named(casesIn('generate')))('%s', (_, recorded) => {
  test.each([
    ['baseline.neon', []],
    ['baseline.php', []],
    ['baseline.raw.neon', ['--raw']],
    ['baseline.raw.php', ['--raw']],
  ])('writes %s as PHPStan does', async (file, flags) => {
    const project = copyProject(recorded);
    const target = path.join(project, path.posix.relative('/app', recorded.settings.baselineDir));
    mkdirSync(target, { recursive: true });
    const out = path.join(target, file);
    expectExit(await baseline('generate', project, recorded.at('report.json'), '--out', out, ...flags), 0);
    expect(readText(target, file)).toBe(recorded.text(file));
  });
});

describe.each(named(casesIn('upkeep')))('%s', (_, recorded) => {
  const file = recorded.settings.baseline;
  const [base, ours, theirs, merged, shrunk] = ['base', 'ours', 'theirs', 'merged', 'shrunk'].map(
    (version) => version + path.extname(file),
  );

  test.each(['report-with-baseline.json', 'report-without-baseline.json'])('shrinks by %s', async (report) => {
    const project = copyProject(recorded);
    expectExit(await baseline('shrink', project, recorded.at(report)), 0);
    expect(readText(project, file)).toBe(recorded.text(shrunk));
  });

  test('merges two branches', async () => {
    const project = copyProject(recorded);
    // Git hands its merge driver a file without an extension.
    const result = path.join(project, '.merge_file_a1');
    copyFileSync(recorded.at(ours), result);
    expectExit(await strata(['baseline', 'merge', recorded.at(base), result, recorded.at(theirs)]), 0);
    expect(readText(project, '.merge_file_a1')).toBe(recorded.text(merged));
  });

  test('tells growth from shrinking', async () => {
    const diff = (from, to) => strata(['baseline', 'diff', recorded.at(from), recorded.at(to), '--no-growth']);
    expectExit(await diff(base, merged), 0);
    expectExit(await diff(merged, base), 1);
  });
});
