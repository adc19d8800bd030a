import { type Part, partsOf } from './parts.ts';
import { foldedLengths } from './short-names.ts';
import { classesIn, type MessageSymbol, symbolOfPart } from './symbols.ts';
import { layOut } from './types/layout.ts';
import { childrenOf, type Range, type TypeNode } from './types/tree.ts';
import { parse, type WordType } from './words.ts';

/** `folded` is a namespace that is there to be copied but not seen. `code` is the rest of a type: brackets and keys. */
export type Ink = 'prose' | 'code' | 'name' | 'member' | 'variable' | 'keyword' | 'literal' | 'tag' | 'folded';

/** A run of text that is drawn one way. Together, a message's pieces spell it exactly. */
export interface Piece {
  text: string;
  start: number;
  ink: Ink;
  /** The same object for all the pieces of one mention. */
  symbol: MessageSymbol | null;
  /** Set if a new line starts before the piece. */
  indent: number | null;
  marked: boolean;
}

export interface Drawing {
  /** Columns that a type may take before it is laid out over lines. Unlimited unless given. */
  width?: number;
  /** Draws only this type of the message, folding its names as in the whole. */
  only?: TypeNode;
  marks?: readonly Range[];
}

const WORD_INKS: Partial<Record<WordType, Ink>> = {
  doc_tag: 'tag',
  variable_name: 'variable',
  property_name: 'variable',
  method_name: 'member',
  static_keyword: 'keyword',
  double_quoted_string: 'literal',
};

export function piecesOf(message: string, { width = Infinity, only, marks = [] }: Drawing = {}): Piece[] {
  const parts = partsOf(message);
  const { inks, symbols } = paint(message, parts);
  const indents =
    width < message.length ? indentsOf(only ? [only] : parts.flatMap((part) => part.type ?? []), inks, width) : null;
  const marked = new Uint8Array(marks.length > 0 ? message.length : 0);
  for (const { start, end } of marks) marked.fill(1, start, end);

  const pieces: Piece[] = [];
  const { start: first, end: last } = only ?? { start: 0, end: message.length };
  for (let start = first, at = first + 1; at <= last; at++) {
    const goesOn = inks[at] === inks[start] && symbols[at] === symbols[start] && marked[at] === marked[start];
    if (at < last && goesOn && !indents?.has(at)) continue;
    const indent = start === first ? null : (indents?.get(start) ?? null);
    pieces.push({
      text: message.slice(start, at),
      start,
      ink: inks[start]!,
      symbol: symbols[start]!,
      indent,
      marked: marked[start] === 1,
    });
    start = at;
  }
  return pieces;
}

/** The ink and the symbol of each character. */
function paint(message: string, parts: readonly Part[]) {
  const inks = Array<Ink>(message.length).fill('prose');
  const symbols = Array<MessageSymbol | null>(message.length).fill(null);
  const names: Range[] = [];

  for (const { type, value, location } of parse(message)) {
    // To parse(), the "call" of "method call" is a method's name too.
    const ink = type === 'method_name' && !value.endsWith(')') ? undefined : WORD_INKS[type];
    if (ink) inks.fill(ink, location.startColumn, location.endColumn);
  }
  for (const part of parts) {
    const { kind, start, end, type } = part;
    if (kind === 'reason') inks.fill('prose', start, end);
    if (kind === 'detail' || kind === 'reason') continue;
    inks.fill(kind === 'variable' || kind === 'property' ? 'variable' : 'member', start, end);
    symbols.fill(symbolOfPart(message, part), start, end);
    if (!type) {
      names.push(part);
      continue;
    }
    inks.fill('code', start, kind === 'type' ? end : type.end + '::'.length);
    paintType(type, inks);
    for (const mention of classesIn(type)) {
      inks.fill('name', mention.start, mention.end);
      symbols.fill({ kind: 'class', text: mention.name }, mention.start, mention.end);
      names.push(mention);
    }
  }

  const texts = names.map(({ start, end }) => message.slice(start, end));
  const folded = foldedLengths(texts);
  names.forEach(({ start }, index) => inks.fill('folded', start, start + folded.get(texts[index]!)!));
  return { inks, symbols };
}

function paintType(node: TypeNode, inks: Ink[]): void {
  if (node.kind === 'literal') inks.fill('literal', node.start, node.end);
  else if (node.kind === 'constant') inks.fill('member', node.end - node.name.length, node.end);
  else if (node.kind === 'range') inks.fill('keyword', node.start, node.end);
  else if ('name' in node) inks.fill('keyword', node.start, node.start + node.name.length);
  for (const child of childrenOf(node)) paintType(child, inks);
}

/** The indent of each line that starts inside the message, by offset. A type that needs several starts on a new one. */
function indentsOf(types: TypeNode[], inks: Ink[], width: number): Map<number, number> {
  const columns = [0];
  for (const ink of inks) columns.push(columns.at(-1)! + (ink === 'folded' ? 0 : 1));
  const indents = new Map<number, number>();
  for (const type of types) {
    const breaks = layOut(type, width, (start, end) => columns[end]! - columns[start]!);
    if (breaks.length > 0) indents.set(type.start, 0);
    for (const { offset, indent } of breaks) indents.set(offset, indent);
  }
  return indents;
}
