import { findings, type Findings, toLine } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { visitXml, type XmlVisitor } from './xml.ts';

const SHAPE = { root: /<phpcs[\s>/]/, item: /<(?:file|error|warning) /, end: /<\/phpcs>|<phpcs[^<>]*\/>/g };

export function read(text: string): Findings {
  const found = findings('phpcs-xml', []);
  let file: string | null = null;
  let current: FoundError | null = null;
  const visitor: XmlVisitor = {
    open(name, { name: path, line, source }) {
      if (name === 'file') file = path ?? null;
      if (name !== 'error' && name !== 'warning') return;
      current = { file, line: toLine(line), message: '', identifier: source ?? null, warning: name === 'warning' };
    },
    text(piece) {
      if (current) current.message += piece;
    },
    close() {
      if (current) found.errors.push(current);
      current = null;
    },
  };
  visitXml(text, SHAPE, visitor, found);
  return found;
}
