import type { Span } from '../../files/source.ts';
import { scalarNode } from '../../tree/build.ts';
import type { ArrayNode, Node, Via } from '../../tree/node.ts';
import { needArray, takeEntries } from '../arrays.ts';
import { objectAt } from '../casts.ts';
import { conform, type Typing } from '../declared-types.ts';
import { Thrown, Unknowable } from '../faults.ts';
import type { Call, KnownNode, Plain } from '../host.ts';
import type { NativeParameter } from '../library/signatures.ts';
import { toNumber } from '../operators.ts';
import { influenceOf, standAt, viaOf, withVia } from '../origins.ts';
import { scalarToInt, typeName } from '../scalars.ts';
import { certainTable, known, nodeAt, toBool, toText } from '../values.ts';
import { callableOf } from './calls.ts';
import type { Frame } from './frame.ts';

export type LibraryFunction = (call: Invocation) => Plain | Promise<Plain>;
export type Library = Record<string, LibraryFunction>;

/** A call of a host's function or of one of PHP's own, which may also reach the frame and write to arguments. */
export class Invocation implements Call {
  readonly frame: Frame;
  readonly span: Span;
  readonly receiver: Node | undefined;
  /** New values for the arguments that are passed by reference, by position. */
  readonly writes = new Map<number, Plain>();
  /** `strict` if the file that makes the call declares `strict_types`. */
  typing: Typing = 'lenient';
  readonly #values: (Node | undefined)[];
  readonly #inputs = new Set<Node>();
  readonly #places: Via[] = [];

  constructor(frame: Frame, span: Span, values: (Node | undefined)[], receiver?: Node) {
    this.frame = frame;
    this.span = span;
    this.#values = [...values];
    this.receiver = receiver;
  }

  get count(): number {
    return this.#values.length;
  }

  get isCertain(): boolean {
    return this.frame.isCertain;
  }

  node(index: number): Node | undefined {
    return this.#values[index];
  }

  /** Checks and converts the arguments, as PHP does before it enters one of its own functions. */
  conformTo(name: string, parameters: readonly NativeParameter[]): void {
    const missing = parameters.find(({ isOptional }, index) => !isOptional && !this.#values[index]);
    if (missing) this.fail(`${name}() needs the argument $${missing.name}.`, 'ArgumentCountError');
    const rest = parameters.at(-1)?.isVariadic ? parameters.at(-1) : undefined;
    for (const [index, value] of this.#values.entries()) {
      const parameter =
        parameters[index] ?? rest ?? this.fail(`${name}() has too many arguments.`, 'ArgumentCountError');
      if (!value || (parameter.isWritten && parameter.isOptional)) continue;
      this.#values[index] = conform(value, parameter.types, this.typing, `$${parameter.name} of ${name}()`);
    }
  }

  /** The arguments from `index` on, as they are. */
  rest(index = 0): Node[] {
    return this.#values.slice(index).filter((value) => value !== undefined);
  }

  /** Notes that the result is made from `value`, which may be a part of an argument. */
  use(value: Node): KnownNode {
    if (value.via || value.source !== this.span.source || this.#inputs.size < 64) this.#inputs.add(value);
    this.frame.run.checkUnchanged(value);
    return known(value);
  }

  known(index: number): KnownNode {
    const value = this.#values[index];
    if (value) return this.use(value);
    throw new Thrown(`Argument ${index + 1} of this call is missing.`, 'ArgumentCountError');
  }

  /** Whether an optional argument is left out or null. */
  lacks(index: number): boolean {
    return !this.#values[index] || typeName(this.known(index)) === 'null';
  }

  string(index: number, fallback?: string): string {
    if (fallback !== undefined && !this.#values[index]) return fallback;
    if (this.known(index).kind === 'array')
      throw new Thrown(`Argument ${index + 1} must be a string, not an array.`, 'TypeError');
    return toText(this.known(index));
  }

  int(index: number, fallback?: number): number {
    return fallback !== undefined && this.lacks(index) ? fallback : Number(scalarToInt(toNumber(this.known(index))));
  }

  bool(index: number, fallback?: boolean): boolean {
    return fallback !== undefined && !this.#values[index] ? fallback : toBool(this.known(index));
  }

  array(index: number): ArrayNode {
    const array = needArray(this.known(index));
    certainTable(array);
    return { ...array, entries: takeEntries(array) };
  }

  via(place: Via): void {
    this.#places.push(place);
  }

  float(value: number): Node {
    return scalarNode(this.span, { type: 'float', value });
  }

  object(className: string, state?: Plain): Node {
    return objectAt(this.span, className, state === undefined ? undefined : nodeAt(this.span, state));
  }

  async invoke(callable: Node, values: Plain[]): Promise<Node> {
    const nodes = values.map((value) => nodeAt(this.span, value));
    this.frame.run.spend();
    return (await callableOf(this.frame, callable))(nodes, this.span);
  }

  unknown(reason: string): never {
    throw new Unknowable(reason);
  }

  /** Without a class, only a handler of `Throwable` is sure to catch it. */
  fail(message: string, className = 'unknown'): never {
    throw new Thrown(message, className);
  }

  warn(message: string): void {
    this.frame.run.warn(this.span, message);
  }

  /** Places a value that the function made, tracing it to what the function read. */
  place(result: Plain): Node {
    const inputs = [...this.#inputs];
    const node = nodeAt(this.span, result, [...this.#places, ...viaOf(this.span, inputs)]);
    if (node !== result) return node;
    // A value that is handed on came first through what the function names, then through its own past.
    const placed = standAt(this.span, node);
    const via = [...this.#places, ...(placed.via ?? []), ...influenceOf(inputs)];
    return withVia({ ...placed, via: undefined }, via);
  }

  async perform(run: LibraryFunction): Promise<Node> {
    this.frame.run.spendOn(this.rest());
    try {
      const result = this.place(await run(this));
      this.frame.run.spendOn([result]);
      return result;
    } catch (error) {
      if (error instanceof Unknowable) error.via = [...this.#places, ...influenceOf([...this.#inputs]), ...error.via];
      throw error;
    }
  }
}
