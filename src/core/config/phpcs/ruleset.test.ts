import { expect, test } from 'vitest';
import { memoryTree } from '../../files/memory-tree.ts';
import { readRuleset } from './ruleset.ts';

const outline = (lines) =>
  lines.flatMap(({ label, text, line, children }) => [`${line} ${label} ${text}`, ...outline(children)]);

test('reads the first ruleset that exists, with lines', async () => {
  const xml = `<ruleset name="Shop">
    <file>src</file>
    <exclude-pattern type="relative">^old/*</exclude-pattern>
    <rule ref="A.B">
      <severity>0</severity>
      <properties><property name="names" type="array">
        <element key="a" value="b"/>
      </property></properties>
    </rule>
    <arg value="sp"/>
    <exclude name="Stray"/>
  </ruleset>`;
  const ruleset = await readRuleset(memoryTree({ 'phpcs.xml.dist': '<ruleset/>', 'phpcs.xml': xml }));
  expect(ruleset.groups.map(({ lines }) => outline(lines))).toEqual([
    ['2  src'],
    ['3  ^old/* (relative to the checked folder)'],
    ['4  A.B', '5 severity 0', '6 property names', '7 element a = b'],
    ['10 arg sp'],
  ]);
  expect(ruleset.problems).toMatchObject([{ severity: 'warning', line: 11 }]);
});

test('a folder without one has none', async () => {
  expect(await readRuleset(memoryTree({ 'src/phpcs.xml': '' }))).toBeNull();
});
