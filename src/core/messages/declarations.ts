import type { ClassIndex } from '../php/project/class-index.ts';
import type { PhpClass } from '../php/project/declared-classes.ts';
import { symbolsOf } from './symbols.ts';

/** Where a class or member that a message names is declared. */
export interface SymbolDeclaration {
  /** The symbol's text, such as `Shop\Order::total()`. */
  symbol: string;
  file: string;
  line: number;
}

const MOST_SYMBOLS = 24;
const MOST_ANCESTORS = 100;

/** In the order of the message. What the project does not declare is left out. */
export async function findDeclarations(index: ClassIndex, message: string): Promise<SymbolDeclaration[]> {
  const { named, subject } = symbolsOf(message);
  const symbols = [...named, ...(subject ? [subject] : [])].filter(
    ({ kind, text }) => kind === 'class' || (kind !== 'type' && text.includes('::')),
  );
  const declarations: SymbolDeclaration[] = [];
  for (const symbol of [...new Set(symbols.map(({ text }) => text))].slice(0, MOST_SYMBOLS)) {
    const [className = '', member] = symbol.split('::');
    const owner = await index.find(className);
    const place = owner && (member === undefined ? owner : await findMember(index, owner, member));
    if (place) declarations.push({ symbol, file: place.file, line: place.line });
  }
  return declarations;
}

/** Looks in the order that PHP does: the class, its traits, its parent, and last its interfaces. */
async function findMember(index: ClassIndex, owner: PhpClass, member: string) {
  const isMethod = member.endsWith(')');
  const isIt = (name: string) => (isMethod ? name.toLowerCase() === member.toLowerCase() : name === member);
  const seen = new Set<string>();
  async function search(found: PhpClass | null): Promise<{ file: string; line: number } | null> {
    if (!found || seen.has(found.name) || seen.size >= MOST_ANCESTORS) return null;
    seen.add(found.name);
    const own = found.members.find(({ name }) => isIt(name));
    if (own) return { file: found.file, line: own.line };
    for (const name of [...found.traits, ...(found.parent === null ? [] : [found.parent]), ...found.interfaces]) {
      const inherited = await search(await index.find(name));
      if (inherited) return inherited;
    }
    return null;
  }
  return search(owner);
}
