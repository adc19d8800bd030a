import { invalid, unsupported } from './refusal.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

/** Takes a PHP pattern apart as PHP does, before PCRE sees it: a delimiter inside a class still ends the body. */
export function splitPattern(pattern: string): { body: string; flags: string } {
  const start = pattern.search(/[^\t-\r ]/);
  if (start === -1) invalid('Empty regular expression');
  const opener = pattern[start]!;
  if (/[a-z\d\\\0]/i.test(opener)) invalid('Delimiter must not be alphanumeric, backslash, or NUL');
  if (opener > '\x7f') unsupported('a delimiter outside ASCII');
  const end = findCloser(pattern, start + 1, opener);
  const flags = pattern.slice(end + 1);
  const unknown = /[^imsxADSUXJun \n\r]/.exec(flags)?.[0];
  if (unknown === 'r' && /^[imsxADSUXJunr]+$/.test(flags)) unsupported('the r flag of PHP 8.4');
  if (unknown !== undefined)
    invalid(unknown === '\0' ? 'NUL is not a valid modifier' : `Unknown modifier '${unknown}'`);
  return { body: pattern.slice(start + 1, end), flags };
}

function findCloser(pattern: string, start: number, opener: string): number {
  const closer = CLOSERS.get(opener) ?? opener;
  let depth = 1;
  for (let at = start; at < pattern.length; at++) {
    if (pattern[at] === '\\') at++;
    else if (pattern[at] === closer) depth--;
    else if (pattern[at] === opener) depth++;
    if (depth === 0) return at;
  }
  return invalid(`No ending ${closer === opener ? '' : 'matching '}delimiter '${closer}' found`);
}
