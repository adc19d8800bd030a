import type { Severity } from '../../base/problem.ts';
import { compilePattern } from '../../php/pcre/compile.ts';
import { pregQuote } from '../../php/pcre/literal.ts';

/** In a template, stands for any text. Messages have `*` often, and this pair only in docblocks. */
export const ANY_TEXT = '**';

/** A pattern for whole messages from plain text, escaped for the user. */
export function patternOfTemplate(template: string): string {
  const parts = template.split(ANY_TEXT).map((part) => pregQuote(part, '#'));
  return `#^${parts.join('.*')}$#${parts.length > 1 && template.includes('\n') ? 's' : ''}`;
}

const tokensOf = (message: string): string[] => message.match(/[\p{L}\d_$\\]+|[^]/gu) ?? [];

/** The words that all of the messages start and end with, and `ANY_TEXT` where they differ. */
export function commonTemplate(messages: readonly string[]): string {
  const distinct = [...new Set(messages)].map(tokensOf);
  const [first = [], ...others] = distinct;
  if (others.length === 0) return first.join('');
  const shortest = distinct.reduce((least, tokens) => Math.min(least, tokens.length), Infinity);
  // Messages of one length most often differ in a few names only, so the words between those can stay.
  if (distinct.every(({ length }) => length === shortest)) {
    const kept = first.map((token, at) => (others.every((tokens) => tokens[at] === token) ? token : ANY_TEXT));
    return kept.join('').replace(/\*\*(?:\W{0,2}\*\*)+/g, ANY_TEXT);
  }
  let head = 0;
  while (head < shortest && others.every((tokens) => tokens[head] === first[head])) head++;
  let tail = 0;
  while (tail < shortest - head && others.every((tokens) => tokens.at(-1 - tail) === first.at(-1 - tail))) tail++;
  return [...first.slice(0, head), ANY_TEXT, ...first.slice(first.length - tail)].join('');
}

export interface Slip {
  severity: Severity;
  message: string;
}

/** Message text that was left unescaped, and what PCRE makes of it. Character classes are blanked out first. */
const USUAL_SLIPS: [RegExp, string][] = [
  [/\$[a-zA-Z_]/, '"$" means the end of the message. For a variable, write \\$.'],
  [/\w\(\)/, '"()" is an empty group and matches no brackets. Write \\(\\).'],
  [/\|\|/, '"||" holds an empty alternative, which matches every message. Write \\|\\|.'],
  [/[A-Z]\w+\\[A-Z][a-z]{2}/, 'A single backslash starts an escape. In a class name, write \\\\.'],
  [/\w\[\]/, '"[]" opens a character class. For an array type, write \\[\\].'],
];

/** They share no letter, so a pattern that fits both says next to nothing. */
const UNRELATED = ['Any text.', 'Is odd.'];

/** What is, or is likely to be, wrong with a pattern. */
export function slipsOf(pattern: string): Slip[] {
  const bare = pattern.replace(/\\[^a-zA-Z]|\[[^\]]+\]/g, ' ');
  const slips = USUAL_SLIPS.filter(([slip]) => slip.test(bare)).map(([, message]): Slip => ({
    severity: 'warning',
    message,
  }));
  const compiled = compilePattern(pattern);
  if (compiled.status === 'invalid')
    return [{ severity: 'error', message: `PHP refuses this pattern: ${compiled.reason}.` }, ...slips];
  if (compiled.status !== 'ok')
    return [{ severity: 'warning', message: `Strata cannot try this pattern: ${compiled.reason}.` }, ...slips];

  const { branches } = compiled.tree;
  if (branches.length > 1 && !bare.includes('||'))
    slips.push({ severity: 'warning', message: '"|" splits the whole pattern in two. For a union type, write \\|.' });
  if (UNRELATED.every((message) => compiled.matcher.test(message)))
    slips.push({ severity: 'warning', message: 'This matches nearly every message.' });
  return slips;
}
