/**
 * Reads a PHP file into what is needed to follow a value: the types that its classes and functions declare, where each
 * variable is assigned, and which pieces of syntax stand on each line.
 */
import type { Source } from '../files/source.ts';
import { type DocTag, parseDocblock } from '../php/docblock.ts';
import { Names } from '../php/names.ts';
import { parsePhp, spanOf } from '../php/parse.ts';
import type { Expression, Located, Member, Parameter, Signature, Statement, TypeSyntax } from '../php/syntax.ts';

/** A parameter, a property, or the result of a method. */
export interface Declared {
  /** `Shop\Order::add($item)`, `Shop\Order::$items` or `Shop\Order::total()`. */
  name: string;
  /** As PHPDoc writes it, or else the signature. Null if neither does. */
  type: string | null;
  /** What the class names in `type` mean. */
  names: Names;
  /** For a method, the parameters that it takes by reference, by their index. */
  references?: Map<number, Declared>;
}

/** A method call that is handed a variable, and may change it from the offset `from` on. */
export interface Handover {
  from: number;
  call: Expression;
  index: number;
}

/** An assignment to a variable. `isElement` is true where it gets a part of `from`, as in `foreach`. */
export interface Write {
  end: number;
  from: Expression;
  isElement: boolean;
}

/** The body of a function, method or closure, or the code outside all of them. */
export interface Scope {
  /** `Shop\Order::total()`. A closure has the name of the function around it. */
  name: string | null;
  className: string | null;
  names: Names;
  /** By name, without the `$`. */
  parameters: Map<string, Declared | null>;
  writes: Map<string, Write[]>;
  handovers: Map<string, Handover[]>;
  /** For a closure, the scope around it. */
  outer: Scope | null;
  /** Whether the body has neither a `yield` nor a `return` with a value. */
  givesNothing: boolean;
  /** The offset at which it ends. */
  end: number;
}

export type Syntax = Expression | Statement;

export interface Placed<Node = Syntax> {
  node: Node;
  scope: Scope;
}

interface PropertyStatement extends Located {
  kind: 'propertystatement';
  properties: { name: Located & { name: string }; type: TypeSyntax | null; nullable: boolean }[];
}

type AnyNode = Syntax | Member | PropertyStatement | (Located & { kind: 'yield' | 'yieldfrom' | 'trait' });
type Callable = Signature & Located;

const LOOPS = new Set(['foreach', 'for', 'while', 'do']);
const LAST_DOCBLOCK = /\/\*\*(?:(?!\*\/)[^])*\*\/(?![^]*\/\*\*)/;

export class Outline {
  readonly source: Source;
  /** By `Class::member` in lower case, such as `shop\order::total()` and `shop\order::$items`. */
  readonly members = new Map<string, Declared>();
  /** The bodies of named functions and methods, by the same kind of key. */
  readonly bodies = new Map<string, Scope>();
  readonly #byLine = new Map<number, Placed[]>();
  /** The outermost loop that was read last. */
  #loop = { start: 0, end: 0 };

  /** Throws a `ProblemError` for a syntax error. */
  constructor(source: Source) {
    this.source = source;
    this.#readAll(parsePhp(source), newScope({ name: null, className: null, names: new Names() }));
  }

  /** The syntax that starts on a line, or whose member name does. Inner pieces come first. */
  on(line: number): readonly Placed[] {
    return this.#byLine.get(line) ?? [];
  }

  textOf(node: Located): string {
    const { start, end } = spanOf(this.source, node);
    return this.source.text.slice(start, end);
  }

  #readAll(nodes: readonly AnyNode[], scope: Scope, start = 0): void {
    let previousEnd = start;
    for (const node of nodes) {
      this.#read(node, scope, previousEnd);
      previousEnd = node.loc.end.offset;
    }
  }

  /** A declaration's docblock lies between `previousEnd` and its name. */
  #read(node: AnyNode, scope: Scope, previousEnd: number): void {
    if (LOOPS.has(node.kind) && endOf(node) > this.#loop.end)
      this.#loop = { start: node.loc.start.offset, end: endOf(node) };
    switch (node.kind) {
      case 'namespace':
        return this.#readAll(node.children, newScope({ ...scope, names: Names.of(node) }), node.loc.start.offset);
      case 'usegroup':
        return scope.names.use(node);
      case 'class':
      case 'interface':
      case 'enum':
      case 'trait':
        return this.#readClass(node, scope);
      case 'propertystatement':
        for (const property of node.properties) {
          const tags = this.#tagsBefore(property.name, previousEnd);
          this.#declare(scope, `$${property.name.name}`, typeIn(tags, 'var') ?? nativeType(property));
        }
        return;
      case 'function':
      case 'method':
        return this.#readFunction(node, scope, this.#tagsBefore(node.name, previousEnd));
      case 'closure':
      case 'arrowfunc':
        return this.#readClosure(node, scope);
      case 'yield':
      case 'yieldfrom':
        scope.givesNothing = false;
        break;
      case 'return':
        if (node.expr) scope.givesNothing = false;
        break;
      case 'assign':
        if (node.operator === '=') addWrite(scope, node.left, { end: endOf(node), from: node.right, isElement: false });
        break;
      case 'call':
        // In a loop, a change also reaches the lines above the call.
        addHandovers(scope, node, endOf(node) <= this.#loop.end ? this.#loop.start : endOf(node));
        break;
      case 'foreach':
        for (const target of [node.key, node.value]) {
          if (target) addWrite(scope, target, { end: endOf(target), from: node.source, isElement: true });
        }
        break;
    }
    this.#readAll(childrenOf(node), scope, node.loc.start.offset);
    this.#place(node as Syntax, scope);
  }

  #readClass(node: Located, { names }: Scope): void {
    const { name, body } = node as Located & { name: { name: string } | null; body: AnyNode[] };
    const className = name && names.declared(name.name);
    this.#readAll(body, newScope({ name: null, className, names }), node.loc.start.offset);
  }

  #readFunction(node: Callable & { kind: string; name: { name: string } }, around: Scope, tags: DocTag[]): void {
    const { className, names } = around;
    const isMethod = node.kind === 'method';
    const stem = isMethod ? className && `${className}::${node.name.name}` : names.declared(node.name.name);
    const scope = newScope({ name: stem && `${stem}()`, className, names });
    const references = new Map<number, Declared>();
    for (const [index, parameter] of node.arguments.entries()) {
      const variable = `$${parameter.name.name}`;
      const type = typeIn(tags, 'param', variable) ?? nativeType(parameter);
      const isPromoted = Boolean((parameter as Parameter & { flags?: number }).flags);
      if (isPromoted) this.#declare(around, variable, type);
      const declared = stem === null ? null : { name: `${stem}(${variable})`, type, names };
      scope.parameters.set(parameter.name.name, declared);
      if (declared && parameter.byref && !typeIn(tags, 'param-out', variable)) references.set(index, declared);
    }
    if (isMethod) this.#declare(around, `${node.name.name}()`, typeIn(tags, 'return') ?? nativeType(node), references);
    const { body } = node as Callable & { body?: Statement | null };
    if (!body) return;
    scope.end = endOf(body);
    this.#read(body, scope, body.loc.start.offset);
    if (scope.name !== null) this.bodies.set(scope.name.toLowerCase(), scope);
  }

  #readClosure(node: Callable & { body: Syntax }, outer: Scope): void {
    const scope = { ...newScope(outer), outer, end: endOf(node) };
    for (const { name } of node.arguments) scope.parameters.set(name.name, null);
    this.#read(node.body, scope, node.body.loc.start.offset);
  }

  #declare({ className, names }: Scope, member: string, type: string | null, references?: Map<number, Declared>): void {
    const name = `${className}::${member}`;
    if (className !== null) this.members.set(name.toLowerCase(), { name, type, names, references });
  }

  #tagsBefore(name: Located, from: number): DocTag[] {
    const comment = LAST_DOCBLOCK.exec(this.source.text.slice(from, name.loc.start.offset))?.[0];
    return comment === undefined ? [] : parseDocblock(comment).tags;
  }

  #place(node: Syntax, scope: Scope): void {
    const lookup = node.kind === 'call' ? node.what : node;
    const parts = [node, 'offset' in lookup && lookup.offset, ...('arguments' in node ? node.arguments : [])];
    const lines = parts.flatMap((part) => (part ? this.source.positionAt(part.loc.start.offset).line : []));
    for (const line of new Set(lines)) {
      const placed = this.#byLine.get(line);
      if (placed) placed.push({ node, scope });
      else this.#byLine.set(line, [{ node, scope }]);
    }
  }
}

function newScope({ name, className, names }: Pick<Scope, 'name' | 'className' | 'names'>): Scope {
  return {
    name,
    className,
    names,
    parameters: new Map(),
    writes: new Map(),
    handovers: new Map(),
    outer: null,
    givesNothing: true,
    end: Infinity,
  };
}

const endOf = (node: Located): number => node.loc.end.offset;

function addWrite(scope: Scope, target: Expression, write: Write): void {
  if (target.kind === 'variable' && typeof target.name === 'string') {
    scope.writes.set(target.name, [...(scope.writes.get(target.name) ?? []), write]);
  } else if (target.kind === 'list' || target.kind === 'array') {
    for (const item of target.items)
      if (item.kind === 'entry') addWrite(scope, item.value, { ...write, isElement: true });
  }
}

function addHandovers({ handovers }: Scope, call: Expression & { kind: 'call' }, from: number): void {
  if (call.what.kind === 'name') return;
  for (const [index, argument] of call.arguments.entries()) {
    if (argument.kind !== 'variable' || typeof argument.name !== 'string') continue;
    handovers.set(argument.name, [...(handovers.get(argument.name) ?? []), { from, call, index }]);
  }
}

function childrenOf(node: object): AnyNode[] {
  const values: unknown[] = Object.values(node).flat();
  return values.filter((value): value is AnyNode => typeof value === 'object' && value !== null && 'loc' in value);
}

/** PHPStan prefers its own tags to Psalm's, and those to the plain ones. */
function typeIn(tags: readonly DocTag[], tag: string, variable?: string): string | null {
  const about = tags.filter(({ subject }) => variable === undefined || subject?.endsWith(variable));
  const types = ['@phpstan-', '@psalm-', '@'].map((prefix) => about.find(({ name }) => name === prefix + tag)?.type);
  return types.find(Boolean) ?? null;
}

function nativeType({ type, nullable }: { type: TypeSyntax | null; nullable: boolean }): string | null {
  return type && textOfType(type) + (nullable ? '|null' : '');
}

function textOfType(type: TypeSyntax): string {
  if (type.kind === 'uniontype') return type.types.map(textOfType).join('|');
  return 'name' in type ? type.name : type.kind === 'intersectiontype' ? 'object' : 'self';
}
