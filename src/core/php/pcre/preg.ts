import type { Registers } from './machine.ts';
import type { Matcher } from './matcher.ts';
import { endRegister, startRegister } from './program.ts';
import { fromUnits, toUnits } from './units.ts';

// These functions give null where there is no telling: the matcher gave up, or the result is huge or not UTF-8.

const MAX_ADDED_LENGTH = 1_000_000;
const MAX_MATCHES = 100_000;

/** The `$matches` of `preg_match`: a name comes before its number, and unset groups at the end are left out. */
export function pregMatch(matcher: Matcher, subject: string): Map<number | string, string> | false | null {
  const units = toUnits(subject, matcher.tree.utf);
  const found = matcher.search(units);
  return found && groupsOf(matcher, units, found);
}

/** Every match, and the texts around them. */
export function pregPieces(matcher: Matcher, subject: string) {
  const { utf } = matcher.tree;
  const units = toUnits(subject, utf);
  const between: (string | null)[] = [];
  const matches: (Map<number | string, string> | null)[] = [];
  let copied = 0;
  for (let from = 0, retry = false; from <= units.length;) {
    const found: Registers | false | null = matcher.search(units, from, retry);
    if (found === null || matches.length > MAX_MATCHES) return null;
    if (found === false && !retry) break;
    if (found === false) from++;
    else {
      between.push(fromUnits(units.slice(copied, found[startRegister(0)]), utf));
      matches.push(groupsOf(matcher, units, found));
      from = copied = found[endRegister(0)]!;
    }
    retry = found !== false && found[startRegister(0)] === from;
  }
  between.push(fromUnits(units.slice(copied), utf));
  if (between.includes(null) || matches.includes(null)) return null;
  return { between: between as string[], matches: matches as Map<number | string, string>[] };
}

function groupsOf(matcher: Matcher, units: readonly number[], found: Registers): Map<number | string, string> | null {
  const { utf, names, captureCount } = matcher.tree;
  let last = captureCount;
  while (found[endRegister(last)] === -1) last--;
  const matches = new Map<number | string, string>();
  for (let group = 0; group <= last; group++) {
    const text = fromUnits(captured(units, found, group), utf);
    if (text === null) return null;
    const name = names.get(group);
    if (name !== undefined) matches.set(name, text);
    matches.set(group, text);
  }
  return matches;
}

/** `preg_replace`, with `$1`, `${1}` and `\1` in the replacement. A negative limit is none. */
export function pregReplace(matcher: Matcher, replacement: string, subject: string, limit = -1): string | null {
  const { utf, captureCount } = matcher.tree;
  const units = toUnits(subject, utf);
  const template = readTemplate(replacement, utf).filter((part) => typeof part !== 'number' || part <= captureCount);
  const pieces: number[][] = [];
  let copied = 0;
  let added = 0;
  let retry = false;
  for (let from = 0, count = 0; from <= units.length && count !== limit;) {
    const found: Registers | false | null = matcher.search(units, from, retry);
    if (found === null) return null;
    if (found === false && !retry) break;
    if (found === false) {
      from++;
      retry = false;
      continue;
    }
    const start: number = found[startRegister(0)]!;
    pieces.push(units.slice(copied, start));
    for (const part of template) {
      pieces.push(typeof part === 'number' ? captured(units, found, part) : part);
      added += pieces.at(-1)!.length + 1;
      if (added > MAX_ADDED_LENGTH) return null;
    }
    from = copied = found[endRegister(0)]!;
    retry = start === from;
    count++;
  }
  return fromUnits([...pieces, units.slice(copied)].flat(), utf);
}

function captured(units: readonly number[], registers: Registers, group: number): number[] {
  return units.slice(registers[startRegister(group)], registers[endRegister(group)]);
}

/** Group numbers, and text as units. */
function readTemplate(replacement: string, utf: boolean): (number | number[])[] {
  return Array.from(
    replacement.matchAll(/\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}|[^\\$]+|[^]/g),
    ([text, escaped, bare, braced]) => {
      const group = bare ?? braced;
      return group === undefined ? toUnits(escaped ?? text, utf) : Number(group);
    },
  );
}
