import type { Project } from '../files/project.ts';
import type { Span } from '../files/source.ts';
import type { ArrayNode, Key, Node, UnknownNode, Via } from '../tree/node.ts';
import type { Invocation } from './evaluator/call.ts';

export type KnownNode = Exclude<Node, UnknownNode>;

/** A PHP value in the handiest form. A number is an int; `Call.float` makes a float. */
export type Plain = Node | string | number | bigint | boolean | null | Plain[] | Map<Key, Plain>;

/**
 * One call of a function. Every method that reads an argument, `node` apart, makes the whole call unknown if that
 * argument is unknown, and passes on to the result the places that the argument came through.
 */
export interface Call {
  readonly span: Span;
  readonly count: number;
  /** False in code that may or may not run. */
  readonly isCertain: boolean;
  /** What `object` was given as the state of the object whose method is called. */
  readonly receiver: Node | undefined;
  /** The argument as it is: for a value that is only handed on, such as a default. */
  node(index: number): Node | undefined;
  known(index: number): KnownNode;
  string(index: number, fallback?: string): string;
  int(index: number, fallback?: number): number;
  bool(index: number, fallback?: boolean): boolean;
  /** Its keys are all certain; its values may be unknown. */
  array(index: number): ArrayNode;
  /** Records a further place that the result came through. */
  via(place: Via): void;
  float(value: number): Node;
  object(className: string, state?: Plain): Node;
  invoke(callable: Node, values: Plain[]): Promise<Node>;
  /** Gives up on this call alone. */
  unknown(reason: string): never;
  /** Ends the file, as an uncaught exception would. */
  fail(message: string): never;
  warn(message: string): void;
}

export type PhpFunction = (call: Call) => Plain | Promise<Plain>;

export type VariableAccess = 'getenv' | '$_ENV' | '$_SERVER';

/** The world around a PHP file. Whatever is left out is unknown to the file. */
export interface PhpHost {
  /** Paths of sources are relative to it. */
  project?: Project;
  /** The absolute path that relative paths start from. */
  workingDirectory?: string;
  phpVersionId?: number;
  /** No other code has run, so what the file does not define is undefined rather than unknown. */
  standalone?: boolean;
  /** Null for an environment variable that is not set. */
  readVariable?: (name: string, through: VariableAccess) => { value: string; span: Span | null } | null;
  /** By full name in any case: `env`, `Acme\env`, `Acme\Str::slug`, `Acme\Items->merge`. They beat PHP's own. */
  functions?: Record<string, PhpFunction>;
  /** A method that `functions` lacks, for a class that takes any name, as a builder does. */
  anyMethod?: (className: string, method: string) => PhpFunction | undefined;
  /** The framework's functions that `functions` lacks, in lower case. A project cannot declare them again. */
  otherFunctions?: ReadonlySet<string>;
  /** An error makes one value unknown and is reported, where it would otherwise end the file. */
  goesOnAfterErrors?: boolean;
  /** What the framework does with the value that the file returns. Its result is the file's. */
  afterwards?: (call: Invocation, returned: Node) => Plain | Promise<Plain>;
  /** The parameter names of `functions`, for calls with named arguments. */
  parameters?: Record<string, string[]>;
  /** By full name: `APP_ROOT`, `Monolog\Logger::DEBUG`. */
  constants?: Record<string, Plain>;
}
