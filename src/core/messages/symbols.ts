import { type Part, partsOf } from './parts.ts';
import { isClassName, wordSet } from './types/keywords.ts';
import { childrenOf, type Range, type TypeNode } from './types/tree.ts';

export type SymbolKind = 'class' | 'method' | 'property' | 'constant' | 'function' | 'variable' | 'type';

export interface MessageSymbol {
  kind: SymbolKind;
  /** `App\Order`, `App\Order::total()`, `total()`, `App\Order::$items`, `strlen`, `$id`, `list<int>|null`. */
  text: string;
}

export interface MessageSymbols {
  /** In order of appearance, each once. A type is followed by the classes in it; a lone class is not also a type. */
  named: MessageSymbol[];
  /** The declaration that the error is about, if the message names one. */
  subject: MessageSymbol | null;
}

export interface ClassMention extends Range {
  name: string;
}

export function classesIn(node: TypeNode, found: ClassMention[] = []): ClassMention[] {
  const name =
    node.kind === 'constant' ? node.owner : node.kind === 'name' || node.kind === 'generic' ? node.name : null;
  if (name !== null && isClassName(name)) {
    found.push({ name: name[0] === '\\' ? name.slice(1) : name, start: node.start, end: node.start + name.length });
  }
  if (node.kind !== 'name') for (const child of childrenOf(node)) classesIn(child, found);
  return found;
}

/** What a part names. A member's owner loses its template arguments, so `Box<int>::get()` is `Box::get()`. */
export function symbolOfPart(message: string, { kind, start, end, type }: Part): MessageSymbol | null {
  if (kind === 'detail' || kind === 'reason') return null;
  const text = message.slice(start, end);
  if (kind === 'function') return { kind, text: text.endsWith('()') ? text.slice(0, -2) : text };
  if (kind === 'type')
    return type?.kind === 'name' && isClassName(text)
      ? { kind: 'class', text: text.replace(/^\\/, '') }
      : { kind, text };
  const owner = type && type.kind !== 'name' ? classesIn(type)[0] : undefined;
  const member = owner ? owner.name + message.slice(type!.end, end) : text;
  return { kind, text: kind === 'method' && !member.endsWith(')') ? `${member}()` : member };
}

export function symbolsOf(message: string): MessageSymbols {
  const parts = partsOf(message);
  const named: MessageSymbol[] = [];
  for (const part of parts) {
    const symbol = symbolOfPart(message, part);
    if (symbol) named.push(symbol);
    if (!part.type || symbol?.kind === 'class') continue;
    for (const { name } of classesIn(part.type)) named.push({ kind: 'class', text: name });
  }
  return { named: distinct(named), subject: subjectOf(message, parts) };
}

function distinct(symbols: MessageSymbol[]): MessageSymbol[] {
  // Comparing is quicker than hashing for the handful that most messages have.
  if (symbols.length > 16) return [...new Map(symbols.map((symbol) => [symbol.text, symbol])).values()];
  return symbols.filter(({ text }, index) => symbols.findIndex((other) => other.text === text) === index);
}

const BEFORE_CLASS = wordSet('class Class interface Interface trait Trait enum Enum');
const MISSING_CLASS = /(?:unknown (?:class|interface|trait)|invalid (?:return |bound |default )?type) $/;

function subjectOf(message: string, parts: readonly Part[]): MessageSymbol | null {
  let subject: MessageSymbol | null = null;
  for (const [index, part] of parts.entries()) {
    if (part.kind === 'detail' || part.kind === 'reason' || part.kind === 'variable') continue;
    if (part.kind !== 'type') {
      subject ??=
        part.type || part.kind === 'function'
          ? symbolOfPart(message, part)
          : memberOfNext(message, part, parts[index + 1]);
      continue;
    }
    const isDeclared = BEFORE_CLASS.has(part.previous);
    const owner = isDeclared || part.previous === 'type' ? classesIn(part.type!)[0] : undefined;
    if (!owner) continue;
    // One class that cannot be found is behind every error that names it.
    if (
      MISSING_CLASS.test(message.slice(Math.max(0, part.start - 24), part.start)) &&
      !message.startsWith('Argument')
    ) {
      return { kind: 'class', text: owner.name };
    }
    if (isDeclared) subject ??= { kind: 'class', text: owner.name };
  }
  return subject;
}

/** "method total() on Order|null" and "property $id of class Order" are about a member of Order. */
function memberOfNext(message: string, member: Part, next: Part | undefined): MessageSymbol | null {
  const symbol = symbolOfPart(message, member)!;
  if (!next?.type) return symbol.kind === 'constant' ? symbol : null;
  const candidates = next.type.kind === 'union' ? next.type.members : [next.type];
  const owners = candidates.flatMap((type) =>
    type.kind === 'name' || type.kind === 'applied' || (type.kind === 'generic' && isClassName(type.name))
      ? (classesIn(type)[0] ?? [])
      : [],
  );
  const isOwner =
    next.kind === 'type' && owners.length === 1 && /^ o[nf] /.test(message.slice(member.end, member.end + 4));
  return isOwner ? { kind: symbol.kind, text: `${owners[0]!.name}::${symbol.text}` } : null;
}
