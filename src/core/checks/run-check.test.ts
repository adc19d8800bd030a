import { expect, test } from 'vitest';
import { CHECK_GROUPS } from '../config/typed/model.ts';
import { run, show } from '../php/fixtures/evaluate.ts';
import { describeCheck } from './describe.ts';
import { runCheck } from './run-check.ts';

/** `code` is a PHP expression; without one the key is not set. */
async function resultOn(check, code, more = {}) {
  return runCheck({ check, ...more }, code === undefined ? undefined : (await run(`return ${code};`)).root);
}

test.each([
  ['getInt', "'25'", 'fail'],
  ['getFloat', '25', 'fail'],
  ['getFloat', '25.0', 'pass'],
  ['getNullableBool', undefined, 'pass'],
  ['getIntMap', '[]', 'pass'],
  ['getIntList', '[1 => 1]', 'fail'],
  ['getIntList', '[1, u()]', 'unknown'],
  ['getIntMap', "['a' => 1, ...u()]", 'unknown'],
  ['getString', 'u()', 'unknown'],
  ['getStringOr', 'u()', 'pass'],
  ['typedEnv.getBool', "'1'", 'fail'],
  ['typedEnv.getString', "'25'", 'fail'],
  ['nullable.int', 'null', 'pass'],
  ['nullable.int', undefined, 'fail'],
  ['hash', '[1]', 'fail'],
  ['mixed', 'null', 'pass'],
  ['required', "''", 'fail'],
  ['required', 'false', 'pass'],
  ['Port', '70000', 'fail'],
  ['ServiceUrl', "'Http://a'", 'fail'],
  ['FeatureFlag', '0.5', 'fail'],
  ['DatabaseDsn', "'pgsql://u@h/d'", 'fail'],
])('%s on %s: %s', async (check, code, status) => expect((await resultOn(check, code)).status).toBe(status));

test.each([
  ['getIntList', "[1, u(), '3']", [2]],
  ['getBoolMap', "['a' => true, 'b' => 1]", ['b']],
  ['getStringMap', "['a' => 'x', 500 => 'y']", [500]],
  ['construct', "['a' => ['b.c' => 1]]", ['a', 'b.c']],
])('%s names the element at fault in %s', async (check, code, element) => {
  expect(await resultOn(check, code)).toMatchObject({ status: 'fail', element });
});

test.each([
  ['typedEnv.getInt', "' 007'", {}, '7'],
  ['typedEnv.getFloat', "'2e1'", {}, '20.0'],
  ['typedEnvString.getString', "'(true)'", {}, "'1'"],
  ['float', '3', { assertions: false }, '3.0'],
])('%s casts %s', async (check, code, more, result) =>
  expect(show((await resultOn(check, code, more)).result)).toBe(result),
);

test.each([
  ['Port', "'5e4'", { toInt: 50_000, isDynamic: true }],
  ['ServiceUrl', "'http://u:p@h/x?y'", { getHost: 'h', getPort: null, getEffectivePort: 80, getPath: '/x' }],
  ['FeatureFlag', "' Disabled'", { isEnabled: false }],
  ['DatabaseDsn', "'pgsql: host = h;port=6432;dbname=a=b'", { getHost: 'h', getPort: 6432, getDatabaseName: 'a=b' }],
])('%s takes %s apart', async (check, code, parts) => expect((await resultOn(check, code)).parts).toMatchObject(parts));

test.each([
  [{ type: 'float' }, '1', 'pass'],
  [{ type: 'int' }, "'1'", 'fail'],
  [{ type: '?int' }, undefined, 'pass'],
  [{ type: 'int', optional: true }, undefined, 'pass'],
  [{ type: 'int', optional: true }, 'null', 'fail'],
  [{ type: 'string|false' }, 'true', 'fail'],
  [{ type: 'DateTime' }, "'today'", 'unknown'],
  [{ type: 'DateTime' }, undefined, 'fail'],
])('a parameter %j given %s: %s', async (more, code, status) => {
  expect((await resultOn('parameter', code, more)).status).toBe(status);
});

test('a check is described with its own type', () => {
  expect(describeCheck('getFloatList')).toBe('A list whose every item is of type float.');
  expect(describeCheck('nullable.bool')).toBe('Of type bool. Null passes, but a missing key does not.');
  expect(CHECK_GROUPS.flatMap(({ checks }) => checks.map(describeCheck)).join()).not.toContain('$');
});

test('no message of any check quotes the value', async () => {
  for (const check of CHECK_GROUPS.flatMap(({ checks }) => checks)) {
    for (const code of ["'hunter2'", "'hunter2://a'", "'mysql:hunter2'", "['hunter2']", '987654']) {
      expect((await resultOn(check, code)).message ?? '').not.toMatch(/hunter2|987654/);
    }
  }
});
