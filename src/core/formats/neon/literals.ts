import { intScalar, type NumberScalar, parseNumeric } from '../../php/numbers.ts';
import { NeonError } from './scanner.ts';

const spellings = (word: string) => [word, word[0]!.toUpperCase() + word.slice(1), word.toUpperCase()];

/** The unquoted words that are no strings, unless they are keys. */
export const KEYWORDS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false, null: null }).flatMap(
    ([word, value]) => spellings(word).map((spelling) => [spelling, value] as const),
  ),
);

export function readNumber(text: string): NumberScalar | null {
  if (/^\d{1,15}$/.test(text)) return { type: 'int', value: Number(text) };
  if (/^0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)$/.test(text)) return intScalar(BigInt(text));
  return parseNumeric(text);
}

const DATE =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]| +)(\d\d?):(\d\d):(\d\d)(?:\.(\d*))? *(?:Z|([-+])(\d\d?)(?::?(\d\d))?)?)?$/;

/** ISO 8601 with the date's own offset, or null for text that is no date. As in PHP, 30 February is 2 March. */
export function readDate(text: string, offset: number): string | null {
  const match = DATE.exec(text);
  if (!match) return null;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  const [fraction = '', sign = '+', zoneHours = '0', zoneMinutes = '00'] = match.slice(7);
  const hasValidZone = match[10] === undefined || (Number(zoneHours) <= 24 && Number(zoneMinutes) <= 59);
  const hasValidTime = hour <= 24 && minute <= 59 && second <= 60 && hasValidZone;
  // PHP reads a fraction after a T only where every field has two digits.
  const losesFraction = fraction !== '' && text.includes('T') && !/^\d{4}-\d\d-\d\dT\d\d/.test(text);
  if (month > 12 || day > 31 || !hasValidTime || losesFraction) {
    throw new NeonError(offset, `${text} is no valid date. Put it in quotes if it is meant as text.`);
  }
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute, second);
  const microseconds = Number(fraction.slice(0, 6)) > 0 ? `.${fraction.slice(0, 6).padEnd(6, '0')}` : '';
  const zone = `${zoneHours.padStart(2, '0')}:${zoneMinutes}`;
  // 0000-00-00 lies in the year -0001, which JavaScript writes with six digits.
  const time = date
    .toISOString()
    .slice(0, -5)
    .replace(/^(?:\+0|(-)00)/, '$1');
  return `${time}${microseconds}${zone === '00:00' ? '+' : sign}${zone}`;
}
