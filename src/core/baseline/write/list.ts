import type { Entry } from '../../tree/node.ts';
import type { Syntax } from '../entry.ts';
import type { ListForm, Style } from './print.ts';
import { lineStart, nextLine, skip, type Splice } from './splice.ts';

/** Where one member of a list stands. */
export interface Slot {
  form: ListForm;
  /** The member itself, with its dash or its `$list[] =` and `;`. */
  bodyStart: number;
  bodyEnd: number;
  /** What goes with it: its comma, and its whole lines if it has them to itself. */
  start: number;
  end: number;
  ownsLines: boolean;
  hasComma: boolean;
}

const APPEND = /\$\w+\s*\[\s*\]\s*=\s*$/;
const SEMICOLON = /\s*;/y;
const COMMA = /[\t ]*,/y;
const SPACES = /[\t ]*/y;
const REST_OF_LINE = /[\t ]*(?:(?:#|\/\/)[^\r\n]*)?(?=\r?\n|$)/y;
const BLANK_LINES = /(?:[\t ]*\r?\n)+/y;
const COMMENT_LINE = /[\t ]*(?:#|\/\/)/y;

export function slotOf(text: string, member: Entry, syntax: Syntax): Slot {
  const { value } = member;
  const appended = syntax === 'php' ? APPEND.exec(text.slice(Math.max(0, value.start - 80), value.start)) : null;
  const dashed = syntax === 'neon' && member.start < value.start && text[member.start] === '-';
  const form = appended ? 'statements' : dashed ? 'dashes' : 'commas';
  const bodyStart = appended ? value.start - appended[0].length : syntax === 'php' ? value.start : member.start;
  const valueEnd = appended ? skip(text, value.end, SEMICOLON) : value.end;
  const after = form === 'commas' ? skip(text, valueEnd, COMMA) : valueEnd;

  const start = lineStart(text, bodyStart);
  const lineEnd = skip(text, after, REST_OF_LINE);
  const ownsLines = skip(text, start, SPACES) === bodyStart && /^(?:\r?\n|$)/.test(text.slice(lineEnd, lineEnd + 2));
  return {
    form,
    bodyStart,
    bodyEnd: ownsLines && form !== 'commas' ? lineEnd : valueEnd,
    start: ownsLines ? start : bodyStart,
    end: ownsLines ? nextLine(text, lineEnd) : skip(text, after, SPACES),
    ownsLines,
    hasComma: after > valueEnd,
  };
}

/** Where the comment lines directly above a slot begin. */
export function leadOf(text: string, slot: Slot): number {
  let lead = slot.start;
  while (slot.ownsLines && lead > 0) {
    const above = lineStart(text, lead - 1);
    const line = text.slice(above, lead);
    // The last line of a pattern that spans lines can start with `#` too.
    if (skip(text, above, COMMENT_LINE) === above || /^\s*#\w*',?\s*$/.test(line)) break;
    lead = above;
  }
  return lead;
}

function blankLinesBefore(text: string, at: number): number {
  let start = at;
  while (start > 0 && text.slice(lineStart(text, start - 1), start).trim() === '') start = lineStart(text, start - 1);
  return start;
}

export interface ListChange {
  removed: ReadonlySet<number>;
  /** New bodies, by the index of the member that they go before; the list's length for its end. */
  inserted: ReadonlyMap<number, string[]>;
}

type ListStyle = Pick<Style, 'syntax' | 'eol' | 'indent' | 'spaced'>;

/** Removes and inserts members of a list that has at least one. Comments between members always stay. */
export function spliceList(text: string, members: readonly Entry[], change: ListChange, style: ListStyle): Splice[] {
  const { removed, inserted } = change;
  const slot = (index: number): Slot => slotOf(text, members[index]!, style.syntax);
  const keptFrom = (index: number, step: number): number => (removed.has(index) ? keptPast(index, step) : index);
  const keptPast = (from: number, step: number): number => {
    let index = from + step;
    while (removed.has(index)) index += step;
    return index;
  };
  const lastKept = keptFrom(members.length - 1, -1);

  const splices: Splice[] = [...removed].map((index) => {
    const own = slot(index);
    const { start, end } = own;
    if (!own.ownsLines) return { start, end, text: '' };
    if (index > lastKept) return { start: index === 0 ? start : blankLinesBefore(text, start), end, text: '' };
    // Without the blank line, a comment that is left behind would seem to be about the next member.
    return { start, end: leadOf(text, own) < start ? end : skip(text, end, BLANK_LINES), text: '' };
  });

  const atEnd: string[] = [];
  for (const [before, bodies] of [...inserted].toSorted(([a], [b]) => a - b)) {
    if (before > lastKept) for (const body of bodies) atEnd.push(body);
    else splices.push(insertBefore(text, slot(keptFrom(before, 1)), bodies, style));
  }
  if (atEnd.length === 0) return splices;
  if (lastKept >= 0) return [...splices, ...insertAfter(text, slot(lastKept), atEnd, style)];
  const first = slot(0);
  return [...splices, { start: first.start, end: first.start, text: printMembers(atEnd, first, style) }];
}

/** Members one after another, as whole lines where `like` has its lines to itself. */
export function printMembers(bodies: string[], like: Pick<Slot, 'form' | 'ownsLines'>, style: ListStyle): string {
  const comma = like.form === 'commas' ? ',' : '';
  if (!like.ownsLines) return bodies.join(`${comma} `);
  return bodies.map((body) => style.indent + body + comma + style.eol).join(style.spaced ? style.eol : '');
}

function insertBefore(text: string, next: Slot, bodies: string[], style: ListStyle): Splice {
  const at = leadOf(text, next);
  const gap = next.ownsLines ? (style.spaced ? style.eol : '') : next.form === 'commas' ? ', ' : ' ';
  return { start: at, end: at, text: printMembers(bodies, next, style) + gap };
}

function insertAfter(text: string, last: Slot, bodies: string[], style: ListStyle): Splice[] {
  const insert = (at: number, inserted: string): Splice => ({ start: at, end: at, text: inserted });
  const members = printMembers(bodies, last, style);
  if (!last.ownsLines) return [insert(last.bodyEnd, `${last.form === 'commas' ? ',' : ''} ${members}`)];
  const breaks = Number(text[last.end - 1] !== '\n') + Number(style.spaced);
  const comma = last.form === 'commas' && !last.hasComma ? [insert(last.bodyEnd, ',')] : [];
  return [...comma, insert(last.end, style.eol.repeat(breaks) + members)];
}
