import { LIMITS } from '../../base/limits.ts';
import type { Source } from '../../files/source.ts';
import type { ArrayNode, EntityNode, Entry, Node, Scalar } from '../../tree/node.ts';
import { Entries } from './entries.ts';
import { KEYWORDS, readDate, readNumber } from './literals.ts';
import { COMMA, END, NeonError, NEWLINE, OPEN_PAREN, Scanner } from './scanner.ts';
import { takeString } from './strings.ts';

const CLOSING: Record<string, string> = { '[': ']', '{': '}', '(': ')' };
/** The indentation of the next line that is no blank or comment. */
const NEXT_INDENT = /\n([ \t]*)[^\s#]/g;
const RECENT_KEYS = 64;
const QUOTE_HINT = 'Put the value in quotes if this is part of it.';

/** Reads a document in one pass, straight from the characters. Throws a `NeonError` at the first fault. */
export class Grammar {
  /** Where a list item is first continued with a tab, which only nette/neon 3.4 accepts. */
  tabbedItem: number | undefined;
  readonly #source: Source;
  readonly #scanner: Scanner;
  readonly #recentKeys = Array.from({ length: RECENT_KEYS }, () => '');
  readonly #isVersion34: boolean;
  #depth = 0;

  /** `text` is that of `source` without stray carriage returns. */
  constructor(source: Source, text: string, isVersion34 = false) {
    this.#isVersion34 = isVersion34;
    this.#source = source;
    this.#scanner = new Scanner(text);
  }

  document(): Node {
    const scanner = this.#scanner;
    scanner.skipLines();
    const root = this.#block(scanner.indentation(), false);
    scanner.skipLines();
    if (!scanner.at(END)) throw scanner.unexpected();
    return root;
  }

  /** The keys and bullets at one indentation, or a lone value. */
  #block(indent: string, onlyBullets: boolean): Node {
    const scanner = this.#scanner;
    const start = scanner.position;
    if (scanner.at(END)) return this.#nothing();
    let key = scanner.atBullet() ? null : this.#value();
    if (key && !scanner.atAssignment()) return key;

    this.#descend(start);
    const entries = new Entries();
    let value: Node;
    for (;;) {
      const itemStart = scanner.position;
      const claimed = key ? entries.claim(key) : 0;
      scanner.advance();
      value = this.#itemValue(indent, key !== null);
      if (key) entries.set(claimed, key, value);
      else entries.append(itemStart, value);

      scanner.skipLines();
      const deeper = scanner.at(END) ? -1 : scanner.compareIndentation(indent);
      if (deeper > 0) throw new NeonError(scanner.position, 'Bad indentation: this line lines up with no open block.');
      if (deeper < 0 || (onlyBullets && !scanner.atBullet())) break;
      key = scanner.atBullet() ? null : this.#value();
      if (key && !scanner.atAssignment()) throw scanner.unexpected('A line here needs "key:" or a leading "- ".');
    }
    this.#depth--;
    return this.#array(start, value.end, entries.finish());
  }

  /** What follows the dash or the colon of a block's item. */
  #itemValue(indent: string, hasKey: boolean): Node {
    const scanner = this.#scanner;
    if (scanner.at(NEWLINE)) {
      scanner.skipLines();
      const deeper = scanner.compareIndentation(indent);
      if (deeper > 0) return this.#block(scanner.indentation(), false);
      return deeper === 0 && hasKey && scanner.atBullet() ? this.#block(indent, true) : this.#nothing();
    }
    if (!hasKey) return this.#block(this.#indentAfterDash(indent), false);
    if (scanner.at(END)) return this.#nothing();
    const value = this.#value();
    if (!scanner.at(NEWLINE) && !scanner.at(END)) throw scanner.unexpected(QUOTE_HINT);
    return value;
  }

  /** The lines that continue `- key:` have two more spaces than the dash, or a tab more if a tab follows it. */
  #indentAfterDash(indent: string): string {
    const { text, lastEnd, position } = this.#scanner;
    if (text[lastEnd] !== '\t' && !this.#isVersion34) return `${indent}  `;
    NEXT_INDENT.lastIndex = position;
    if (!NEXT_INDENT.exec(text)?.[1]?.startsWith(`${indent}\t`)) return `${indent}  `;
    this.tabbedItem ??= position;
    return `${indent}\t`;
  }

  #value(): Node {
    const scanner = this.#scanner;
    const start = scanner.position;
    let node: Node;
    if (scanner.atQuote()) node = this.#scalar(start, 'string', takeString(scanner));
    else if (scanner.atLiteral()) node = this.#literal(true);
    else node = this.#inline();
    return scanner.at(OPEN_PAREN) ? this.#chain(node) : node;
  }

  #literal(mayBeKey: boolean): Node {
    const scanner = this.#scanner;
    const { position: start, code: first } = scanner;
    const text = scanner.text.slice(start, scanner.literalEnd());
    scanner.advance(start + text.length);
    // Digits, signs and the point all come before the colon in ASCII.
    const mayBeNumber = first < 0x3a;
    const number = mayBeNumber && readNumber(text);
    if (number) return this.#scalar(start, number.type, number.value);
    if (mayBeKey && scanner.atAssignment()) return this.#key(start, text);
    const keyword = text.length <= 5 ? KEYWORDS.get(text) : undefined;
    if (keyword !== undefined) return this.#scalar(start, keyword === null ? 'null' : 'bool', keyword);
    const date = mayBeNumber && readDate(text, start);
    if (!date) return this.#scalar(start, 'string', text);
    return { kind: 'opaque', className: 'DateTimeImmutable', date, source: this.#source, start, end: scanner.lastEnd };
  }

  /** `Name(arguments)`, or several of them in a row, which make the entity `!!chain`. */
  #chain(firstName: Node): Node {
    const scanner = this.#scanner;
    const { start } = firstName;
    const first = this.#entity(firstName, this.#inline());
    if (!scanner.atLiteral()) return first;
    const links = new Entries();
    links.append(start, first);
    for (let open = true; open && scanner.atLiteral();) {
      const name = this.#literal(false);
      open = scanner.at(OPEN_PAREN);
      links.append(name.start, this.#entity(name, open ? this.#inline() : this.#array(name.end, name.end, [])));
    }
    const name = { ...this.#scalar(start, 'string', '!!chain'), end: start };
    return this.#entity(name, this.#array(start, scanner.lastEnd, links.finish()));
  }

  /** Items between brackets of any kind, parted by commas or line ends. */
  #inline(): ArrayNode {
    const scanner = this.#scanner;
    const start = scanner.position;
    const closer = CLOSING[scanner.text.charAt(start)];
    if (!closer) throw scanner.unexpected(scanner.at(END) ? undefined : QUOTE_HINT);
    const close = closer.charCodeAt(0);
    const atItemEnd = () => scanner.at(COMMA) || scanner.at(NEWLINE) || scanner.at(close);
    this.#descend(start);
    const entries = new Entries();
    scanner.advance();
    for (scanner.skipLines(); !scanner.at(close); scanner.skipLines()) {
      if (scanner.at(END)) throw new NeonError(start, `This bracket is never closed: a ${closer} is missing.`);
      if (scanner.atBullet()) throw scanner.unexpected('Items between brackets have no dash.');
      const first = this.#value();
      if (scanner.atAssignment()) {
        const key = entries.claim(first);
        scanner.advance();
        entries.set(key, first, atItemEnd() ? this.#nothing() : this.#value());
      } else {
        entries.append(first.start, first);
      }
      if (scanner.at(COMMA)) scanner.advance();
      else if (!atItemEnd() && !scanner.at(END)) throw scanner.unexpected(`A comma or ${closer} is expected.`);
    }
    scanner.advance();
    this.#depth--;
    return this.#array(start, scanner.lastEnd, entries.finish());
  }

  #descend(offset: number): void {
    if (++this.#depth > LIMITS.nesting)
      throw new NeonError(offset, `Nesting is over the limit of ${LIMITS.nesting} levels.`);
  }

  #nothing(): Node {
    return this.#scalar(this.#scanner.lastEnd, 'null', null);
  }

  #scalar(start: number, type: Scalar['type'], value: Scalar['value']): Node {
    return { kind: 'scalar', type, value, source: this.#source, start, end: this.#scanner.lastEnd } as Node;
  }

  /**
   * A baseline repeats a few keys, which are kept once. The node is dropped at once, so it is not made where values
   * are: V8 then sees that those all survive, and stops copying them from one generation to the next.
   */
  #key(start: number, text: string): Node {
    const slot = (text.charCodeAt(0) + text.length * 8) % RECENT_KEYS;
    if (this.#recentKeys[slot] !== text) this.#recentKeys[slot] = text;
    return {
      kind: 'scalar',
      type: 'string',
      value: this.#recentKeys[slot],
      source: this.#source,
      start,
      end: this.#scanner.lastEnd,
    };
  }

  #array(start: number, end: number, entries: Entry[]): ArrayNode {
    return { kind: 'array', entries, source: this.#source, start, end };
  }

  #entity(name: Node, values: ArrayNode): EntityNode {
    return { kind: 'entity', name, arguments: values, source: this.#source, start: name.start, end: values.end };
  }
}
