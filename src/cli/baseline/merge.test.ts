import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { generated } from '../../core/baseline/fixtures/helpers.ts';
import { writeFolder } from '../fixtures/folder.ts';
import { strata } from '../fixtures/strata.ts';

const SIDES = {
  base: await generated(['a.php | One.', 'b.php | Two.']),
  ours: await generated(['a.php | One.']),
  theirs: await generated(['a.php | One.', 'b.php | Two.', 'c.php | Three.']),
};

async function merge(changed) {
  const cwd = writeFolder({ ...SIDES, ...changed });
  const result = await strata(['baseline', 'merge', 'base', 'ours', 'theirs'], { cwd });
  return { ...result, cwd, text: readFileSync(path.join(cwd, 'ours'), 'utf8') };
}

test.each([
  ['theirs', 'Their side', 'PHP Fatal error:  Allowed memory size exhausted\n'],
  ['theirs', 'Their side', `Deprecated: something\n${SIDES.theirs}`],
  ['theirs', 'Their side', 'parameters:\n\tlevel: 5\n'],
  ['theirs', 'Their side', '<?php echo 1;\n'],
  ['ours', 'Our side', 'parameters:\n\tignoreErrors: [\n'],
  ['base', 'The common ancestor', '{"totals": {}}\n'],
])('where %s is no baseline, the file has markers that name it', async (side, name, content) => {
  const { code, err, text, cwd } = await merge({ [side]: content });
  expect(code).toBe(1);
  expect(err).toContain(`${name} cannot be read as a baseline.`);
  expect(text).toContain(` ${side} (cannot be read as a baseline)\n`);
  const conflict = /^<{7} .*\n([^]*)^\|{7} [^]*^={7}\n([^]*)^>{7} .*\n/m;
  const { ours, theirs } = { ...SIDES, [side]: content };
  expect([text.replace(conflict, '$1'), text.replace(conflict, '$2')]).toEqual([ours, theirs]);
  if (side !== 'base') expect((await strata(['baseline', 'merge', 'ours'], { cwd })).code).toBe(1);
});

test('an empty file, as git gives for the base of two new files, is a baseline without entries', async () => {
  expect(await merge({ base: '' })).toMatchObject({ code: 0, text: SIDES.theirs });
});
