import type { Source, Span } from '../../files/source.ts';
import { ArrayBuilder, bool, decodeWith, NULL, scalarNode } from '../../tree/build.ts';
import type { ArrayNode, Decoded, Node, Scalar } from '../../tree/node.ts';
import { Environment } from '../environment.ts';
import type { Token } from './scanner.ts';
import { ValueReader } from './values.ts';

export interface IniOptions {
  /** `INI_SCANNER_TYPED`, the default, or `INI_SCANNER_NORMAL`, where every value is a string. */
  scanner?: 'typed' | 'normal';
  /** Supplies `${NAME}`. */
  environment?: Environment;
}

/** As PHP 8.2's `parse_ini_file` reads it, with sections. */
export function decodeIni(source: Source, options: IniOptions = {}): Decoded {
  return decodeWith((warnings) => {
    const reader = new ValueReader(
      source,
      options.environment ?? new Environment(),
      warnings,
      options.scanner !== 'normal',
    );
    return new Parser(source, reader).parse();
  });
}

/** An array that later lines may still add to. */
interface Group {
  items: ArrayBuilder;
  node: ArrayNode;
}

class Parser {
  readonly #source: Source;
  readonly #reader: ValueReader;
  readonly #groups = new Map<Node, Group>();
  readonly #root: Group;
  #section: Group;

  constructor(source: Source, reader: ValueReader) {
    this.#source = source;
    this.#reader = reader;
    this.#root = this.#section = this.#open({ source, start: 0, end: source.text.length });
  }

  parse(): Node {
    const reader = this.#reader;
    for (let token; (token = reader.next('statement')).type !== 'end';) {
      if (token.type === '[') this.#startSection(token);
      else if (token.type === 'label') this.#entry(token);
      else if (token.type === 'label[') this.#item(token);
      else if (token.type === 'true' || token.type === 'false' || token.type === 'null')
        reader.fail(token.start, `"${token.text.trim()}" is a reserved word and cannot be a key.`);
      else if (token.type !== 'line-end' && token.text !== '\t')
        reader.fail(token.start, `Unexpected "${token.text.trim()}" in a key. Comments start with a semicolon.`);
    }
    for (const { items, node } of this.#groups.values()) node.entries = items.build(node).entries;
    return this.#root.node;
  }

  #open(span: Span): Group {
    const items = new ArrayBuilder();
    const group = { items, node: items.build(span) };
    this.#groups.set(group.node, group);
    return group;
  }

  #bracketed(opening: Token, withConstants: boolean): string {
    const { text } = this.#reader.pieces('brackets', { withConstants });
    if (this.#reader.next('brackets').type !== ']') this.#reader.fail(opening.start, 'This [ is never closed.');
    return text;
  }

  #startSection(opening: Token): void {
    const name = this.#bracketed(opening, false);
    const span = { source: this.#source, start: opening.start, end: this.#reader.at };
    if (this.#root.items.get(name))
      this.#reader.warn(span.start, `[${name}] replaces the earlier one of that name whole; they are not merged.`);
    this.#section = this.#open(span);
    this.#root.items.set(name, this.#section.node, span.start, span.end);
  }

  #entry(label: Token): void {
    // PHP passes over a name without a value, and with it most lines that start with #.
    if (this.#reader.peek('statement').type !== '=') return;
    const { name, start, end } = keyOf(label.text, label.start);
    if (name.startsWith('#'))
      this.#reader.warn(start, `# starts no comment in INI, so "${name}" is a key. Use ; instead.`);
    this.#section.items.set(name, this.#value(), start, end);
  }

  #item(label: Token): void {
    const { name, start, end } = keyOf(label.text.slice(0, label.text.lastIndexOf('[')), label.start);
    const offset = this.#bracketed(label, true);
    const keyEnd = this.#reader.at;
    if (this.#reader.peek('statement').type !== '=')
      this.#reader.fail(keyEnd, name === '' ? 'A section may not be indented with spaces.' : 'Expected = after ].');
    const value = this.#value();
    const existing = this.#section.items.get(name);
    let group = existing && this.#groups.get(existing);
    if (!group) {
      group = this.#open({ source: this.#source, start, end: value.end });
      this.#section.items.set(name, group.node, start, end);
    }
    if (offset === '') group.items.push(value, start);
    else group.items.set(offset, value, start, keyEnd);
  }

  #value(): Node {
    const reader = this.#reader;
    const start = reader.next('statement').end;
    reader.via = [];
    const scalar = this.#scalar();
    const end = start + this.#source.text.slice(start, reader.at).trimEnd().length;
    const after = reader.next('value');
    if (after.text === "'" && this.#source.text[after.end] !== "'") {
      if (after.start === start) reader.fail(start, 'This quote is never closed.');
      reader.warn(
        after.start,
        'PHP silently stops reading the file at this apostrophe. Put the value in double quotes.',
      );
      reader.at = this.#source.text.length;
    }
    if (after.type !== 'line-end' && after.type !== 'end' && after.type !== 'stray') reader.unexpected(after);
    return scalarNode({ source: this.#source, start, end }, scalar, reader.via);
  }

  #scalar(): Scalar {
    const { type } = this.#reader.peek('value');
    if (type === 'line-end' || type === 'end' || type === 'stray') return { type: 'string', value: '' };
    if (type !== 'true' && type !== 'false' && type !== 'null') {
      const { text, number } = this.#reader.expression();
      return number ?? { type: 'string', value: text };
    }
    this.#reader.next('value');
    if (this.#reader.isTyped) return type === 'null' ? NULL : bool(type === 'true');
    return { type: 'string', value: type === 'true' ? '1' : '' };
  }
}

function keyOf(written: string, at: number): { name: string; start: number; end: number } {
  const name = written.trim();
  const start = at + written.indexOf(name);
  return { name, start, end: start + name.length };
}
