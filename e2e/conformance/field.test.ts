import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { casesIn, copyProject, expectExit, expectSameValue, readText, strata } from './cases.ts';

/** Follows a JSON pointer. The step `length` gives the size of a list. */
function valueAt(document, pointer) {
  let value = document;
  for (const step of pointer.split('/').slice(1)) value = value?.[step.replaceAll('~1', '/').replaceAll('~0', '~')];
  return value;
}

test.each(casesIn('field').map((recorded) => [recorded.name, recorded]))('%s', async (_, recorded) => {
  const project = copyProject(recorded);
  for (const { run, stdin, exit = 0, json = {}, has = [], lacks = [], files = {} } of recorded.settings.steps) {
    const call = `strata ${run.join(' ')}`;
    const result = await strata(run, { cwd: project, input: stdin && readFileSync(path.join(project, stdin)) });
    expectExit(result, exit);
    for (const [pointer, value] of Object.entries(json))
      expectSameValue(valueAt(JSON.parse(result.out), pointer), value, `${call}: ${pointer}`);
    for (const pattern of has) expect(result.out + result.err, call).toMatch(new RegExp(pattern, 'i'));
    for (const pattern of lacks) expect(result.out + result.err, call).not.toMatch(new RegExp(pattern, 'i'));
    for (const [file, wanted] of Object.entries(files))
      expect(readText(project, file), `${call}: ${file}`).toBe(recorded.text(wanted));
  }
});
