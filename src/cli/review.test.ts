import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  makeRepository,
  messageFor,
  neonBaseline,
  phpBaseline,
  phpstanConfig,
  projectFiles,
} from './fixtures/repository.ts';
import { strata } from './fixtures/strata.ts';

const BASELINE = 'phpstan-baseline.neon';

function onBranch(files) {
  const repository = makeRepository(onTestFinished);
  const base = repository.commit(files);
  repository.git('checkout', '-b', 'feature');
  return { ...repository, base };
}

async function review(folder, options = [], input = '') {
  const { out, err, code } = await strata(['review', folder, '--base', 'main', '--format', 'json', ...options], {
    input,
  });
  return { ...JSON.parse(out), err, code };
}

/** PHPStan's JSON with these errors in src/NAME.php. A number stands for that many of the baseline's kind. */
function reportOf(folder, errors) {
  const files = Object.entries<number | object[]>(errors).map(([name, given]) => {
    const error = { message: messageFor(name), line: 2, ignorable: true, identifier: 'method.notFound' };
    const all = typeof given === 'number' ? Array.from({ length: given }, () => ({})) : given;
    return [
      `${folder}/src/${name}.php`,
      { errors: all.length, messages: all.map((own) => ({ ...error, ...own })) },
    ] as const;
  });
  const count = files.reduce((sum, [, file]) => sum + file.errors, 0);
  return JSON.stringify({ totals: { errors: 0, file_errors: count }, files: Object.fromEntries(files), errors: [] });
}

test('compares the working tree with the merge base, and fails on growth', async () => {
  const { folder, base, commit, write, git } = onBranch(projectFiles({ A: 1, B: 2, C: 3 }));
  git('checkout', 'main');
  commit({ [BASELINE]: neonBaseline({ C: 3 }) }, 'Fix more on main');
  git('checkout', 'feature');
  commit({ [BASELINE]: neonBaseline({ A: 1, B: 1, C: 3 }), 'src/B.php': '<?php' });
  expect(await review(folder)).toMatchObject({
    code: 0,
    base: { commit: base },
    changedFiles: [BASELINE, 'src/B.php'],
    baseline: { grew: false, before: { errors: 6 }, after: { errors: 5 }, recounted: [{ before: 2, after: 1 }] },
    touched: [{ path: 'src/B.php', count: 1 }],
    config: [],
  });

  write({ [BASELINE]: neonBaseline({ A: 2 }) });
  expect(await review(folder)).toMatchObject({ code: 1, passed: false, baseline: { grew: true } });
});

test('takes a move or a conversion for no change, and a first baseline for growth before it is added', async () => {
  const { folder, write } = onBranch(projectFiles({ A: 1 }));
  write({ [BASELINE]: null, 'b.php': phpBaseline({ A: 1 }), 'phpstan.neon': phpstanConfig({ include: 'b.php' }) });
  expect(await review(folder)).toMatchObject({ code: 0, baseline: { added: [], removed: [] }, config: [] });
  write({ 'qa/b.neon': neonBaseline({ A: 1 }, '../'), 'phpstan.neon': phpstanConfig({ include: 'qa/b.neon' }) });
  expect(await review(folder)).toMatchObject({ code: 0, baseline: { added: [], removed: [] }, config: [] });

  const fresh = onBranch({ 'phpstan.neon': 'parameters:\n\tlevel: 5\n' });
  fresh.write(projectFiles({ A: 1 }));
  expect(await review(fresh.folder)).toMatchObject({ code: 1, baseline: { added: [{ path: 'src/A.php' }] } });
});

test('lists the errors that nothing hides, in a report made with the baseline or without', async () => {
  const { folder } = onBranch(projectFiles({ A: 1, B: 2 }));
  const withReport = (errors) => review(folder, ['--report', '-'], reportOf(folder, errors));
  expect(await withReport({ A: 1, B: 2 })).toMatchObject({ code: 0, errors: [] });
  expect(await withReport({})).toMatchObject({ code: 0, errors: [] });
  expect(await withReport({ A: 2, B: 2 })).toMatchObject({ code: 1, errors: [{ file: 'src/A.php', line: 2 }] });
  expect(await withReport({ A: [{ message: 'New.' }] })).toMatchObject({ code: 1, errors: [{ message: 'New.' }] });

  const pattern = String.raw`#^Call to an undefined method A\:\:run\(\)\.$# (method.notFound)`;
  const message = `Ignored error pattern ${pattern} in path ${folder}/src/A.php is expected to occur 1 time, but occurred 2 times.`;
  const overCount = await withReport({ A: [{ message, identifier: 'ignore.count', ignorable: false }, { line: 9 }] });
  expect(overCount).toMatchObject({ code: 1, errors: [{ file: 'src/A.php', line: 9 }] });
});

test('points out what loosens PHPStan, in each format, with paths from the top for GitHub', async () => {
  const { folder, write } = onBranch(projectFiles({ A: 1, B: 1 }, 'app/'));
  const more = "\texcludePaths:\n\t\t- src/B.php\n\tignoreErrors:\n\t\t- '#@everyone `x`\\n100%%#'\n";
  write({ 'app/phpstan.neon': phpstanConfig({ level: 3, more }), [`app/${BASELINE}`]: neonBaseline({ A: 2, B: 1 }) });
  const app = path.join(folder, 'app');
  const { config } = await review(app);
  expect(config.map(({ loosens }) => loosens).sort()).toEqual(['excludes a path', 'ignores more', 'lowers the level']);
  expect(config).toContainEqual(expect.objectContaining({ path: ['level'], before: 5, after: 3, line: 4 }));

  const as = async (format) => (await strata(['review', app, '--base', 'main', '--format', format])).out;
  expect(await as('text')).toContain('level: 5 -> 3 (phpstan.neon:4) lowers the level');
  expect(await as('text')).toContain("(not set) -> 'src/B.php'");
  expect((await strata(['config', app, '--since', 'main'])).out).toMatch(/level +5 -> 3[^]*--all adds the \d+ that/);
  expect(await as('markdown')).toMatch(/^- `` ignoreErrors.*@everyone `x`.* ``/m);
  const annotations = await as('github');
  expect(annotations).toContain('::warning file=app/phpstan.neon,line=4,title=This lowers the level::level: 5 -> 3\n');
  expect(annotations).toContain('::error file=app/src/A.php,title=Added to the baseline (1 -> 2)::');
  expect(annotations).toContain('100%25');
});

test('says what cannot be read, and reviews the rest', async () => {
  const { folder, write } = onBranch({ ...projectFiles({ A: 1 }), [BASELINE]: 'parameters: [' });
  write({ [BASELINE]: neonBaseline({ A: 1 }), 'phpstan.neon': phpstanConfig({ level: 4 }) });
  const mended = await review(folder);
  expect(mended).toMatchObject({ code: 0, baseline: null, config: [{ path: ['level'] }] });
  expect(mended.err).toContain('The baseline is not compared');

  write({ [BASELINE]: 'parameters: {' });
  expect(await review(folder)).toMatchObject({ code: 1, baseline: null });
});

const LARAVEL = {
  artisan: '',
  'composer.json': '{"require": {"laravel/framework": "^10.0"}}',
  'config/shop.php': "<?php return ['size' => 10, 'host' => env('HOST'), 'password' => 'old-s3cret', 'tags' => ['a']];",
  '.env.staging': 'HOST=one\n',
};

test('config --since gives each changed leaf, masks secrets, and takes untracked files as they are', async () => {
  const { folder, write, commit } = onBranch(LARAVEL);
  commit({
    'config/shop.php':
      "<?php return ['size' => 20, 'host' => env('HOST'), 'password' => 'new-s3cret', 'tags' => ['b', 'a']];",
    'config/extra/more.php': "<?php return ['on' => true];",
    '.env.staging': 'HOST=two\n',
  });
  write({ '.env': 'HOST=local\n' });
  const { out } = await strata(['config', folder, '--since', 'main', '--json']);
  const { changes, environmentChanges } = JSON.parse(out);
  const changed = Object.fromEntries(changes.map(({ path, before, after }) => [path.join('.'), [before, after]]));
  expect(changed).toEqual({
    'extra.more.on': [null, true],
    'shop.size': [10, 20],
    'shop.password': [expect.any(String), expect.any(String)],
    'shop.tags.0': [null, 'b'],
  });
  expect(out).not.toContain('s3cret');
  expect(environmentChanges).toContainEqual(
    expect.objectContaining({ path: ['shop', 'host'], after: 'two', file: '.env.staging', environments: ['staging'] }),
  );

  const text = (await strata(['config', folder, '--since', 'main', '--key', 'shop.host'])).out;
  expect(text).toMatch(/^1 value differs from main\n {2}shop.host +'one' -> 'two' +.env.staging:1 +in staging\n$/);
  const reviewed = await strata(['review', folder, '--base', 'main']);
  expect(reviewed.out).toContain('shop.size: 10 -> 20 (config/shop.php:1)');
  expect(reviewed.out).not.toContain('s3cret');
});

test('reviews each application below the folder', async () => {
  const inFolder = (name) => Object.entries(LARAVEL).map(([file, text]) => [`${name}/${file}`, text]);
  const { folder, write } = onBranch(Object.fromEntries([...inFolder('admin'), ...inFolder('shop')]));
  for (const name of ['admin', 'shop'])
    write({ [`${name}/config/shop.php`]: LARAVEL['config/shop.php'].replace('10', '11') });
  expect((await review(folder)).config.map(({ file }) => file)).toEqual([
    'admin/config/shop.php',
    'shop/config/shop.php',
  ]);
});

test('config --since does not take the values of a file that did not parse for new ones', async () => {
  const { folder, write } = onBranch({ ...LARAVEL, 'config/mail.php': '<?php return [' });
  write({ 'config/mail.php': "<?php return ['port' => 25];" });
  const { out, err, code } = await strata(['config', folder, '--since', 'HEAD', '--json']);
  expect([JSON.parse(out).changes, code]).toEqual([[], 0]);
  expect(err).toContain('config/mail.php: warning: This file does not parse at HEAD');
});
