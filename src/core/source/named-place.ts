/**
 * Finds where in a file an error may be, from its message alone, since a baseline keeps no lines.
 * A message either speaks of a declaration ("Method Order::total() has no return type") or of a use of one ("Call to an
 * undefined method Order::total()"). The first is looked up among the file's declarations. The second is searched for
 * among its tokens, by name alone, so it may fit several lines.
 */
import type { Source } from '../files/source.ts';
import { type MessageSymbol, symbolsOf } from '../messages/symbols.ts';
import { declaredAt, type Token, tokensOf } from '../php/declarations.ts';
import { classesOf } from '../php/project/declared-classes.ts';

export interface NamedPlace {
  /** As the code writes it: `total()`, `$items` or `Order`. */
  name: string;
  how: 'declared' | 'used';
  /** In rising order, and never none. */
  lines: number[];
}

const ABOUT_A_USE = new RegExp(
  [
    /^(?:Call to|Cannot (?:call|access)|Access to|Static (?:call|access)|Result of|Unable to resolve)/,
    /^(?:Missing|Unknown) parameter|^Parameter .* expects /,
    / invoked with | does not accept | on left side of | in (?:isset|empty)\(\) /,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const ABOUT_A_VARIABLE = /^(?:Undefined variable:|Variable) (\$\w+)/;
const CONSTRUCTOR = /^Instantiated |^Class \S+ (?:constructor|does not have a constructor)| of class \S+ constructor /;
const ACCESS = new Set(['->', '::']);

const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1);
const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Where the file declares or uses what the message names. Null if it names nothing that is there. */
export function findNamedPlace(source: Source, message: string): NamedPlace | null {
  const variable = ABOUT_A_VARIABLE.exec(message)?.[1];
  if (variable) return findUses(source, { kind: 'variable', text: variable });
  const { named, subject } = symbolsOf(message);
  // The subject may be a class that is not found. The member beside it then tells the place better.
  const member = named.find(({ kind }) => kind === 'method' || kind === 'property' || kind === 'constant');
  const symbol = subject && subject.kind !== 'class' ? subject : (member ?? subject);
  if (!symbol) return null;
  if (CONSTRUCTOR.test(message) && symbol.kind === 'class') return findInstantiations(source, symbol.text);
  if (ABOUT_A_USE.test(message)) return findUses(source, symbol);
  return findDeclaration(source, symbol) ?? findUses(source, symbol);
}

function findDeclaration(source: Source, { kind, text }: MessageSymbol): NamedPlace | null {
  if (kind === 'function') {
    const name = `${shortName(text)}()`;
    const declares = (tokens: Token[], index: number) => isSame(declaredAt(tokens, index, null)?.name ?? '', name);
    return placeOf(source, name, 'declared', declares);
  }
  const [owner = '', member] = text.split('::');
  const classes = classesOf(source);
  const named = classes.find(({ name }) => isSame(name, owner));
  if (member === undefined) return named ? { name: shortName(owner), how: 'declared', lines: [named.line] } : null;
  // PHPStan names a trait's member after the class that uses the trait.
  const holders = named ? [named] : classes.filter((each) => each.kind === 'trait');
  const found = holders.flatMap(({ members }) => members).find(({ name }) => name === member);
  return found ? { name: member, how: 'declared', lines: [found.line] } : null;
}

function findUses(source: Source, { kind, text }: MessageSymbol): NamedPlace | null {
  const member = shortName(text.split('::').at(-1) ?? text);
  const bare = member.replace(/\(\)$/, '');
  return placeOf(source, kind === 'function' ? `${bare}()` : member, 'used', (tokens, index) => {
    const [before = '', word = '', after = ''] = [-1, 0, 1].map((offset) => tokens[index + offset]?.text);
    switch (kind) {
      case 'method':
        return ACCESS.has(before) && after === '(' && isSame(word, bare);
      case 'property':
        return (before === '::' && word === bare) || (before === '->' && `$${word}` === bare && after !== '(');
      case 'function':
        return after === '(' && isSame(shortName(word), bare) && !ACCESS.has(before) && before !== 'function';
      case 'variable':
        return word === bare && before !== '::';
      default:
        return shortName(word) === bare && before !== 'use' && before !== '->';
    }
  });
}

function findInstantiations(source: Source, className: string): NamedPlace | null {
  const name = shortName(className);
  const isOwn = classesOf(source).some((declared) => isSame(declared.name, className));
  const names = isOwn ? [name, 'self', 'static'] : [name];
  return placeOf(source, `new ${name}`, 'used', (tokens, index) => {
    const created = shortName(tokens[index + 1]?.text ?? '');
    return tokens[index]?.text === 'new' && names.some((each) => isSame(each, created));
  });
}

function placeOf(
  source: Source,
  name: string,
  how: NamedPlace['how'],
  fits: (tokens: Token[], index: number) => boolean,
): NamedPlace | null {
  const tokens = tokensOf(source.text);
  const lines = new Set<number>();
  for (const [index, token] of tokens.entries()) {
    if (!fits(tokens, index)) continue;
    // A token starts at its docblock, if it has one.
    const start = source.text.indexOf(token.text, token.start + (token.docComment?.length ?? 0));
    lines.add(source.positionAt(start).line);
  }
  return lines.size > 0 ? { name, how, lines: [...lines] } : null;
}
