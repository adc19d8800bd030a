import { expect, test } from 'vitest';
import { readTips } from './tips.ts';

const textsOf = (tip) => readTips(tip).notes.map((pieces) => pieces.map(({ text }) => text).join(''));
const linksOf = (tip) =>
  readTips(tip)
    .notes.flat()
    .filter(({ isLink }) => isLink)
    .map(({ text }) => text);

test('a bullet starts a tip, and a bare line break does not', () => {
  expect(textsOf('• One\n  and more\r\n• Two')).toEqual(['One\n  and more', 'Two']);
});

test('console tags go, and types that look like them stay', () => {
  expect(textsOf('Set <fg=cyan>x: false</> in your <fg=cyan>%configurationFile%</>, <info>now</info>.')).toEqual([
    'Set x: false in your configuration file, now.',
  ]);
  expect(textsOf('list<error> is not array<int, <b>>.')).toEqual(['list<error> is not array<int, <b>>.']);
});

test('only web addresses become links, without the punctuation after them', () => {
  expect(linksOf('See <fg=cyan>https://example.org/a#b</>. Or (http://example.org/c).')).toEqual([
    'https://example.org/a#b',
    'http://example.org/c',
  ]);
  expect(linksOf('javascript:alert(1) data:text/html,x <href=javascript:alert(1)>x</> file:///etc')).toEqual([]);
});

test('dead-code tips of every version become members by class', () => {
  const tip = [
    '• Thus Shop\\Cart::round is transitively also unused',
    '• Thus Shop\\Cart::RATE is transitively unused (all usages excluded by tests excluder)',
    '• Thus Shop\\Tax::$zone is transitively never read',
    '• Something else',
  ].join('\n');
  expect(readTips(tip)).toEqual({
    notes: [[{ text: 'Something else', isLink: false }]],
    dead: [
      {
        name: 'Shop\\Cart',
        members: [
          { name: 'round', note: null },
          { name: 'RATE', note: 'all usages excluded by tests excluder' },
        ],
      },
      { name: 'Shop\\Tax', members: [{ name: '$zone', note: 'never read' }] },
    ],
  });
  expect(readTips('Thus A::b is transitively unused\nThus A::c is transitively unused').dead[0].members).toHaveLength(
    2,
  );
});
