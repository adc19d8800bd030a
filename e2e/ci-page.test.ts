// Runs the commands of the CI files in docs/ci.md, with the built command, on the branches that the page describes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { makeRepository } from '../src/cli/fixtures/repository.ts';
import { baselineOf, FILES, phpClass, PHPSTAN } from '../src/cli/phpstan/fixtures/shop.ts';

const PAGE = readFileSync('docs/ci.md', 'utf8');
const [github, gitlab] = [...PAGE.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => parse(text));

const SERVICES = {
  'GitHub Actions': {
    commandsOf: (job) => github.jobs[job].steps.flatMap((step) => step.run ?? []),
    artefact: github.jobs.review.steps.find((step) => step.uses?.includes('upload-artifact')).with.path,
  },
  GitLab: { commandsOf: (job) => gitlab[job].script, artefact: gitlab.review.artifacts.paths[0] },
};

const BASELINE = 'phpstan-baseline.neon';
const CART = ['missing', 2, 'src/Cart.php'];
const ABSENT = ['absent', 1, 'src/Till.php'];
const FIXED = { 'src/Till.php': phpClass('Till') };
const BROKEN = { 'src/Till.php': phpClass('Till', 'echo $absent;', 'echo $unknown;') };

/** The rows of the page's table, with what each branch changes and what the review must say of it. */
const BRANCHES = [
  ['Fixes an error and shrinks the baseline', { ...FIXED, [BASELINE]: baselineOf(CART) }, /Taken out of the baseline/],
  ['Brings a new error', BROKEN, /\$unknown/],
  [
    'Brings a new error and baselines it',
    { ...BROKEN, [BASELINE]: baselineOf(CART, ABSENT, ['unknown', 1, 'src/Till.php']) },
    /\$unknown/,
  ],
  ['Fixes an error but leaves its entry behind', FIXED, /was not matched/],
] as const;

function promisedStatuses(branch) {
  const [, review, ratchet] = new RegExp(`^\\| ${branch} +\\| (\\w+) +\\| (\\w+)`, 'm').exec(PAGE);
  const statusOf = { Passes: 0, Fails: 1 };
  return { review: statusOf[review], ratchet: statusOf[ratchet] };
}

function writeProgram(file, command) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
}

/** A clone as CI has it once Composer and npm have installed PHPStan and Strata. */
function checkOut(changes) {
  const { parent, folder, git, commit } = makeRepository(onTestFinished);
  const base = commit({ ...FILES, '.gitignore': 'vendor\n', 'src/Till.php': phpClass('Till', 'echo $absent;') });
  git('update-ref', 'refs/remotes/origin/main', base);
  git('checkout', '--quiet', '--detach');
  commit(changes);
  writeProgram(path.join(folder, 'vendor/bin/phpstan'), PHPSTAN);
  writeProgram(path.join(parent, 'bin/strata'), `"${process.execPath}" "${path.resolve('dist/node/strata.js')}"`);
  const env = {
    ...process.env,
    PATH: path.join(parent, 'bin') + path.delimiter + process.env.PATH,
    GITHUB_BASE_REF: 'main',
    GITHUB_STEP_SUMMARY: path.join(parent, 'summary.md'),
    CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
  };
  return { folder, env };
}

describe.skipIf(process.platform === 'win32').each(Object.entries(SERVICES))('%s', (_, { commandsOf, artefact }) => {
  test.each(BRANCHES)('%s', (branch, changes, words) => {
    const { folder, env } = checkOut(changes);
    function runJob(job) {
      const script = commandsOf(job).filter((command) => !/^(apk|composer|npm) /.test(command));
      return spawnSync('sh', ['-ec', script.join('\n')], { cwd: folder, env, encoding: 'utf8' });
    }

    const [review, ratchet] = [runJob('review'), runJob('ratchet')];

    const statuses = { review: review.status, ratchet: ratchet.status };
    expect(statuses, review.stderr + ratchet.stderr).toEqual(promisedStatuses(branch));
    const summary = commandsOf === SERVICES.GitLab.commandsOf ? '' : readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8');
    expect(review.stdout + summary).toMatch(words);
    expect(readFileSync(path.join(folder, artefact), 'utf8')).toContain('id="strata-snapshot"');
  });
});

test('the page installs the tarball that `npm pack` makes', () => {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(new Set(PAGE.match(/[\w.-]+\.tgz/g))).toEqual(new Set([`${name}-${version}.tgz`]));
});
