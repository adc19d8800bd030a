import type { Source } from '../../files/source.ts';
import { declaredAt, type Token, tokensOf } from '../declarations.ts';

/** A named class, interface, trait or enum. All class names in it are fully qualified. */
export interface PhpClass {
  name: string;
  kind: 'class' | 'interface' | 'trait' | 'enum';
  file: string;
  line: number;
  parent: string | null;
  /** Those that it implements or, for an interface, extends. */
  interfaces: string[];
  traits: string[];
  /** Its own, without those that it inherits or takes from traits. */
  members: Member[];
}

export interface Member {
  /** As PHPStan's messages write it: `total()`, `$items`, or the name of a constant or enum case. */
  name: string;
  line: number;
}

const KINDS = ['class', 'interface', 'trait', 'enum'] as const;
const MODIFIER = /^(?:public|protected|private|readonly)$/;

/** The classes that a file declares. It goes by tokens, so a syntax error elsewhere in the file does no harm. */
export function classesOf(source: Source): PhpClass[] {
  const tokens = tokensOf(source.text);
  const classes: PhpClass[] = [];
  let namespace = '';
  let imports = new Map<string, string>();
  let depth = 0;
  let importDepth = 0;

  function qualify(name: string): string {
    if (name.startsWith('\\')) return name.slice(1);
    const [first, ...rest] = name.split('\\') as [string, ...string[]];
    const imported = imports.get(first.toLowerCase());
    if (imported !== undefined) return [imported, ...rest].join('\\');
    return namespace + (first.toLowerCase() === 'namespace' ? rest.join('\\') : name);
  }

  for (const [index, { text }] of tokens.entries()) {
    const word = text.toLowerCase();
    depth += word === '{' ? 1 : word === '}' ? -1 : 0;
    if (/^(?:::|->|new|\))$/i.test(tokens[index - 1]?.text ?? '')) continue;
    const kind = KINDS.find((each) => each === word);
    if (word === 'namespace' && depth === 0) {
      const name = wordsUntil(tokens, index + 1, /^[;{]$/);
      namespace = name.length > 0 ? `${name[0]}\\` : '';
      importDepth = tokens[index + 1 + name.length]?.text === '{' ? 1 : 0;
      imports = new Map();
    } else if (word === 'use' && depth === importDepth) {
      for (const [alias, name] of importsOf(wordsUntil(tokens, index + 1, /^;$/)))
        imports.set(alias.toLowerCase(), name);
    } else if (kind) {
      const declared = declaredAt(tokens, index, null);
      if (!declared || declared.name === 'class@anonymous') continue;
      const header = wordsUntil(tokens, index + 2, /^[;{]$/);
      const extended = namesAfter('extends', header).map(qualify);
      const { traits, members } = readBody(source, tokens, index + 3 + header.length);
      classes.push({
        name: namespace + declared.name,
        kind,
        file: source.path,
        line: lineOf(source, tokens, index + 1),
        parent: kind === 'class' ? (extended[0] ?? null) : null,
        interfaces: kind === 'interface' ? extended : namesAfter('implements', header).map(qualify),
        traits: traits.map(qualify),
        members,
      });
    }
  }
  return classes;
}

/** The members and the traits, as written, of the class body whose first token is at `start`. */
function readBody(source: Source, tokens: Token[], start: number): Pick<PhpClass, 'traits' | 'members'> {
  const traits: string[] = [];
  const members: Member[] = [];
  let braces = 0;
  let brackets = 0;
  let isPromoted = false;
  for (let index = start; index < tokens.length && braces >= 0; index++) {
    const text = tokens[index]?.text ?? '';
    const word = text.toLowerCase();
    braces += word === '{' ? 1 : word === '}' ? -1 : 0;
    if (braces !== 0) continue;
    brackets += word === '(' || word === '[' ? 1 : word === ')' || word === ']' ? -1 : 0;
    if (brackets > 0) {
      // A constructor's parameter with a modifier is a property too.
      if (isPromoted && word.startsWith('$')) members.push({ name: text, line: lineOf(source, tokens, index) });
      const isModifier = MODIFIER.test(word) && tokens[index - 1]?.text !== '::';
      isPromoted = isModifier || (isPromoted && !word.startsWith('$'));
    } else if (word === 'use' && /^[;{}]$/.test(tokens[index - 1]?.text ?? '')) {
      traits.push(...wordsUntil(tokens, index + 1, /^[;{]$/).filter((each) => each !== ','));
    } else {
      const name = declaredAt(tokens, index, 'self')?.name.split('::')[1];
      const nameIndex = word === 'function' ? index + 1 : index;
      if (name) members.push({ name, line: lineOf(source, tokens, nameIndex) });
    }
  }
  return { traits, members };
}

function lineOf(source: Source, tokens: Token[], index: number): number {
  return source.positionAt(tokens[index]?.start ?? source.text.length).line;
}

function wordsUntil(tokens: Token[], start: number, end: RegExp): string[] {
  let stop = start;
  while (stop < tokens.length && !end.test(tokens[stop]?.text ?? '')) stop++;
  return tokens.slice(start, stop).map(({ text }) => text);
}

/** The names that follow `extends` or `implements` in a class's header. */
function namesAfter(keyword: string, header: string[]): string[] {
  const names: string[] = [];
  let clause = '';
  for (const word of header) {
    if (/^(?:extends|implements)$/i.test(word)) clause = word.toLowerCase();
    else if (clause === keyword && word !== ',') names.push(word);
  }
  return names;
}

/** The words of `A\B as C, D` or `A\{B, C as D}`, as pairs of alias and name. */
function importsOf(words: string[]): [alias: string, name: string][] {
  if (/^(?:function|const)$/i.test(words[0] ?? '')) return [];
  const [prefix, list] = words[1] === '{' ? [words[0]!, words.slice(2, -1)] : ['', words];
  return list
    .join(' ')
    .split(',')
    .flatMap((clause) => {
      const [name, as, alias] = clause.trim().split(' ');
      if (!name || (as !== undefined && as.toLowerCase() !== 'as')) return [];
      return [[alias ?? name.split('\\').at(-1)!, (prefix + name).replace(/^\\/, '')]];
    });
}
