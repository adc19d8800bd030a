import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_VIEW, fragmentOfLink, linkTo, parseFragment, TABS } from './view-state.ts';

test('a version 1 fragment opens', () => {
  expect(
    parseFragment('#v=1&d=H4s&tab=config&errors.q=id:argument.type+-path:src/A%26B&other=1&needs=shop/&needs=a.json'),
  ).toEqual({
    view: { tab: 'config', fields: { 'errors.q': 'id:argument.type -path:src/A&B' } },
    data: 'H4s',
    needs: ['shop/', 'a.json'],
  });
});

test('newer and foreign fragments are named as such', () => {
  expect(parseFragment('#v=2&tab=config').problem).toContain('newer');
  expect(parseFragment('#section-3').problem).toContain('not made by Strata');
  expect(parseFragment('#')).toEqual({ view: EMPTY_VIEW });
});

test('a link carries no token or password, and is never a script', () => {
  const fragment = { view: { tab: 'errors', fields: {} } };
  expect(linkTo('http://me:pw@127.0.0.1:7400/x/?token=abc#old', fragment)).toBe(
    'http://127.0.0.1:7400/x/#v=1&tab=errors',
  );
  expect(linkTo('javascript:alert(1)', fragment)).toBeNull();
  expect(linkTo('strata.example', fragment)).toBeNull();
});

test('any view survives its link', () => {
  const text = fc.string({ unit: 'grapheme' });
  const names = text.map((name) => `errors.${name}`);
  fc.assert(
    fc.property(fc.constantFrom(...TABS), fc.dictionary(names, text, { noNullPrototype: true }), (tab, fields) => {
      const link = linkTo('https://strata.example/', { view: { tab, fields } });
      expect(parseFragment(new URL(link).hash).view).toEqual({ tab, fields });
    }),
  );
});

test('a link is told from other text, even where mail wrapped it', () => {
  expect(fragmentOfLink(' https://strata.example/#v=1&d=H4sI\n-_\n')).toBe('v=1&d=H4sI-_');
  expect(fragmentOfLink('https://phpstan.org/user-guide#levels')).toBeNull();
});
