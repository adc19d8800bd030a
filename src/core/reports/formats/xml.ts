import { Parser } from 'htmlparser2';
import { CUT_AT_END, CUT_AT_START, type Findings } from '../reader.ts';

export interface XmlVisitor {
  open: (name: string, attributes: Record<string, string>) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

interface XmlShape {
  root: RegExp;
  /** What starts an item, for a text whose start is lost. */
  item: RegExp;
  end: RegExp;
}

/**
 * Visits a report's elements and notes what lies around it. The parser is a forgiving one, which reads a document that
 * breaks off, and keeps the line breaks that PHPStan writes in attributes.
 */
export function visitXml(text: string, shape: XmlShape, visitor: XmlVisitor, found: Findings): void {
  const root = text.search(shape.root);
  const start = root === -1 ? text.search(shape.item) : root;
  const last = [...text.matchAll(shape.end)].at(-1);
  const end = last ? last.index + last[0].length : text.length;
  const handler = { onopentag: visitor.open, ontext: visitor.text, onclosetag: visitor.close };
  const parser = new Parser(handler, { xmlMode: true });
  // Never ended, so that an element which the text leaves open is never closed.
  parser.write(text.slice(start, end));
  if (root === -1) found.cut = CUT_AT_START;
  else if (!last) found.cut = CUT_AT_END;
  const before = root === -1 ? '' : text.slice(0, start).replace(/<\?xml[^>]*>/, '');
  found.noise = `${before}\n${text.slice(end)}`.split('\n');
}
