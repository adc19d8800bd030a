import type { Source } from '../files/source.ts';
import { tokensOf } from './declarations.ts';

export interface ClassHeader {
  /** Fully qualified, like the names in `parents`. */
  name: string;
  /** What it extends and implements. */
  parents: string[];
  line: number;
}

/** The classes and interfaces that a file declares. */
export function classHeadersOf(source: Source): ClassHeader[] {
  const tokens = tokensOf(source.text);
  const words = tokens.map(({ text }) => text);
  const until = (start: number, end: RegExp): string[] => {
    let stop = start;
    while (stop < words.length && !end.test(words[stop]!)) stop++;
    return words.slice(start, stop);
  };
  const headers: ClassHeader[] = [];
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

  for (const [index, written] of words.entries()) {
    const word = written.toLowerCase();
    depth += word === '{' ? 1 : word === '}' ? -1 : 0;
    if (/^(?:::|->|new|\))$/i.test(words[index - 1] ?? '')) continue;
    if (word === 'namespace' && depth === 0) {
      const name = until(index + 1, /^[;{]$/);
      namespace = name.length > 0 ? `${name[0]}\\` : '';
      importDepth = words[index + 1 + name.length] === '{' ? 1 : 0;
      imports = new Map();
    } else if (word === 'use' && depth === importDepth) {
      for (const [alias, name] of importsOf(until(index + 1, /^;$/))) imports.set(alias.toLowerCase(), name);
    } else if (
      (word === 'class' || word === 'interface') &&
      /^(?:\{|extends|implements)$/i.test(words[index + 2] ?? '')
    ) {
      const parents = until(index + 2, /^[;{]$/).filter((each) => !/^(?:,|extends|implements)$/i.test(each));
      headers.push({
        name: namespace + words[index + 1]!,
        parents: parents.map(qualify),
        line: source.positionAt(tokens[index + 1]!.start).line,
      });
    }
  }
  return headers;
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
