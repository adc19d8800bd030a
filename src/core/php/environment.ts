import type { Span } from '../files/source.ts';
import { stringNode } from '../tree/build.ts';
import { type Node, stringOf, type Via } from '../tree/node.ts';

export interface Assignment {
  name: string;
  key: Span;
  /** A string; null where the name has no `=`; unknown where a shell command would supply it. */
  value: Node;
}

export interface Reading {
  /** Undefined if the variable is not set, or if `unknown` says why it cannot be told. */
  text: string | undefined;
  unknown?: string;
  /** The variable itself, then whatever its value came through. */
  via: Via[];
}

/** A place that asked for a variable. */
export interface Request {
  name: string;
  span: Span;
  hasDefault: boolean;
}

const MAX_CHAIN = 100;

/** The variables of a process as .env files are read into it. It remembers who set and who asked for each. */
export class Environment {
  readonly assignments: Assignment[] = [];
  readonly requests: Request[] = [];
  readonly #process: Map<string, string>;
  /** The process's variables that are written in a file, such as phpunit.xml. */
  readonly #writtenForProcess = new Map<string, Assignment>();
  readonly #filesWin: boolean;
  readonly #current = new Map<string, Assignment>();
  readonly #implied = new Map<string, string>();
  readonly #rewritten = new Map<string, string>();

  constructor(process: Record<string, string> = {}, { filesWin = false } = {}) {
    this.#process = new Map(Object.entries(process));
    this.#filesWin = filesWin;
  }

  get process(): ReadonlyMap<string, string> {
    return this.#process;
  }

  /** Gives the process a variable, in place of any that it has. */
  setInProcess(assignment: Assignment): void {
    this.#process.set(assignment.name, stringOf(assignment.value) ?? '');
    this.#writtenForProcess.set(assignment.name, assignment);
  }

  /** Whether the process's variable of this name is written in a file. */
  isWrittenForProcess(name: string): boolean {
    return this.#writtenForProcess.has(name);
  }

  assign(assignment: Assignment): void {
    this.assignments.push(assignment);
    this.#current.set(assignment.name, assignment);
  }

  /** Sets a variable as a framework does when nothing else has. */
  imply(name: string, value: string): void {
    this.#implied.set(name, value);
  }

  /** Gives a variable the text that a framework puts in its place once the files are read. It keeps its origin. */
  rewrite(name: string, value: string): void {
    this.#rewritten.set(name, value);
  }

  /** The assignment in force; undefined if there is none, or the process overrules it with a variable of no file. */
  winner(name: string): Assignment | undefined {
    return this.#filesWin || !this.process.has(name) ? this.#current.get(name) : this.#writtenForProcess.get(name);
  }

  peek(name: string): Reading {
    const value = this.winner(name)?.value;
    const via: Via[] = [{ kind: 'variable', name, span: value ?? null }, ...(value?.via?.slice(0, MAX_CHAIN) ?? [])];
    if (this.#rewritten.has(name)) return { text: this.#rewritten.get(name), via };
    if (!value) return { text: this.process.get(name) ?? this.#implied.get(name), via };
    return value.kind === 'unknown' ? { text: undefined, unknown: value.reason, via } : { text: stringOf(value), via };
  }

  /** Like `peek`, and counts as a use of the variable at `span`. */
  read(name: string, { source, start, end }: Span, hasDefault = false): Reading {
    this.requests.push({ name, span: { source, start, end }, hasDefault });
    return this.peek(name);
  }
}

/** What was read, as a node that stands at `span`; undefined if the variable is not set. */
export function readingAt(span: Span, { text, unknown, via }: Reading): Node | undefined {
  const { source, start, end } = span;
  if (unknown !== undefined) return { source, start, end, kind: 'unknown', reason: unknown, via };
  return text === undefined ? undefined : stringNode(span, text, via);
}
