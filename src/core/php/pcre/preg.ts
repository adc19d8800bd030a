import type { Registers } from './machine.ts';
import type { Matcher } from './matcher.ts';
import { endRegister, startRegister } from './program.ts';
import { fromUnits, toUnits } from './units.ts';

// Both functions give null where there is no telling: the matcher gave up, or the result is huge or not UTF-8.

const MAX_ADDED_LENGTH = 1_000_000;

/** The `$matches` of `preg_match`: a name comes before its number, and unset groups at the end are left out. */
export function pregMatch(matcher: Matcher, subject: string): Map<number | string, string> | false | null {
  const { utf, names, captureCount } = matcher.tree;
  const units = toUnits(subject, utf);
  const found = matcher.search(units);
  if (!found) return found;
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
