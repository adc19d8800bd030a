import type { Source, Span } from '../../files/source.ts';
import type { Node, UnknownNode, Via } from '../../tree/node.ts';
import { Names } from '../names.ts';
import { spanOf } from '../parse.ts';
import type { Expression, Located } from '../syntax.ts';
import { unknownAt } from '../values.ts';
import type { DeclaredClass, Run } from './run.ts';

/** The variables of a function or file, along one path through it. */
export class Scope {
  readonly values: Map<string, Node>;
  /** Variables that something else may change at any time, which therefore stay unknown. */
  readonly aliased: Map<string, UnknownNode>;
  /** Set once unseen code may have assigned any variable. */
  blur: UnknownNode | undefined;
  /** See `Table.owner`. A variable loses its token when its array is handed on. */
  readonly owners = new Map<string, object>();

  constructor(from?: Scope) {
    this.values = new Map(from?.values);
    this.aliased = new Map(from?.aliased);
    this.blur = from?.blur;
    from?.owners.clear();
  }

  get(name: string): Node | undefined {
    return this.aliased.get(name) ?? this.values.get(name) ?? this.blur;
  }

  forget(cause: UnknownNode): void {
    this.blur = cause;
    this.values.clear();
  }

  alias(name: string, span: Span): void {
    this.aliased.set(name, unknownAt(span, `$${name} is shared by reference, which is not followed.`));
  }
}

/** A path that has left by `return`, `break` or `continue`, and waits to be joined with the others. */
export interface Exit {
  kind: 'return' | 'break' | 'continue';
  /** How many loops are around the statement that it leads to. */
  level: number;
  scope: Scope;
  value?: Node;
  /** The unknown condition that parts it from the paths that went on. */
  cause?: UnknownNode;
}

/** One running file or function. */
export class Frame {
  readonly run: Run;
  readonly source: Source;
  names: Names;
  scope: Scope;
  /** The class that `self` means. */
  self: DeclaredClass | undefined;
  /** The class that `static` means, where it is not `self`. */
  calledClass: string | undefined;
  /** Variables that a `foreach` has left bound to an item, with the array that it walked. */
  readonly leftBound = new Map<string, Expression>();
  exits: Exit[] = [];
  loops = 0;
  /** How many `try` blocks are around the statement at hand. */
  tries = 0;
  /** The variables and references behind the conditions around the statement at hand. */
  influence: Via[] = [];

  constructor(run: Run, source: Source, names = new Names(), scope = new Scope()) {
    this.run = run;
    this.source = source;
    this.names = names;
    this.scope = scope;
  }

  /** Whether the statement at hand is sure to run. */
  get isCertain(): boolean {
    return this.run.doubt === 0 && this.exits.length === 0;
  }

  get isStrict(): boolean {
    return this.run.strictSources.has(this.source);
  }

  span(syntax: Located): Span {
    return spanOf(this.source, syntax);
  }
}
