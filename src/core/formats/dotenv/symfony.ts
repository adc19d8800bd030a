import { type Problem, ProblemError } from '../../base/problem.ts';
import type { Source } from '../../files/source.ts';
import type { Environment } from '../../php/environment.ts';
import { stringNode } from '../../tree/build.ts';
import { collectFault } from './dotenv.ts';
import { Expansion } from './expansion.ts';

/** symfony/dotenv, which follows the shell: quoted and bare pieces join, and `$X` needs no braces. */
export function readSymfonyDotenv(source: Source, environment: Environment): Problem[] {
  return new Reader(source, environment).read();
}

const VARIABLE = /(?<!\\)(\\*)\$(?!\()(\{)?(_?[a-z]\w*)?(:[-=][^}]*)?(\})?/gi;

class Reader {
  readonly #source: Source;
  readonly #environment: Environment;
  readonly #problems: Problem[] = [];
  #at = 0;

  constructor(source: Source, environment: Environment) {
    this.#source = source;
    this.#environment = environment;
  }

  read(): Problem[] {
    for (;;) {
      while (this.#take(/\s+|#[^\r\n]*/y));
      if (this.#at >= this.#source.text.length) return this.#problems;
      if (!collectFault(this.#problems, () => this.#assignment())) this.#take(/[^\r\n]*/y);
    }
  }

  #assignment(): void {
    const source = this.#source;
    this.#take(/export[ \t]+(?=_?[a-zA-Z])/y);
    const start = this.#at;
    const name = this.#take(/_?[a-z]\w*/iy);
    if (!name) this.#fail('A variable name starts with a letter and holds only letters, digits and _.');
    const key = { source, start, end: this.#at };
    if (this.#sees(/[ \t]/y)) this.#fail(`No space may follow the name ${name}.`);
    if (!this.#take(/=/y)) this.#fail(`Expected = after ${name}.`);
    const span = { source, start: this.#at, end: this.#at };
    const isEmpty = this.#sees(/[ \t]*(?:[#\r\n]|$)/y);
    if (!isEmpty && this.#sees(/[ \t]/y)) this.#fail(`No space may come before the value of ${name}.`);
    const expansion = new Expansion(this.#environment, span);
    let text = '';
    while (!isEmpty && !this.#sees(/[ \t]+#|[ \t]*(?:[\r\n]|$)/y)) text += this.#piece(name, expansion);
    this.#environment.assign({ name, key, value: expansion.finish(text, this.#at) });
  }

  #piece(name: string, expansion: Expansion): string {
    const start = this.#at;
    if (this.#sees(/["']/y)) {
      const quoted = this.#quoted(name);
      if (this.#source.text[start] === "'") return quoted;
      const unescaped = quoted.replaceAll('\\"', '"').replaceAll('\\r', '\r').replaceAll('\\n', '\n');
      return this.#expand(unescaped, expansion, start);
    }
    let bare = '';
    for (let part; (part = this.#take(/\\["']|\$\([^\r\n]*\)|[^\s"'\\$]+|[\\$]|[^\S\r\n]+(?![\s#]|$)/y));) {
      bare += /^\\["']$/.test(part) ? part[1] : part;
    }
    if (bare === '') this.#at++;
    const expanded = this.#expand(bare.trimEnd(), expansion, start);
    if (expanded === bare.trimEnd() && /\s/.test(expanded))
      this.#fail(`${name} holds a space, so it needs quotes.`, start);
    return expanded;
  }

  #quoted(name: string): string {
    const { text } = this.#source;
    const quote = text[this.#at]!;
    let close = text.indexOf(quote, this.#at + 1);
    while (quote === '"' && text[close - 1] === '\\' && text[close - 2] !== '\\') close = text.indexOf('"', close + 1);
    if (close === -1) this.#fail(`The value of ${name} lacks its closing quote.`);
    const content = text.slice(this.#at + 1, close);
    this.#at = close + 1;
    return content.replace(/\r\n?/g, '\n');
  }

  #expand(text: string, expansion: Expansion, start: number): string {
    const substitute = (all: string, slashes: string, open?: string, name?: string, fallback?: string, close = '') => {
      if (slashes.length % 2 === 1) return all.slice(1);
      if (!name && !fallback && !close) return all;
      if (open && !close) this.#fail('This ${ is never closed.', start);
      const found = name ? expansion.take(name, fallback !== undefined) : '';
      if (found === undefined && !fallback) {
        const message = `A $ in this value names a variable that is not set, and leaves nothing. Single quotes keep a $.`;
        this.#problems.push(this.#source.problemAt(start, message, 'warning'));
      }
      return slashes + (found || (fallback ? this.#fallBack(name ?? '', fallback, start) : '')) + (open ? '' : close);
    };
    return text
      .replace(VARIABLE, substitute)
      .replace(/(\\?)\$\(.+\)/s, (all, escape) => {
        if (!escape) expansion.giveUp('It is the output of a shell command.');
        return all.slice(1);
      })
      .replaceAll('\\\\', '\\');
  }

  #fallBack(name: string, fallback: string, start: number): string {
    if (/['"{$]/.test(fallback)) this.#fail(`The default of ${name} may hold no quote, { or $.`, start);
    const span = { source: this.#source, start, end: this.#at };
    if (fallback[1] === '=') this.#environment.assign({ name, key: span, value: stringNode(span, fallback.slice(2)) });
    return fallback.slice(2);
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#source.text);
  }

  #take(pattern: RegExp): string {
    const start = this.#at;
    if (this.#sees(pattern)) this.#at = pattern.lastIndex;
    return this.#source.text.slice(start, this.#at);
  }

  #fail(message: string, at = this.#at): never {
    throw new ProblemError(this.#source.problemAt(at, message));
  }
}
