import { parse } from '../../src/index.ts';
import { makeErrors } from '../inputs/report.ts';
import { race, type Row } from '../measure.ts';

function splitByPattern(message: string) {
  const words = [];
  for (const { 0: value, index } of message.matchAll(/\w+|\S/g)) {
    words.push({ type: 'common_word', value, location: { startColumn: index, endColumn: index + value.length } });
  }
  return words;
}

export default async function measureWords(): Promise<Row[]> {
  // Through JSON, so that the strings are flat, as a report's are.
  const messages: string[] = JSON.parse(JSON.stringify(makeErrors(50_000).map(({ message }) => message)));
  const countWords = (split: (message: string) => unknown[]) => () =>
    messages.reduce((count, message) => count + split(message).length, 0);
  const times = await race(countWords(parse), countWords(splitByPattern));
  return [{ work: '`parse()` of 50,000 messages, no cache', against: '`matchAll` loop', ...times, target: 2 }];
}
