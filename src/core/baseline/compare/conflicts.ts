import { ProblemError } from '../../base/problem.ts';
import { Source } from '../../files/source.ts';
import { decodeText } from '../../files/text.ts';
import type { Baseline } from '../baseline.ts';
import { type Place, readBaseline } from '../read/read.ts';
import { mergeBaselines, type Merged } from './merge.ts';
import { whyNoBaseline } from './sides.ts';

const MARKER = /^(<{7,}|\|{7,}|={7,}|>{7,})(?: [^\r\n]*)?(?:\r?\n|$(?![^]))/gm;

/** The markers that may follow each; the empty name stands for text outside any conflict. */
const NEXT: Record<string, string> = { '': '<', '<': '|=', '|': '=', '=': '>' };

interface Sides {
  /** Null unless every conflict has its base section. */
  base: string | null;
  ours: string;
  theirs: string;
}

/** The whole text of each side; null if there are no conflict markers. */
function sidesOf(source: Source): Sides | null {
  const { text } = source;
  if (!text.startsWith('<<<<<<<') && !text.includes('\n<<<<<<<')) return null;
  const sides = { base: '', ours: '', theirs: '' };
  let hasBase = true;
  let section = '';
  let opening = { at: 0, size: 0 };
  let at = 0;
  for (const { 0: line, 1: mark, index } of text.matchAll(MARKER)) {
    const kind = mark![0]!;
    if (section === '' ? kind !== '<' : mark!.length !== opening.size) continue;
    if (!NEXT[section]!.includes(kind))
      throw new ProblemError(source.problemAt(index, 'This conflict marker is out of order.'));
    const piece = text.slice(at, index);
    if (section === '' || section === '<') sides.ours += piece;
    if (section === '' || section === '|') sides.base += piece;
    if (section === '' || section === '=') sides.theirs += piece;
    if (kind === '<') opening = { at: index, size: mark!.length };
    if (kind === '=' && section === '<') hasBase = false;
    section = kind === '>' ? '' : kind;
    at = index + line.length;
  }
  if (section !== '') throw new ProblemError(source.problemAt(opening.at, 'This conflict is never closed.'));
  if (at === 0) return null;
  const rest = text.slice(at);
  return { base: hasBase ? sides.base + rest : null, ours: sides.ours + rest, theirs: sides.theirs + rest };
}

const linesOf = (text: string): string[] => text.split(/\r?\n/);

/**
 * The sides as git holds them. These are exact, while markers mostly lack the base and may cut through entries.
 * Null without git, and if the user has begun to settle the conflicts by hand, which the stages know nothing of.
 */
async function stagedSides({ path, text }: Source, { stagesOf }: Place): Promise<Sides | null> {
  const stages = await stagesOf?.(path).catch(() => null);
  if (!stages) return null;
  const base = stages.base && decodeText(stages.base).text;
  const sides = { base, ours: decodeText(stages.ours).text, theirs: decodeText(stages.theirs).text };
  if (stages.marked)
    return linesOf(decodeText(stages.marked).text).join('\n') === linesOf(text).join('\n') ? sides : null;
  const known = new Set([base ?? '', sides.ours, sides.theirs].flatMap(linesOf));
  return linesOf(text.replace(MARKER, '')).every((line) => known.has(line)) ? sides : null;
}

/** Merges a file that has git's conflict markers; null if it has none. Throws a `ProblemError` if that cannot be done. */
export async function mergeConflicts(source: Source, place: Place): Promise<Merged | null> {
  const marked = sidesOf(source);
  if (!marked) return null;
  const sides = (await stagedSides(source, place)) ?? marked;
  const firstMarker = source.text.search(/^<{7}/m);
  const refuse = (cause: string): never => {
    throw new ProblemError(source.problemAt(firstMarker, `The conflicts cannot be merged by entry: ${cause}`));
  };
  const read = async (text: string, name: string): Promise<Baseline> => {
    const baseline = await readBaseline(new Source(source.path, text), place);
    const fault = baseline.problems.find(({ severity }) => severity === 'error')?.message ?? whyNoBaseline(baseline);
    return fault ? refuse(`${name} side is not a baseline. ${fault}`) : baseline;
  };
  const ours = await read(sides.ours, 'our');
  const theirs = await read(sides.theirs, 'their');
  // Git may have moved lines that both sides added out of the conflict, which can leave the base in pieces.
  const base = sides.base === null ? null : await read(sides.base, 'the base').catch(() => null);
  const merged = await mergeBaselines(base, ours, theirs, place);
  return merged.problems.length > 0
    ? refuse('the sides also differ in comments or settings. Settle those first.')
    : merged;
}
