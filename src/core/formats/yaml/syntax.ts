import {
  type Document,
  isScalar,
  parseAllDocuments,
  parseDocument,
  type ParsedNode,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { ProblemError } from '../../base/problem.ts';
import { type Source, type Span, textOf } from '../../files/source.ts';
import { TOO_DEEP } from '../../tree/build.ts';
import { repair } from './leniency.ts';

const MAX_REPAIRS = 50;

/** The documents' structure, with every scalar still a string. Throws a `ProblemError` at the first fault. */
export function parseStructure(source: Source): { contents: ParsedNode | null; start: number }[] {
  let { text } = source;
  if (!text.includes('\n')) text = text.replaceAll('\r', '\n');
  const directive = text.search(/^%(?!YAML |TAG )/m);
  if (directive !== -1)
    throw new ProblemError(source.problemAt(directive, 'An unquoted key cannot start with %. Put it in quotes.'));
  for (let repairs = 0; ; repairs++) {
    const documents = parse(source, text);
    const faulty = documents.find(firstError);
    if (!faulty) return documents.map(({ contents, range }) => ({ contents, start: range[0] }));
    const error = firstError(faulty)!;
    const repaired = repairs < MAX_REPAIRS ? repair(text, faulty, error) : null;
    if (repaired === null) throw new ProblemError(source.problemAt(error.pos[0], explain(error, text)));
    text = repaired;
  }
}

function firstError({ errors }: Document): YAMLError | undefined {
  return errors.find(({ message }) => !message.startsWith('Comments must'));
}

/** From the file itself where the parser may have seen a repaired copy. */
export function textOfScalar({ type, source }: Scalar.Parsed, span: Span): string {
  const written = textOf(span);
  if (!/[\r\n]/.test(written)) return type === 'PLAIN' && source.length === written.length ? written : source;
  // Indenting a quoted value changes nothing in it, and keeps a line of dashes from ending the document.
  const quoted = type?.startsWith('QUOTE') && parseDocument(written.replaceAll('\n', '\n ')).contents;
  return isScalar(quoted) ? String(quoted.value) : source;
}

function parse(source: Source, text: string) {
  try {
    return [...parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, merge: false })];
  } catch (error) {
    if (error instanceof RangeError) throw new ProblemError(source.problemAt(0, TOO_DEEP));
    throw error;
  }
}

function explain({ code, message, pos }: YAMLError, text: string): string {
  if (code === 'RESOURCE_EXHAUSTION') return TOO_DEEP;
  if (code === 'TAB_AS_INDENT') return 'YAML is indented with spaces, not tabs.';
  if (code === 'BLOCK_AS_IMPLICIT_KEY')
    return 'An unquoted value cannot hold ": ". Quote it, or check how the next line is indented.';
  if (code === 'BAD_SCALAR_START') return `An unquoted value cannot start with ${text[pos[0]]}. Put it in quotes.`;
  // Some messages go on to quote the file, which may hold a secret.
  return `Invalid YAML: ${message.replace(/: "[^]*|\n[^]*/, '')}.`;
}
