import { expect, test } from 'vitest';
import { generated } from '../core/baseline/fixtures/helpers.ts';
import { Engine } from './engine.ts';

const rawReport = (...names) => names.map((name) => `/app/src/Cart.php:4:Undefined variable: $${name}\n`).join('');
const load = (engine, key, text) => engine.load({ key, name: key, blob: new Blob([text]) }, () => {});

function arrange(engine, keysByName, shared = false) {
  const files = Object.entries(keysByName).map(([name, key]) => ({ name, key }));
  return engine.arrange({ files, folder: null, chosenRoot: null, shared }, null);
}

test('a file counts only once it is arranged, and stays loaded under a shared view', async () => {
  const engine = new Engine();
  const sizes = async () => (await engine.workspace).reports.map(({ report }) => report.size);
  await load(engine, 'first', rawReport('a'));
  await arrange(engine, { run: 'first' });
  await load(engine, 'second', rawReport('a', 'b'));
  await arrange(engine, { run: 'first' }, true);
  expect(await sizes()).toEqual([]);
  await arrange(engine, { run: 'first' });
  expect(await sizes()).toEqual([1]);
});

test('what was said of one run does not hold for the next of the same name', async () => {
  const engine = new Engine();
  const reportIn = async (answers) =>
    (await engine.ask('baseline.overview', { state: { source: '', report: '', edits: {}, answers } })).report;
  await load(engine, 'baseline', await generated(['src/Cart.php | Undefined variable: $a | variable.undefined']));
  await load(engine, 'first', rawReport('b'));
  await load(engine, 'second', rawReport('b', 'c'));

  await arrange(engine, { 'baseline.neon': 'baseline', run: 'first' });
  const answers = { [(await reportIn({})).fingerprint]: { made: 'with' } };
  expect((await reportIn(answers)).made).toBe('with');
  await arrange(engine, { 'baseline.neon': 'baseline', run: 'second' });
  expect((await reportIn(answers)).made).not.toBe('with');
});
