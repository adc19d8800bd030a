/**
 * Follows a value back to the declaration that lets `mixed` or null in: through assignments and loops to a parameter,
 * into a method that takes it by reference, and through `->` to a property or method of the project. It infers no more than the class of an object, goes by the
 * order of the text and not by branches, and gives up where it cannot tell.
 */
import { perOwner } from '../base/memo.ts';
import { type FileTree, readSource } from '../files/file-tree.ts';
import { classIndexOf } from '../php/project/class-index.ts';
import type { PhpClass } from '../php/project/declared-classes.ts';
import type { Expression } from '../php/syntax.ts';
import { type Declared, Outline, type Placed, type Scope, type Write } from './outline.ts';
import { memberName } from './values-at-fault.ts';

/** What is wrong with a value. */
export type Flaw = 'mixed' | 'null';

/** How many expressions one search may look at. Variables that are assigned from each other have very many paths. */
const MOST_STEPS = 60;
const MOST_HANDOVERS = 8;
const KEPT_OUTLINES = 60;

/** PHP's functions whose result is made of the elements of their first argument. */
const PASSES_ELEMENTS_ON =
  /^(?:array_(?:shift|pop|values|keys|slice|filter|merge|reverse|unique)|current|reset|end|key|iterator_to_array)$/;
const LETS_IN: Record<Flaw, RegExp> = {
  mixed: /^$|\bmixed\b|\b(?:array|iterable|list)\b(?![<{-])/i,
  null: /^\?|\bnull\b/i,
};

export const tracerOf = perOwner((tree: FileTree) => new Tracer(tree));

export function isVendorFile(path: string): boolean {
  return /(?:^|\/)vendor\//.test(path);
}

interface Search {
  flaw: Flaw;
  stepsLeft: number;
}

export class Tracer {
  readonly #tree: FileTree;
  readonly #outlines = new Map<string, Promise<Outline | null>>();
  /** Kept for every file, while only the last outlines are, since those hold the whole syntax tree. */
  readonly #members = new Map<string, Promise<Map<string, Declared> | undefined>>();
  readonly #classes = new Map<string, Promise<PhpClass | null>>();

  constructor(tree: FileTree) {
    this.#tree = tree;
  }

  /** Null for a file that is missing or cannot be parsed. */
  outlineOf(path: string): Promise<Outline | null> {
    const outline =
      this.#outlines.get(path) ??
      readSource(this.#tree, path)
        .then((read) => read && new Outline(read.source))
        .catch(() => null);
    this.#outlines.set(path, outline);
    const [oldest] = this.#outlines.keys();
    if (oldest !== undefined && this.#outlines.size > KEPT_OUTLINES) this.#outlines.delete(oldest);
    return outline;
  }

  findClass(name: string): Promise<PhpClass | null> {
    const found = this.#classes.get(name) ?? classIndexOf(this.#tree).find(name);
    this.#classes.set(name, found);
    return found;
  }

  /** The class, then all that it inherits from or uses, nearest first. `missing` names those that were not found. */
  async lineageOf(name: string): Promise<{ classes: PhpClass[]; missing: string[] }> {
    const names = new Set([name]);
    const [classes, missing]: [PhpClass[], string[]] = [[], []];
    for (const each of names) {
      const found = await this.findClass(each);
      if (!found) {
        missing.push(each);
        continue;
      }
      classes.push(found);
      for (const next of [...found.traits, found.parent ?? [], ...found.interfaces].flat()) names.add(next);
    }
    return { classes, missing };
  }

  /** The project's declaration that gives the value its flaw. Null if there is none, or if it cannot be told. */
  originOf(value: Placed<Expression>, flaw: Flaw): Promise<Declared | null> {
    return this.#follow(value, { flaw, stepsLeft: MOST_STEPS });
  }

  async #follow({ node, scope }: Placed<Expression>, search: Search): Promise<Declared | null> {
    if (search.stepsLeft-- <= 0) return null;
    const follow = (next: Expression) => this.#follow({ node: next, scope }, search);
    // An element or member of `mixed` is `mixed` too, but null does not spread like that.
    const spreads = search.flaw === 'mixed';
    switch (node.kind) {
      case 'variable':
        return this.#followVariable({ node, scope }, search);
      case 'offsetlookup':
        return spreads ? follow(node.what) : null;
      case 'assign':
        return follow(node.right);
      case 'retif':
        return (await follow(node.trueExpr ?? node.test)) ?? follow(node.falseExpr);
      case 'bin':
        if (node.type !== '??') return null;
        return (spreads ? await follow(node.left) : null) ?? follow(node.right);
    }
    if (node.kind === 'call' && node.what.kind === 'name') {
      const [first] = node.arguments;
      return spreads && first && PASSES_ELEMENTS_ON.test(node.what.name.replace(/^\\/, '')) ? follow(first) : null;
    }
    const access = accessOf(node);
    if (!access) return null;
    const owner = await this.#classOf({ node: access.receiver, scope }, search);
    if (owner === null) return spreads ? follow(access.receiver) : null;
    return ifFlawed(await this.#memberOf(owner, access.member), search.flaw);
  }

  async #followVariable(variable: Placed<Expression>, search: Search): Promise<Declared | null> {
    const { writes, parameter } = sourcesOf(variable);
    const reference = await this.#referenceTo(variable, writes[0]?.write.end ?? 0, search.flaw);
    if (reference) return reference;
    for (const { write, scope } of writes) {
      if (write.isElement && search.flaw === 'null') continue;
      const origin = await this.#follow({ node: write.from, scope }, search);
      if (origin) return origin;
    }
    return ifFlawed(parameter, search.flaw);
  }

  /** A parameter that took the variable by reference since it was last assigned, and so gave it its own type. */
  async #referenceTo({ node, scope }: Placed<Expression>, assignedAt: number, flaw: Flaw): Promise<Declared | null> {
    const handovers = scope.handovers.get(nameOf(node)) ?? [];
    const since = handovers.filter(
      ({ from, call }) => from <= node.loc.start.offset && call.loc.start.offset >= assignedAt,
    );
    for (const { call, index } of since.slice(-MOST_HANDOVERS).toReversed()) {
      const access = accessOf(call);
      const owner = access && (await this.#classOf({ node: access.receiver, scope }, { flaw, stepsLeft: 4 }));
      const method = access && owner !== null ? await this.#memberOf(owner, access.member) : null;
      const reference = ifFlawed(method?.references?.get(index) ?? null, flaw);
      if (reference) return reference;
    }
    return null;
  }

  async #classOf({ node, scope }: Placed<Expression>, search: Search): Promise<string | null> {
    if (search.stepsLeft-- <= 0) return null;
    if (node.kind === 'name') return scope.names.className(node);
    if (node.kind === 'selfreference' || node.kind === 'staticreference') return scope.className;
    if (node.kind === 'new') return this.#classOf({ node: node.what, scope }, search);
    if (node.kind === 'variable') {
      if (node.name === 'this') return scope.className;
      const { writes, parameter } = sourcesOf({ node, scope });
      const [last] = writes;
      if (!last) return parameter && classIn(parameter, scope.className);
      return last.write.isElement ? null : this.#classOf({ node: last.write.from, scope: last.scope }, search);
    }
    const access = accessOf(node);
    const owner = access && (await this.#classOf({ node: access.receiver, scope }, search));
    const member = access && owner !== null ? await this.#memberOf(owner, access.member) : null;
    return member && classIn(member, owner);
  }

  /** A member of the project's own. One without a type inherits the PHPDoc of the one that it overrides. */
  async #memberOf(className: string, member: string): Promise<Declared | null> {
    let untyped: Declared | null = null;
    for (const { name, file, members } of (await this.lineageOf(className)).classes) {
      if (!members.some((each) => each.name.toLowerCase() === member.toLowerCase())) continue;
      if (isVendorFile(file)) break;
      const declared = (await this.#membersIn(file))?.get(`${name}::${member}`.toLowerCase());
      if (declared?.type) return declared;
      untyped ??= declared ?? null;
    }
    return untyped;
  }

  #membersIn(file: string): Promise<Map<string, Declared> | undefined> {
    const members = this.#members.get(file) ?? this.outlineOf(file).then((outline) => outline?.members);
    this.#members.set(file, members);
    return members;
  }
}

function ifFlawed(declared: Declared | null, flaw: Flaw): Declared | null {
  return declared && LETS_IN[flaw].test(declared.type ?? '') ? declared : null;
}

/** For `$order->total()`, the expression `$order` and the member `total()`. */
function accessOf(node: Expression): { receiver: Expression; member: string } | null {
  const lookup = node.kind === 'call' ? node.what : node;
  const name = memberName(lookup);
  if (name === null || !('offset' in lookup)) return null;
  return { receiver: lookup.what, member: node.kind === 'call' ? `${name}()` : `$${name}` };
}

function nameOf(node: Expression): string {
  return node.kind === 'variable' && typeof node.name === 'string' ? node.name : '';
}

/** The assignments to a variable that stand before this use of it, the last first, and the parameter of its name. */
function sourcesOf({ node, scope }: Placed<Expression>) {
  const name = nameOf(node);
  const writes: { write: Write; scope: Scope }[] = [];
  for (let current: Scope | null = scope; current; current = current.outer) {
    const before = current.writes.get(name)?.filter(({ end }) => end <= node.loc.start.offset) ?? [];
    for (const write of before.toReversed()) writes.push({ write, scope: current });
    if (current.parameters.has(name)) return { writes, parameter: current.parameters.get(name) ?? null };
  }
  return { writes, parameter: null };
}

/** The one class that a type names, apart from null. `self` is what `static` and `$this` stand for. */
function classIn({ type, names }: Declared, self: string | null): string | null {
  const bare = type?.replace(/^\?|^null\||\|null$/gi, '').replace(/<.*>$/, '') ?? '';
  if (/^(?:self|static|\$this)$/.test(bare)) return self;
  return /^\\?[A-Z][\w\\]*$/.test(bare) ? names.className({ name: bare, resolution: 'qn' }) : null;
}
