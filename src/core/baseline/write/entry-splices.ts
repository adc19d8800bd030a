import { type Entry, entriesOf } from '../../tree/node.ts';
import type { Baseline, Item } from '../baseline.ts';
import { type Field, FIELDS, type IgnoreEntry, sameValue } from '../entry.ts';
import { commentsOf } from './comments.ts';
import { slotOf, spliceList } from './list.ts';
import { printEntry, printScalar, type Style } from './print.ts';
import { indentAt, type Splice } from './splice.ts';

const OTHER_FORM: Partial<Record<Field, Field>> = { message: 'rawMessage', rawMessage: 'message' };

/** Turns an item into `entry`, touching only the values that differ if it can, and else writing it afresh. */
export function entrySplices(baseline: Baseline, item: Item, entry: IgnoreEntry, style: Style): Splice[] {
  const byField = fieldSplices(baseline, item, entry, style);
  if (byField) return byField;
  const slot = slotOf(baseline.source.text, item.member, baseline.syntax);
  const comments = slot.form === 'commas' && baseline.syntax === 'neon' ? [] : commentsOf(baseline, item, false);
  return [{ start: slot.bodyStart, end: slot.bodyEnd, text: printEntry({ entry, comments }, style) }];
}

function fieldSplices(baseline: Baseline, item: Item, entry: IgnoreEntry, style: Style): Splice[] | null {
  const { text } = baseline.source;
  const node = item.member.value;
  const fields = entriesOf(node);
  if (fields.length !== FIELDS.filter((field) => entry[field] !== undefined).length) return null;
  const inline = baseline.syntax === 'neon' && /[[{]/.test(text[node.start]!);
  const valueStyle: Style = inline ? { ...style, form: 'commas' } : style;

  const splices: Splice[] = [];
  for (const member of fields) {
    const old = member.key as Field;
    const field = entry[old] === undefined ? OTHER_FORM[old] : old;
    const value = field && entry[field];
    if (!field || value === undefined) return null;
    if (field === old && sameValue(item.entry[old], value)) continue;
    // A value that PHP takes from elsewhere may serve other entries too.
    if (member.value.start < member.keyEnd || member.value.end > node.end) return null;

    const replace = ({ value: { start, end } }: Entry, scalar: string | number | boolean): Splice => ({
      start,
      end,
      text: printScalar(scalar, field, entry, indentAt(text, start) + dashWidth(text, start), valueStyle),
    });
    if (field !== old) {
      const key = text.slice(member.start, member.keyEnd).replace(old, field);
      splices.push({ start: member.start, end: member.keyEnd, text: key });
    }
    if (!Array.isArray(value)) {
      splices.push(replace(member, value));
      continue;
    }
    const was = item.entry[old] as string[];
    const members = entriesOf(member.value);
    const removed = new Set(was.flatMap((each, index) => (value.includes(each) ? [] : index)));
    if (value.length === was.length)
      splices.push(...value.flatMap((each, index) => (each === was[index] ? [] : replace(members[index]!, each))));
    else if (
      value.length > 0 &&
      sameValue(
        value,
        was.filter((_, index) => !removed.has(index)),
      )
    )
      splices.push(...spliceList(text, members, { removed, inserted: new Map() }, style));
    else return null;
  }
  return splices;
}

/** In `- message: ...` the fields are indented by the dash too. */
function dashWidth(text: string, at: number): string {
  return /\n[\t ]*- \w+: $/.test(text.slice(Math.max(0, at - 80), at)) ? '  ' : '';
}
