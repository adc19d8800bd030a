import { parseXml, XmlElement as ParsedElement, XmlComment, XmlError, XmlText } from '@rgrove/parse-xml';
import { LIMITS } from '../base/limits.ts';
import { type Problem, ProblemError } from '../base/problem.ts';
import type { Source, Span } from '../files/source.ts';

/** The span is that of the value, quotes included. */
export interface XmlAttribute extends Span {
  name: string;
  nameStart: number;
  value: string;
}

export interface XmlElement extends Span {
  name: string;
  attributes: XmlAttribute[];
  children: XmlElement[];
  comments: Span[];
  /** The element's own text and CDATA, joined and not trimmed. */
  text: string;
  /** From the first to the last piece of text that is not blank; the whole element if there is none. */
  textSpan: Span;
  /** What the first child that is no element or blank is, if it comes before every element. */
  opensWith: 'text' | 'cdata' | null;
}

export interface XmlDocument {
  root: XmlElement | null;
  problems: Problem[];
}

const TOO_DEEP = `Elements are nested more than ${LIMITS.nesting} deep.`;

/** The element tree. Every library turns it into values in a way of its own. */
export function readXml(source: Source): XmlDocument {
  try {
    const { root } = parseXml(source.text, { includeOffsets: true, preserveCdata: true, preserveComments: true });
    return { root: locate(source, root!, 1), problems: [] };
  } catch (error) {
    return { root: null, problems: [toProblem(source, error)] };
  }
}

export function attributeOf(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

function toProblem(source: Source, error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  // The library recurses, so far too deep a document exhausts the stack before we can count its depth.
  if (!(error instanceof XmlError)) return source.problemAt(0, TOO_DEEP);
  const offset = Array.from(source.text.slice(0, error.pos * 2))
    .slice(0, error.pos)
    .join('').length;
  return source.problemAt(offset, `Invalid XML: ${error.message.replace(/ \(line \d+, column \d+\)\n[^]*/, '')}.`);
}

function locate(source: Source, element: ParsedElement, depth: number): XmlElement {
  const { name, start } = element;
  // The library gives Infinity for the very end of a text that has astral characters.
  const end = Math.min(element.end, source.text.length);
  if (depth > LIMITS.nesting) throw new ProblemError(source.problemAt(start, TOO_DEEP));
  const texts = element.children.filter((child) => child instanceof XmlText);
  const filled = texts.filter((piece) => piece.text.trim() !== '');
  const children = element.children.filter((child) => child instanceof ParsedElement);
  const first = filled[0];
  const isTextFirst = first !== undefined && first.start < (children[0]?.start ?? end);
  return {
    source,
    start,
    end,
    name,
    attributes: locateAttributes(source, element),
    children: children.map((child) => locate(source, child, depth + 1)),
    comments: element.children
      .filter((child) => child instanceof XmlComment)
      .map((comment) => ({ source, start: comment.start, end: comment.end })),
    text: texts.map((piece) => piece.text).join(''),
    textSpan: first ? trimmed(source, first.start, filled.at(-1)!.end) : { source, start, end },
    opensWith: isTextFirst ? (first.type === 'cdata' ? 'cdata' : 'text') : null,
  };
}

function trimmed(source: Source, start: number, end: number): Span {
  const text = source.text.slice(start, end);
  return { source, start: end - text.trimStart().length, end: start + text.trimEnd().length };
}

/** The library gives no places for attributes; the tag is known to be well formed by now. */
function locateAttributes(source: Source, element: ParsedElement): XmlAttribute[] {
  const attribute = /(\s+)([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')/y;
  attribute.lastIndex = element.start + 1 + element.name.length;
  const attributes: XmlAttribute[] = [];
  for (let match; (match = attribute.exec(source.text));) {
    const name = match[2]!;
    const end = attribute.lastIndex;
    const nameStart = match.index + match[1]!.length;
    attributes.push({ source, start: end - match[3]!.length, end, name, nameStart, value: element.attributes[name]! });
  }
  return attributes;
}
