import { entriesOf, type Node } from '../../tree/node.ts';
import { type Baseline, type Item, totalIn } from '../baseline.ts';
import { leadOf, slotOf } from './list.ts';
import { applySplices, lineStart, nextLine, type Splice } from './splice.ts';

const COMMENT = /(?:#|\/\/)(.*)|\/\*+([^]*?)\*\//g;

function scalarsOf(node: Node): Splice[] {
  if (node.kind === 'array') return entriesOf(node).flatMap((member) => scalarsOf(member.value));
  return [{ start: node.start, end: node.end, text: '' }];
}

function commentsIn(code: string): string[] {
  return [...code.matchAll(COMMENT)].flatMap(([, line, block]) =>
    line === undefined
      ? block!
          .split('\n')
          .map((each) => each.replace(/^\s*\*?/, '').trim())
          .filter(Boolean)
          .map((each) => ` ${each}`)
      : line.trimEnd(),
  );
}

/** The comments inside an entry, and with `above` also those directly above it; without their `#` or `//`. */
export function commentsOf(baseline: Baseline, item: Item, above = true): string[] {
  const { text } = baseline.source;
  if (item.member.value.source !== baseline.source) return [];
  const slot = slotOf(text, item.member, baseline.syntax);
  const start = above ? leadOf(text, slot) : slot.start;
  const inside = scalarsOf(item.member.value).filter((range) => range.start >= start && range.end <= slot.end);
  return commentsIn(applySplices(text, inside, start, slot.end));
}

/** An entry as it is written, with the comments directly above it. */
export function textWithComments({ source: { text }, syntax }: Baseline, { member }: Item): string {
  const slot = slotOf(text, member, syntax);
  return text.slice(leadOf(text, slot), slot.end);
}

/** The file without its entries, their comments, its includes and its total. */
export function frameOf(baseline: Baseline): string {
  const { text } = baseline.source;
  const cuts = [...baseline.items, ...baseline.includes].map(({ member }, index) => {
    const slot = slotOf(text, member, baseline.syntax);
    return { start: index < baseline.items.length ? leadOf(text, slot) : slot.start, end: slot.end, text: '' };
  });
  const total = totalIn(text);
  if (total) cuts.push({ start: lineStart(text, total.start), end: nextLine(text, total.end), text: '' });
  return applySplices(text, cuts);
}

/** The comments that belong to no entry. */
export function looseCommentsOf(baseline: Baseline): string[] {
  return commentsIn(frameOf(baseline));
}
