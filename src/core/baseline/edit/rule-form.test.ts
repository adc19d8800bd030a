import { expect, test } from 'vitest';
import { sameEntry } from '../entry.ts';
import { openFiles } from '../fixtures/helpers.ts';
import { LAYOUTS } from '../fixtures/layouts.ts';
import { listEntries } from './draft.ts';
import { entryOfForm, formOfEntry } from './rule-form.ts';

test.each(Object.keys(LAYOUTS))('a form that is left alone gives each entry of %s back', async (name) => {
  const entries = listEntries(await openFiles(LAYOUTS[name]));
  const changed = entries.filter(
    (listed) => !sameEntry(entryOfForm(formOfEntry(listed), listed.file, listed), listed.entry),
  );
  expect(changed).toEqual([]);
});

const home = { path: 'qa/baseline.neon', syntax: 'neon' };
const FORM = {
  by: 'text',
  text: '5% of $**',
  pattern: '',
  identifier: 'a.b, c.d',
  paths: 'src\n*Test.php\n',
  count: '',
};

test('what is typed is escaped, and its paths start at the baseline', () => {
  expect(entryOfForm(FORM, home)).toEqual({
    message: '#^5%% of \\$.*$#',
    identifiers: ['a.b', 'c.d'],
    paths: ['../src', '*Test.php'],
  });
});

test('what PHPStan would refuse is named', () => {
  expect(entryOfForm({ ...FORM, count: '2' }, home)).toContain('exactly one path');
  expect(entryOfForm({ ...FORM, by: 'any', identifier: '' }, home)).toContain('needs an identifier');
});
