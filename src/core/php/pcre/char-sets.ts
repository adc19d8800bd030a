import type { CharSet } from './tree.ts';

export type CodeRange = readonly [first: number, last: number];

function setOf(members: RegExp): CharSet {
  return (code) => members.test(String.fromCodePoint(code));
}

export function complement(set: CharSet): CharSet {
  return (code) => !set(code);
}

export const ANY_CHAR: CharSet = () => true;
export const HORIZONTAL_SPACE = setOf(/[\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]/);
export const VERTICAL_SPACE = setOf(/[\n-\r\x85\u2028\u2029]/);

const ASCII_CLASSES = new Map(
  Object.entries({
    alpha: /[A-Za-z]/,
    lower: /[a-z]/,
    upper: /[A-Z]/,
    alnum: /[A-Za-z\d]/,
    ascii: /[\0-\x7f]/,
    blank: /[\t ]/,
    cntrl: /[\0-\x1f\x7f]/,
    digit: /\d/,
    graph: /[!-~]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[\t-\r ]/,
    word: /\w/,
    xdigit: /[\dA-Fa-f]/,
  }).map(([name, members]) => [name, setOf(members)]),
);

const UNICODE_CLASSES = new Map(
  Object.entries({
    alpha: /\p{L}/u,
    lower: /\p{Ll}/u,
    upper: /\p{Lu}/u,
    alnum: /[\p{L}\p{N}]/u,
    blank: /[\t\p{Zs}\u180e]/u,
    cntrl: /\p{Cc}/u,
    digit: /\p{Nd}/u,
    graph: /[^\p{Z}\p{Cc}\p{Cn}\p{Co}\u061c\u180e\u2066-\u2069]/u,
    print: /[^\p{Zl}\p{Zp}\p{Cc}\p{Cn}\p{Co}\u061c\u2066-\u2069]/u,
    punct: /[\p{P}$+<=>^`|~]/u,
    space: /[\p{Z}\t-\r\x85\u180e]/u,
    word: /[\p{L}\p{N}_]/u,
  }).map(([name, members]) => [name, setOf(members)]),
);

/** The class `[:name:]`; `\d`, `\s` and `\w` are `digit`, `space` and `word`. */
export function posixClass(name: string, ucp: boolean): CharSet | undefined {
  return (ucp ? UNICODE_CLASSES.get(name) : undefined) ?? ASCII_CLASSES.get(name);
}

const OWN_PROPERTIES = new Map<string, CharSet | undefined>([
  ['any', ANY_CHAR],
  ['l&', setOf(/\p{LC}/u)],
  ['lc', setOf(/\p{LC}/u)],
  ['xan', UNICODE_CLASSES.get('alnum')],
  ['xsp', UNICODE_CLASSES.get('space')],
  ['xps', UNICODE_CLASSES.get('space')],
  ['xwd', UNICODE_CLASSES.get('word')],
  ['xuc', setOf(/[$@`\xa0-\u{10ffff}]/u)],
]);

/** The set `\p{name}`, for general categories and scripts. */
export function unicodeProperty(name: string): CharSet | undefined {
  const loose = name.toLowerCase().replace(/[\s_-]/g, '');
  if (OWN_PROPERTIES.has(loose)) return OWN_PROPERTIES.get(loose);
  if (!/^[a-z_]+$/i.test(name)) return undefined;
  const titled = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
  const source = name.length <= 2 ? `\\p{gc=${titled}}` : `[\\p{sc=${titled}}\\p{scx=${titled}}]`;
  try {
    return setOf(new RegExp(source, 'u'));
  } catch {
    return undefined;
  }
}

/** Without UTF, only ASCII letters have another case. */
export function rangeSet(ranges: readonly CodeRange[], caseless: boolean, utf: boolean): CharSet {
  if (caseless && utf) {
    const members = ranges.map(([first, last]) => `\\u{${first.toString(16)}}-\\u{${last.toString(16)}}`);
    return setOf(new RegExp(`[${members.join('')}]`, 'iu'));
  }
  const inRanges: CharSet = (code) => ranges.some(([first, last]) => code >= first && code <= last);
  return caseless ? (code) => inRanges(code) || (isAsciiLetter(code) && inRanges(code ^ 0x20)) : inRanges;
}

export function singleChar(code: number, caseless: boolean, utf: boolean): CharSet {
  return caseless ? rangeSet([[code, code]], true, utf) : (other) => other === code;
}

function isAsciiLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

/** The same set, asking the original only once about each byte. */
export function remembered(set: CharSet): CharSet {
  const answers = new Int8Array(256);
  return (code) => (code > 0xff ? set(code) : (answers[code] ||= set(code) ? 1 : -1) === 1);
}
