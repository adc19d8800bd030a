import { expect, test, vi } from 'vitest';
import { cached, perOwner } from './memo.ts';

test('an owner has one result, even if that is undefined', () => {
  const compute = vi.fn(() => undefined);
  const owner = {};
  [owner, {}, owner].forEach(perOwner(compute));
  expect(compute).toHaveBeenCalledTimes(2);
});

test('the result that was used longest ago is dropped first', () => {
  const compute = vi.fn((_, { name }) => name);
  const [owner, get] = [{}, cached(compute, 2)];
  expect(
    'abacab'
      .split('')
      .map((name) => get(owner, { name }))
      .join(''),
  ).toBe('abacab');
  expect(compute.mock.calls.map(([, { name }]) => name).join('')).toBe('abcb');
});

test('only what keyOf picks tells results apart', () => {
  const get = cached(
    (_, { note }) => note,
    1,
    ({ path }) => path,
  );
  const owner = {};
  expect(get(owner, { path: 'a', note: 1 })).toBe(1);
  expect(get(owner, { path: 'a', note: 2 })).toBe(1);
  expect(get(owner, { path: 'b', note: 3 })).toBe(3);
});
