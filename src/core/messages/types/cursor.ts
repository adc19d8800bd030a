import { codeAt, isSpace, matchEnd } from '../characters.ts';
import type { TypeNode } from './tree.ts';

type Grammar = (cursor: Cursor) => TypeNode | null;

/** A place in the text of a type. */
export class Cursor {
  readonly text: string;
  at: number;
  /** How many brackets are open. Outside all of them a space ends the type, since prose may follow. */
  open = 0;
  depth = 0;
  /** What `open` was where the template bound being read began; -1 outside any. */
  boundOpenedAt = -1;
  /** Where reading got furthest before it failed. */
  failedAt = 0;
  tooDeep = false;
  readonly #grammar: Grammar;

  constructor(text: string, at: number, grammar: Grammar) {
    this.text = text;
    this.at = at;
    this.#grammar = grammar;
  }

  /** The type that starts here, for the parts of the grammar that hold other types. */
  readType(): TypeNode | null {
    return this.#grammar(this);
  }

  get code(): number {
    return codeAt(this.text, this.at);
  }

  skipSpace(): void {
    if (this.open > 0) while (isSpace(this.code)) this.at++;
  }

  /** Goes past `token` if it is next, with nothing between. */
  takeAdjacent(token: string): boolean {
    if (this.code !== token.charCodeAt(0) || !this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }

  take(token: string): boolean {
    const before = this.at;
    this.skipSpace();
    if (this.takeAdjacent(token)) return true;
    this.at = before;
    return false;
  }

  /** The text that a sticky pattern matches here, or `''`. */
  match(pattern: RegExp): string {
    return this.takeUpTo(matchEnd(pattern, this.text, this.at));
  }

  takeUpTo(end: number): string {
    const taken = this.text.slice(this.at, end);
    this.at = end;
    return taken;
  }

  fail(): null {
    this.failedAt = Math.max(this.failedAt, this.at);
    return null;
  }

  /** What `read` finds, with the cursor put back at `from` if it finds nothing. */
  attempt<T>(from: number, read: (cursor: Cursor) => T | null): T | null {
    const { open } = this;
    const found = read(this);
    if (found === null) {
      this.at = from;
      this.open = open;
    }
    return found;
  }

  /** Items between commas, from after an opening bracket to past `close`. */
  list<T>(close: string, read: (cursor: Cursor) => T | null): T[] | null {
    const items: T[] = [];
    this.open++;
    while (!this.take(close)) {
      this.skipSpace();
      const item = read(this);
      if (item === null) return null;
      items.push(item);
      if (this.take(',')) continue;
      if (this.take(close)) break;
      return this.fail();
    }
    this.open--;
    return items;
  }
}
