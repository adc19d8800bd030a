import { splitContext } from '../context.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import { toolOf } from '../tool.ts';
import { visitXml } from './xml.ts';

const SHAPE = { root: /<testsuites?[\s>]/, item: /<testcase /, end: /<\/testsuites?>/g };

export function read(text: string): Findings | null {
  const found = findings('junit', ['identifiers', 'tips']);
  let isPhpstan = false;
  let testcase = '';
  const open = (name: string, attributes: Record<string, string>): void => {
    if (name === 'testsuite') isPhpstan ||= attributes.name === 'phpstan';
    if (name === 'testcase') testcase = attributes.name ?? '';
    const { message, type } = attributes;
    if (name !== 'failure' || message === undefined) return;
    const colon = testcase.lastIndexOf(':');
    if (testcase === 'General error') found.general.push(message);
    else if (type === 'WARNING') found.noise.push(message);
    else if (/^:-?\d*$/.test(testcase.slice(colon))) {
      const line = toLine(testcase.slice(colon + 1));
      found.errors.push({ ...splitContext(testcase.slice(0, colon)), line, message });
    } else if (isPhpstan) found.general.push(message);
  };
  visitXml(text, SHAPE, { open }, found);
  // A test runner's results are JUnit XML too, and must not pass for a clean analysis.
  if (isPhpstan) return found;
  return found.errors.length > 0 ? { ...found, tool: toolOf(found) } : null;
}
