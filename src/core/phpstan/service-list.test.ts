import { expect, test } from 'vitest';
import { including, parameters, resolve } from './fixtures/resolve.ts';
import { listServices } from './service-list.ts';

test('services of one name merge, and ! starts afresh', async () => {
  const { resolution, problems } = await resolve({
    'a.neon': `services:
	merged: {class: A, arguments: {one: %level%, two: low}, tags: [low]}
	fresh: {class: B, arguments: {one: 1}, tags: [low]}
	rebuilt: C(1)
	gone: D
	- Rule
conditionalTags:
	Rule: {phpstan.rules.rule: [%tipsOfTheDay%, %checkNullables%]}
rules: [Listed]`,
    'phpstan.neon': `${including('a.neon')}${parameters()}services:
	merged: {arguments: {two: high}, tags: [high]}
	fresh!: {class: E}
	rebuilt: {factory: F}
	gone: false`,
  });
  const services = listServices(resolution, (node) => node);
  const summary = ({ name, factory, flags, arguments: given, tags }) => [
    name,
    factory,
    flags.join(),
    given.map((each) => `${each.name}=${each.value.text}`).join(),
    tags.map((tag) => tag.name).join(),
  ];
  expect(problems).toEqual([]);
  expect(services.map(summary)).toEqual([
    ['merged', 'A', 'altered', '$one=0,$two=high', 'low,high'],
    ['fresh', 'E', 'replaces', '', ''],
    ['rebuilt', 'F', 'altered', '#1=1', ''],
    ['gone', null, 'removed', '', ''],
    [null, 'Rule', 'rule,off', '', 'phpstan.rules.rule'],
    [null, 'Listed', 'rule', '', ''],
  ]);
  expect(services[0].arguments.map(({ place }) => place)).toEqual([
    { file: 'a.neon', line: 2 },
    { file: 'phpstan.neon', line: 6 },
  ]);
});
