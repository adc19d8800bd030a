/**
 * A merge of large baselines spends its time on reading entries that no side touched. So runs of generated entries
 * that stand the same in all three texts are set aside unread, and put back into the merged text. The first and last
 * entry of a run stay, so that new entries still find their place in the order.
 */
import { Source } from '../../files/source.ts';
import { totalIn } from '../baseline.ts';
import { type Place, readBaseline } from '../read/read.ts';
import { applySplices } from '../write/splice.ts';
import type { SideName } from './markers.ts';
import { mergeBaselines, type Merged } from './merge.ts';
import { whyNoBaseline } from './sides.ts';

const NEON_ENTRY = /^([\t ]+)-\r?\n(?:\1[\t ]+\w+: .*\r?\n)+(?:\r?\n)?/;
const PHP_ENTRY = /^\$ignoreErrors\[\] = \[\r?\n(?:[\t ]+'\w+' => .*,\r?\n)+\];\r?\n/;
const GENERATED_ENTRY = new RegExp(`${NEON_ENTRY.source}|${PHP_ENTRY.source}`, 'gm');

/** The text of one entry in PHPStan's layout, and where it stands in ours, theirs and the base. */
interface Block {
  text: string;
  starts: number[];
  /** The entry that directly follows it in every version so far. */
  next: Block | null;
  isRepeated: boolean;
}

interface Run {
  /** The entry that stays, and that the others follow. */
  first: string;
  starts: number[];
  length: number;
}

/** Null unless that gives a clean merge. The whole texts must then be merged, which also tells what is wrong. */
export async function mergeWithoutCommonEntries(
  texts: Record<SideName, string>,
  path: string,
  place: Place,
): Promise<Merged | null> {
  const versions = [texts.ours, texts.theirs, texts.base];
  // A total counts every entry.
  if (versions.some((text) => totalIn(text))) return null;
  const runs = findCommonRuns(versions);
  if (runs.length === 0) return null;

  const read = (text: string, version: number) => readBaseline(new Source(path, without(runs, text, version)), place);
  const sides = await Promise.all([read(texts.base, 2), read(texts.ours, 0), read(texts.theirs, 1)]);
  if (sides.some((side) => side.problems.length > 0 || whyNoBaseline(side))) return null;
  const merged = await mergeBaselines(...sides, place);
  const text = merged.problems.length === 0 ? putBack(runs, merged.text, texts.ours) : null;
  return text === null ? null : { ...merged, text };
}

function findCommonRuns(versions: readonly string[]): Run[] {
  const blocks = new Map<string, Block>();
  versions.forEach((text, version) => findBlocks(text, version, blocks));
  const isCommon = (block: Block | null): block is Block =>
    block !== null && !block.isRepeated && block.starts.length === versions.length;

  const runs: Run[] = [];
  let open: Run | null = null;
  // The map is in the order of our side, so each block is followed by its `next`.
  for (const block of blocks.values()) {
    const { next } = block;
    if (!isCommon(block) || !isCommon(next) || !isCommon(next.next)) {
      open = null;
      continue;
    }
    if (!open) runs.push((open = { first: block.text, starts: next.starts, length: 0 }));
    open.length += next.text.length;
  }
  return runs;
}

/** Adds the entries of one version to those of the versions before it. */
function findBlocks(text: string, version: number, blocks: Map<string, Block>): void {
  let last = null as Block | null;
  let lastEnd = 0;
  for (const { 0: found, index } of text.matchAll(GENERATED_ENTRY)) {
    // Mostly it is the one that came next before, which saves looking it up.
    let block: Block | undefined = last?.next?.text === found ? last.next : blocks.get(found);
    if (!block) blocks.set(found, (block = { text: found, starts: [], next: null, isRepeated: false }));
    if (block.starts.length === version) block.starts.push(index);
    else block.isRepeated = true;
    const follower = index === lastEnd ? block : null;
    if (last) last.next = version === 0 || last.next === follower ? follower : null;
    [last, lastEnd] = [block, index + found.length];
  }
  if (last) last.next = null;
}

function without(runs: readonly Run[], text: string, version: number): string {
  const cuts = runs.map(({ starts, length }) => {
    const start = starts[version] ?? 0;
    return { start, end: start + length, text: '' };
  });
  return applySplices(text, cuts);
}

/** Null if the merge has touched an entry that a run was to follow. */
function putBack(runs: readonly Run[], merged: string, ours: string): string | null {
  const waiting = new Map(runs.map((run) => [run.first, run]));
  const text = merged.replace(GENERATED_ENTRY, (found) => {
    const run = waiting.get(found);
    if (!run) return found;
    waiting.delete(found);
    const [start = 0] = run.starts;
    return found + ours.slice(start, start + run.length);
  });
  return waiting.size === 0 ? text : null;
}
