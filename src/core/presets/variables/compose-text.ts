// How Docker Compose reads text: its `${NAME:-default}` forms, and its own dialect of .env files.
import { LIMITS } from '../../base/limits.ts';
import type { Source, Span } from '../../files/source.ts';
import type { Assignment } from '../../php/environment.ts';
import { unknownAt } from '../../php/values.ts';
import { stringNode } from '../../tree/build.ts';
import { type Node, stringOf, type Via } from '../../tree/node.ts';

/** The value that Compose knows for a name. */
export type Lookup = (name: string) => Node | undefined;

const REFERENCE = /\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(:?[-+?])?)/g;
const MAX_NESTING = 16;

/** A text with its variables filled in. One that is not set is empty, as in a shell that has none. */
export function interpolate(written: string, span: Span, lookUp: Lookup): Node {
  const via = new Map<string, Via>();
  let unknown: string | undefined;

  function valueOf(name: string, operator: string, rest: () => string): string {
    const node = lookUp(name);
    if (node) via.set(name, { kind: 'variable', name, span: node });
    if (node?.kind === 'unknown') unknown = node.reason;
    const text = stringOf(node);
    const isSet = operator.startsWith(':') ? Boolean(text) : text !== undefined;
    if (operator.endsWith('+')) return isSet ? rest() : '';
    if (!isSet && operator.endsWith('?')) unknown = `Compose needs ${name} from the shell.`;
    return !isSet && operator.endsWith('-') ? rest() : (text ?? '');
  }

  function expand(text: string, depth: number): string {
    let result = '';
    let done = 0;
    for (const { index, 0: found, 1: bare, 2: braced, 3: operator = '' } of text.matchAll(REFERENCE)) {
      if (index < done) continue;
      const start = index + found.length;
      const end = braced ? closingBrace(text, start) : start;
      if (end === -1 || depth > MAX_NESTING || result.length > LIMITS.expandedNodes) {
        unknown = 'Its variables are not closed, or expand too far.';
        return '';
      }
      const name = bare ?? braced;
      result += text.slice(done, index);
      result += name ? valueOf(name, operator, () => expand(text.slice(start, end), depth + 1)) : '$';
      done = braced ? end + 1 : end;
    }
    return result + text.slice(done);
  }

  const text = expand(written, 0);
  return unknown ? unknownAt(span, unknown) : stringNode(span, text, via.size > 0 ? [...via.values()] : undefined);
}

function closingBrace(text: string, from: number): number {
  for (let at = from, open = 1; at < text.length; at++) {
    if (text[at] === '{') open++;
    else if (text[at] === '}' && --open === 0) return at;
  }
  return -1;
}

const LINE = /^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*[=:][ \t]*('[^']*'|"(?:[^"\\]|\\[^])*"|.*)/dgm;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', $: '$$', '"': '"', '\\': '\\' };

/** The variables of an `env_file`. `outer` beats the file's own earlier lines in references. */
export function readComposeEnvFile(source: Source, outer: Lookup = () => undefined): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  const lookUp: Lookup = (name) => outer(name) ?? assignments.get(name)?.value;
  for (const { 1: name = '', 2: rest = '', indices } of source.text.matchAll(LINE)) {
    const [keyStart = 0, keyEnd = 0] = indices?.[1] ?? [];
    const [start = 0] = indices?.[2] ?? [];
    const quote = /^(['"])[^]*\1$/.exec(rest)?.[1];
    const written = quote ? rest : rest.replace(/ #.*/, '').trimEnd();
    const span = { source, start, end: start + written.length };
    const inner = quote ? written.slice(1, -1).replaceAll('\r\n', '\n') : written;
    const text = quote === '"' ? inner.replace(/\\(.)/g, (escape, letter: string) => ESCAPES[letter] ?? escape) : inner;
    const value = quote === "'" ? stringNode(span, text) : interpolate(text, span, lookUp);
    assignments.set(name, { name, key: { source, start: keyStart, end: keyEnd }, value });
  }
  return assignments;
}
