import type { Source } from '../files/source.ts';

/** A named class, function, method, property, constant or enum case. */
export interface Declaration {
  /** `Order`, `Order::total()`, `Order::$items`, `slugify()`. */
  name: string;
  /** From its docblock or attributes to its last brace or semicolon. */
  firstLine: number;
  lastLine: number;
  docComment: string | null;
}

// Tokens are enough, and unlike a parser they do not give up on a syntax error or on next year's PHP.
export const TOKEN = new RegExp(
  [
    /\/\*[^]*?(?:\*\/|$)/,
    /(?:\/\/|#(?!\[))[^\r\n]*?(?=[\r\n]|\?>|$)/,
    /'[^'\\]*(?:\\[^][^'\\]*)*'?|"[^"\\]*(?:\\[^][^"\\]*)*"?/,
    /<<<[ \t]*['"]?(?<label>\w+)['"]?(?=[\r\n])[^]*?(?:[\r\n][ \t]*\k<label>\b|$)/,
    /\?>[^]*?(?:<\?(?:php|=)?|$)/,
    /\$?[\w\\\x80-\uffff]+|::|->|\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const NAME = /^[a-z_\x80-\uffff][\w\x80-\uffff]*$/i;

export interface Token {
  text: string;
  start: number;
  docComment: string | null;
}

/** What lies between one pair of brackets. */
interface Scope {
  /** Set in a class's body. */
  className: string | null;
  /** The first token of the statement being read. */
  statement: Token | null;
  declaring: { name: string; isClass: boolean } | null;
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let doc: RegExpExecArray | null = null;
  TOKEN.lastIndex = Math.max(0, text.indexOf('<?'));
  for (let found; (found = TOKEN.exec(text));) {
    if (/^\/\*\*\s/.test(found[0])) doc = found;
    if (/^\/[/*]/.test(found[0]) || (found[0][0] === '#' && text[found.index + 1] !== '[')) continue;
    // The opening tag ends a statement, so that a docblock after it starts one.
    const isTag = found[0].startsWith('?>') || text.endsWith('<?php', TOKEN.lastIndex);
    tokens.push({ text: isTag ? ';' : found[0], start: doc?.index ?? found.index, docComment: doc?.[0] ?? null });
    doc = null;
  }
  return tokens;
}

/** A file's declarations, each after those inside it. */
export function declarationsOf(source: Source): Declaration[] {
  const tokens = tokensOf(source.text);
  const declarations: Declaration[] = [];
  const scopes: Scope[] = [{ className: null, statement: null, declaring: null }];

  function endStatement(scope: Scope, end: number): void {
    const { statement, declaring } = scope;
    if (statement && declaring) {
      const [firstLine, lastLine] = [source.positionAt(statement.start).line, source.positionAt(end).line];
      declarations.push({ name: declaring.name, firstLine, lastLine, docComment: statement.docComment });
    }
    scope.statement = scope.declaring = null;
  }

  for (const [index, token] of tokens.entries()) {
    const scope = scopes.at(-1)!;
    scope.statement ??= token;
    // A docblock may also follow the attributes.
    if (token.docComment && !scope.declaring) scope.statement = { ...scope.statement, docComment: token.docComment };
    if (token.text === ';') {
      endStatement(scope, token.start);
    } else if (/^[{([]$/.test(token.text)) {
      const className = token.text === '{' && scope.declaring?.isClass ? scope.declaring.name : null;
      scopes.push({ className, statement: null, declaring: null });
    } else if (/^[})\]]$/.test(token.text)) {
      if (scopes.length > 1) scopes.pop();
      if (token.text === '}') endStatement(scopes.at(-1)!, token.start);
    } else {
      scope.declaring ??= declaredAt(tokens, index, scope.className);
    }
  }
  for (const scope of scopes.toReversed()) endStatement(scope, source.text.length);
  return declarations;
}

/** What the token at `index` declares. `className` is set directly inside a class's body. */
export function declaredAt(tokens: Token[], index: number, className: string | null): Scope['declaring'] {
  const at = (offset: number) => tokens[index + offset]?.text ?? '';
  const [previous, word] = [at(-1).toLowerCase(), at(0).toLowerCase()];
  const member = (name: string) => ({ name: className ? `${className}::${name}` : name, isClass: false });
  if (previous === '::' || previous === '->' || previous === 'use') return null;
  if (word === 'class' && (previous === 'new' || /^(?:[({]|extends|implements)$/.test(at(1))))
    return { name: 'class@anonymous', isClass: true };
  if (/^(?:class|interface|trait|enum)$/.test(word) && NAME.test(at(1)) && /^(?:[{:]|extends|implements)$/i.test(at(2)))
    return { name: at(1), isClass: true };
  if (word === 'function') {
    const name = at(1) === '&' ? at(2) : at(1);
    return NAME.test(name) ? member(`${name}()`) : null;
  }
  if (className === null) return null;
  if (word[0] === '$') return member(at(0));
  return NAME.test(word) && (previous === 'case' || at(1) === '=') ? member(at(0)) : null;
}

/** The declarations around a line, innermost first. */
export function enclosing(declarations: readonly Declaration[], line: number): Declaration[] {
  return declarations.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
}
