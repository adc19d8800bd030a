import { type Span, textOf } from '../files/source.ts';
import type { Node, Via } from '../tree/node.ts';

/** A value that is rebuilt in a long loop keeps only its nearest hops inside PHP. */
const MAX_LITERALS = 24;

function onSameLine(a: Span, b: Span): boolean {
  if (a.source !== b.source) return false;
  return a.start === b.start || a.source.positionAt(a.start).line === b.source.positionAt(b.start).line;
}

function distinct(places: Via[]): Via[] {
  if (places.length < 2) return places;
  const byPlace = new Map(
    places.map((via) => [`${via.kind} ${via.name} ${via.span?.source.path} ${via.span?.start}`, via]),
  );
  let literals = 0;
  return [...byPlace.values()].filter(({ kind }) => kind !== 'literal' || ++literals <= MAX_LITERALS);
}

/** `$host`, `CACHE_TTL`, or '' for an expression that is no plain name. */
function nameAt(span: Span): string {
  return span.end - span.start < 80 && /^\$?[A-Za-z_\\][\w\\:]*$/.test(textOf(span)) ? textOf(span) : '';
}

/** The places that a value at `span` came through, if it was made from `inputs`. */
export function viaOf(span: Span, inputs: readonly Node[]): Via[] {
  const places: Via[] = [];
  for (const input of inputs) {
    const { source, start, end } = input;
    if (!onSameLine(input, span)) places.push({ kind: 'literal', name: nameAt(span), span: { source, start, end } });
    if (input.via) places.push(...input.via);
  }
  return distinct(places);
}

/** The variables and references behind values that steered a result without being part of it. */
export function influenceOf(inputs: readonly Node[]): Via[] {
  return distinct(inputs.flatMap((input) => input.via?.filter(({ kind }) => kind !== 'literal') ?? []));
}

export function withVia<T extends Node>(node: T, more: readonly Via[] | undefined): T {
  return more?.length ? { ...node, via: distinct([...(node.via ?? []), ...more]) } : node;
}

/** The same value, standing at `span` and remembering where it stood before. */
export function standAt<T extends Node>(span: Span, node: T): T {
  const via = viaOf(span, [node]);
  return { ...node, source: span.source, start: span.start, end: span.end, ...(via.length > 0 && { via }) };
}
