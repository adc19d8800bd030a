import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_VIEW, formatView, parseView, TABS } from './view-state.ts';

test('a version 1 fragment opens', () => {
  expect(parseView('#v=1&tab=config&errors.q=id:argument.type+-path:src/A%26B&other=1')).toEqual({
    view: { tab: 'config', fields: { 'errors.q': 'id:argument.type -path:src/A&B' } },
  });
});

test('a newer version is named as such', () => {
  expect(parseView('#v=2&tab=config')).toEqual({ view: EMPTY_VIEW, problem: expect.stringContaining('newer') });
});

test('any view survives its fragment', () => {
  const text = fc.string({ unit: 'grapheme' });
  const fields = fc.dictionary(
    text.map((name) => `errors.${name}`),
    text,
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.constantFrom(...TABS), fields, (tab, fields) => {
      expect(parseView(new URL(`http://a/#${formatView({ tab, fields })}`).hash).view).toEqual({ tab, fields });
    }),
  );
});
