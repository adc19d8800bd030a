import { normalize } from '../../files/paths.ts';
import { addTo } from '../groups.ts';
import { describeRule, type IgnoreRule, shownPaths } from './rules.ts';

/** PHPStan's own line about a rule that was not used as written. */
export interface Notice {
  /** The rule as it was named, with its paths and without any white space. */
  subject: string;
  /** Null for "was not matched". */
  counts: { expected: number; found: number } | null;
}

const times = (count: number): string => `${count} ${count === 1 ? 'time' : 'times'}`;

function opening(rule: IgnoreRule, paths: string[]): string {
  const where =
    paths.length === 0 ? '' : paths.length === 1 ? ` in path ${paths[0]}` : ` in paths: ${paths.join(', ')}`;
  return `Ignored error pattern ${describeRule(rule)}${where}`;
}

export function countNotice(rule: IgnoreRule, hits: number): string {
  const found = `${hits < rule.count! ? 'only ' : ''}${times(hits)}`;
  return `${opening(rule, shownPaths(rule))} is expected to occur ${times(rule.count!)}, but occurred ${found}.`;
}

export function unmatchedNotice(rule: IgnoreRule, unusedPaths: string[]): string {
  return `${opening(rule, unusedPaths)} was not matched in reported errors.`;
}

// A table wraps lines anywhere, and its console takes a backslash before `<` or `>` for an escape of its own.
const squeeze = (text: string): string => text.replace(/\s+/g, '').replace(/(?<!\\)\\+(?=[<>])/g, '');

const NOTICE =
  /Ignorederror(?:pattern)?(.+?)(?:wasnotmatchedinreportederrors|isexpectedtooccur(\d+)times?,butoccurred(?:only)?(\d+)times?)/;

export function isNotice(message: string): boolean {
  return message.startsWith('Ignored error') && readNotice(message) !== null;
}

/** The first notice in a text. */
export function readNotice(text: string): Notice | null {
  const found = NOTICE.exec(squeeze(text));
  if (!found) return null;
  const [, subject, expected, hits] = found;
  return {
    subject: subject!,
    counts: expected === undefined ? null : { expected: Number(expected), found: Number(hits) },
  };
}

/** A rule that a notice is about, and the members of its `paths` that the notice names. */
export interface Named {
  index: number;
  members: number[];
}

/** Finds the rules that a notice names. */
export function noticeFinder(rules: readonly IgnoreRule[]): (notice: Notice) => Named[] {
  const byName = new Map<string, number[]>();
  rules.forEach((rule, index) => addTo(byName, squeeze(describeRule(rule)), index));

  const samePath = (shown: string, printed: string): boolean => normalize(squeeze(shown)) === normalize(printed);
  const naming = (name: string, list: string | null): Named[] =>
    (byName.get(name) ?? []).flatMap((index) => {
      const shown = shownPaths(rules[index]!);
      if (list === null) return shown.length === 0 ? { index, members: [] } : [];
      const printed = list.startsWith('s:') ? list.slice(2).split(',') : [list];
      const members = shown.flatMap((path, member) => (printed.some((each) => samePath(path, each)) ? member : []));
      return members.length > 0 ? { index, members } : [];
    });

  return ({ subject }) => {
    // A pattern may hold the words "in path" too, so every cut is tried.
    const cuts = [...subject.matchAll(/inpath/g)].map(({ index }) => index);
    return [
      ...naming(subject, null),
      ...cuts.flatMap((at) => naming(subject.slice(0, at), subject.slice(at + 'inpath'.length))),
    ];
  };
}
