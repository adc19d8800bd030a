import { type Entry, entriesOf } from '../../tree/node.ts';
import type { Baseline } from '../baseline.ts';
import type { Syntax } from '../entry.ts';
import { leadOf, slotOf } from './list.ts';
import { generatedStyle, type Style } from './print.ts';
import { indentAt, lineStart } from './splice.ts';

const SAMPLE = 4096;

/** A file's line ends and indentation, with PHPStan's layout for all else. */
export function frameStyle(text: string, syntax: Syntax): Style {
  const head = text.slice(0, SAMPLE);
  const unit = /^(?:\t| +)(?=[\w'-])/m.exec(head)?.[0] ?? '\t';
  return generatedStyle(syntax, unit, /\r?\n/.exec(head)?.[0] ?? '\n');
}

/** How the members of one of a file's lists are laid out, judged by the one at `index`. */
export function listStyle(baseline: Baseline, members: readonly Entry[], index = 0): Style {
  const { text } = baseline.source;
  const frame = frameStyle(text, baseline.syntax);
  const member = members[index];
  if (!member) return frame;

  const slot = slotOf(text, member, baseline.syntax);
  const indent = indentAt(text, slot.bodyStart);
  const [field] = entriesOf(member.value);
  const fieldIndent = field ? indentAt(text, field.start) : '';
  const second = members[Math.max(index, 1)];
  const gapEnd = second && leadOf(text, slotOf(text, second, baseline.syntax));
  return {
    ...frame,
    form: slot.form,
    indent,
    unit: fieldIndent.length > indent.length ? fieldIndent.slice(indent.length) : frame.unit,
    quotes: field && text[field.value.start] === '"' ? 'double' : 'single',
    spaced: gapEnd ? /\n[\t ]*\r?\n$/.test(text.slice(Math.max(0, gapEnd - 80), gapEnd)) : frame.spaced && !!field,
    compact: !!field && text.slice(lineStart(text, field.start), field.start) === `${indent}- `,
    variable: slot.form === 'statements' ? /\$\w+/.exec(text.slice(slot.bodyStart, slot.bodyEnd))![0] : frame.variable,
  };
}
