import { expect, test } from 'vitest';
import { defaultNode } from '../../src/core/checks/defaults.ts';
import { validate } from '../../src/core/checks/file.ts';
import { findKey } from '../../src/core/checks/find.ts';
import { runCheck } from '../../src/core/checks/run-check.ts';
import { builtInNode } from '../../src/core/config/nodes.ts';
import { Source } from '../../src/core/files/source.ts';
import { decodeJson } from '../../src/core/php/json.ts';
import { typeName } from '../../src/core/php/scalars.ts';
import { CASTS } from '../../src/core/presets/laravel/casting-getters.ts';
import { childAt } from '../../src/core/tree/node.ts';
import { toJson } from '../../src/core/tree/to-json.ts';
import { folder } from './cases.ts';

/** Whether the check passes, and what the application then gets. */
function answer(row, written) {
  let value = row.type === 'missing' ? undefined : written;
  if (row.check === 'env') return { ok: true, got: value && CASTS.typedEnv(value) };
  const assertions = row.assertions === false ? false : undefined;
  const expectation = validate({ key: row.key ?? 'app.value', check: row.check, default: row.default, assertions });
  if ('fault' in expectation) return { ok: false };
  if (row.key !== undefined) {
    const resolution = { root: builtInNode('case', row.value) };
    value = findKey({ resolution, shown: resolution }, expectation.key).real;
  }
  const { status, result, usesDefault, parts, element } = runCheck(expectation, value);
  return { ok: status === 'pass', got: usesDefault ? defaultNode(expectation) : (result ?? value), parts, element };
}

test('every status, result and failing index is that of the real library', () => {
  const lines = folder('typed').text('cases.jsonl').trim().split('\n');
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    const row = JSON.parse(line);
    const { ok, got, parts, element } = answer(row, childAt(decodeJson(new Source('case', line)).root, 'value'));
    expect.soft(ok, line).toBe(row.ok);
    const index = /'app\.value\[(\d+)\]'/.exec(row.message ?? '')?.[1];
    if (index) expect.soft(element, line).toEqual([Number(index)]);
    if (parts) expect.soft(parts, line).toEqual(row.result);
    else if (ok)
      expect.soft(got ? [toJson(got), typeName(got)] : [null, 'null'], line).toEqual([row.result, row.resultType]);
  }
});
