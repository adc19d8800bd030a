/**
 * The promise that matters most, on a model of PHPStan: whatever a run skipped, a shrink, generate or merge that goes
 * through leaves every error hidden that the baseline hid and that still exists.
 *
 * The model's runs stay within what docs/baselines.md says a report can reveal. A run over single files that has no
 * baseline is declared partial, and a run at a lower level covers the whole project.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { literalOf, messageField } from '../../core/baseline/entry.ts';
import { generated, openFiles, reportOf, ROOT } from '../../core/baseline/fixtures/helpers.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { decodeText } from '../../core/files/text.ts';
import { createWorkspace } from '../workspace.ts';
import { generate } from './generate.ts';
import { shrink } from './shrink.ts';

const FOLDERS = ['src/Shop', 'src/Shop/Cart', 'src/Mail', 'tests'];
const CLASSES = FOLDERS.flatMap((folder, at) => ['A', 'B'].map((name) => ({ name: name + at, folder })));
const TRAITS = [
  { name: 'Near', folder: 'src/Shop' },
  { name: 'Far', folder: 'src/Concerns' },
];
const fileOf = ({ name, folder }) => `${folder}/${name}.php`;

/** Each with the level that finds it, and the code that a file has where it occurs. */
const KINDS = [
  { level: 0, identifier: 'variable.undefined', message: () => 'Undefined variable: $sum', code: '$sum' },
  { level: 4, identifier: 'if.alwaysTrue', message: () => 'If condition is always true.', code: '' },
  {
    level: 6,
    identifier: 'missingType.return',
    message: (user) => `Method ${user}::load() has no return type specified.`,
    code: 'load',
  },
  {
    level: 8,
    identifier: 'method.nonObject',
    message: () => 'Cannot call method format() on DateTime|null.',
    code: 'format',
  },
];

const projects = fc.record({
  traitsOfClass: fc.array(fc.subarray(TRAITS), { minLength: CLASSES.length, maxLength: CLASSES.length }),
  faults: fc.array(
    fc.record({
      owner: fc.constantFrom(...CLASSES, ...TRAITS),
      kind: fc.constantFrom(...KINDS),
      fate: fc.constantFrom('stays', 'stays', 'stays', 'stays', 'fixed', 'fixed by them', 'new'),
    }),
    { minLength: 4, maxLength: 30, size: 'max' },
  ),
});

const runs = fc.record({
  withBaseline: fc.boolean(),
  saysHowMade: fc.boolean(),
  saysScope: fc.boolean(),
  limit: fc.oneof(
    fc.constant({}),
    fc.record({ paths: fc.subarray([...FOLDERS, 'src', 'src/Concerns'], { minLength: 1 }) }),
    fc.record({
      paths: fc.subarray([...CLASSES, ...TRAITS].map(fileOf), { minLength: 1 }),
      isFiles: fc.constant(true),
    }),
    fc.record({ level: fc.integer({ min: 0, max: 7 }) }),
    fc.record({ cutAfter: fc.integer({ min: 1, max: 12 }) }),
  ),
});

const isOld = ({ fate }) => fate !== 'new';
const existsNow = ({ fate }) => fate !== 'fixed';
const isIn = (paths, file) => paths.some((path) => file === path || file.startsWith(`${path}/`));

/** As PHPStan does, it analyses a trait once for each class that uses it, if the run covers both. */
function analyse({ traitsOfClass, faults }, isThere, { paths = ['src', 'tests'], level = 8 } = {}) {
  const covered = CLASSES.filter((user) => isIn(paths, fileOf(user)));
  return covered.flatMap((user) => {
    const parts = [user, ...traitsOfClass[CLASSES.indexOf(user)]].filter((part) => isIn(paths, fileOf(part)));
    const found = faults.filter((fault) => isThere(fault) && parts.includes(fault.owner) && fault.kind.level <= level);
    return found.map(({ owner, kind }) => ({
      place: owner === user ? fileOf(user) : `${fileOf(owner)} for ${user.name}`,
      file: fileOf(user),
      message: kind.message(user.name),
      identifier: kind.identifier,
    }));
  });
}

const keyOf = ({ file, message }) => `${file} ${message}`;
const countOf = (errors, error) => errors.filter((other) => keyOf(other) === keyOf(error)).length;
const distinct = (errors) => [...new Map(errors.map((error) => [keyOf(error), error])).values()];
const baselineOf = (errors) =>
  generated(errors.map(({ file, message, identifier }) => `${file} | ${message} | ${identifier}`));

/** The errors beyond the baseline's counts, and PHPStan's notices about the entries of the files that it analysed. */
function applyBaseline(errors, baselined, paths = ['src', 'tests']) {
  const beyond = errors.filter((error, at) => countOf(errors.slice(0, at + 1), error) > countOf(baselined, error));
  const notices = distinct(baselined).flatMap((entry) => {
    const [expected, found] = [countOf(baselined, entry), countOf(errors, entry)];
    if (expected === found || !isIn(paths, entry.file)) return [];
    const opening = `Ignored error pattern ${messageField(entry.message, false).message} (${entry.identifier}) in path ${ROOT}/${entry.file}`;
    if (found === 0)
      return {
        place: entry.file,
        message: `${opening} was not matched in reported errors.`,
        identifier: 'ignore.unmatched',
      };
    const { place } = errors.find((error) => keyOf(error) === keyOf(entry));
    return {
      place,
      message: `${opening} is expected to occur ${expected} times, but occurred ${found} times.`,
      identifier: 'ignore.count',
    };
  });
  return [...beyond, ...notices];
}

function sourcesOf({ traitsOfClass, faults }) {
  const codeOf = (owner) =>
    faults.flatMap((fault) => (fault.owner === owner && existsNow(fault) ? fault.kind.code : []));
  const declare = (kind, owner, traits) => [
    fileOf(owner),
    `<?php ${kind} ${owner.name} { ${traits.map(({ name }) => `use ${name};`).join('')} function f() { ${codeOf(owner).join(';')}; } }`,
  ];
  return Object.fromEntries([
    ...CLASSES.map((user, at) => declare('class', user, traitsOfClass[at])),
    ...TRAITS.map((trait) => declare('trait', trait, [])),
  ]);
}

async function runPhpstan(project, { withBaseline, saysHowMade, saysScope, limit }) {
  const baselined = analyse(project, isOld);
  const found = analyse(project, existsNow, limit);
  const printed = (withBaseline ? applyBaseline(found, baselined, limit.paths) : found)
    .map(({ place, message, identifier }) => `${place} | ${message} | ${identifier}`)
    .sort();
  const isCut = printed.length > limit.cutAfter;
  const report = reportOf(printed.slice(0, limit.cutAfter), { cut: isCut ? 'It ends early.' : null });
  const tree = memoryTree({
    ...sourcesOf(project),
    'phpstan.neon': 'includes: [phpstan-baseline.neon]\nparameters:\n\tlevel: 8\n\tpaths: [src, tests]\n',
    'phpstan-baseline.neon': await baselineOf(baselined),
  });
  const reports = [{ id: 'run', name: 'run', report }];
  const workspace = await createWorkspace({ reports, files: [], folder: { tree, root: ROOT }, chosenRoot: ROOT });

  // The user may leave any question open, but does not lie.
  const truth = limit.paths || isCut ? 'named' : limit.level === undefined ? 'whole' : undefined;
  const answers = {
    made: saysHowMade ? (withBaseline ? 'with' : 'without') : undefined,
    covers: saysScope || (limit.isFiles && !withBaseline) ? truth : undefined,
  };
  return { workspace, params: { config: {}, answers } };
}

async function countsIn(text) {
  const { items } = (await openFiles({ 'baseline.neon': text })).set.files[0];
  return new Map(items.map(({ entry }) => [keyOf({ file: entry.path, message: literalOf(entry) }), entry.count]));
}

/** The counts that hide just the old errors that still exist. */
const neededCounts = async (project, isThere) =>
  countsIn(await baselineOf(analyse(project, (fault) => isOld(fault) && isThere(fault))));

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
