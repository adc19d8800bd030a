import { LIMITS } from '../../base/limits.ts';
import { formatCount } from '../../base/numbers.ts';
import type { Problem } from '../../base/problem.ts';
import type { Source, Span } from '../../files/source.ts';
import type { Node, UnknownNode } from '../../tree/node.ts';
import type { Callable } from '../casts.ts';
import { OverLimit, Thrown, Unknowable } from '../faults.ts';
import type { PhpFunction, PhpHost, VariableAccess } from '../host.ts';
import type { Names } from '../names.ts';
import type { StatementOf } from '../syntax.ts';
import { Table } from '../table.ts';
import type { Frame } from './frame.ts';
import type { ObjectRules } from './objects.ts';

interface SetVariable {
  through: VariableAccess;
  value: Node;
}

export interface DeclaredClass {
  name: string;
  syntax: StatementOf<'class' | 'enum' | 'interface'>;
  source: Source;
  names: Names;
}

const FRAMEWORK_HELPERS =
  /^(?:env(?:_\w+)?|config|app|collect|(?:app|base|config|database|lang|public|resource|storage)_path)$/i;
const MAX_WARNINGS = 100;
/** One step is about the work of copying one array entry. A statement or expression takes longer. */
const STEPS_PER_SYNTAX = 5;
const STEPS_PER_LOOK_UP = 100;
/** What a file adds to the limit, so that no file is refused for its length. A baseline takes a sixth of this. */
const STEPS_PER_CHARACTER = 3;

/**
 * A host's function stands in for a framework's, which may take more kinds of arguments than it does. So an argument
 * that it cannot use makes the call unknown. Only `Call.fail`, and the project's own callbacks, end the file.
 */
export function standIn(run: PhpFunction): PhpFunction {
  return async (call) => {
    try {
      return await run(call);
    } catch (error) {
      const isMisfit = error instanceof Thrown && !error.span && /^(?:Type|ArgumentCount)Error$/.test(error.className);
      throw isMisfit ? new Unknowable('Strata does not evaluate this call with these arguments.') : error;
    }
  };
}

/** What one evaluation shares among all its files and functions. Classes and functions are keyed in lower case. */
export class Run {
  readonly host: PhpHost;
  readonly hostFunctions: Map<string, PhpFunction>;
  readonly constants = new Map<string, Node>();
  readonly functions = new Map<string, Callable>();
  readonly classes = new Map<string, DeclaredClass>();
  /** The classes that Composer's map has been asked for. */
  readonly soughtClasses = new Set<string>();
  filesOfClass: ((name: string) => string[]) | undefined;
  /** The files of Composer's `autoload.files`, once they have been read. */
  helperFiles: Set<string> | undefined;
  /** The file that was asked for, if it goes on after errors, and those errors. */
  forgivingFrame: Frame | undefined;
  readonly errors: Thrown[] = [];
  readonly strictSources = new Set<Source>();
  /** The files that were required, by path. */
  readonly files = new Map<string, Source>();
  /** Whether code that we have not seen may have defined constants. */
  hasUnseenCode: boolean;
  /** Variables that a function may change through `global` or `$GLOBALS`. */
  readonly globals = new Set<string>();
  /** Whether the file uses a .env library, which may set any environment variable that is not set yet. */
  loadsDotenv = false;
  /** Objects are shared, so one write to a property makes all properties unknown. */
  changedObjects = false;
  /** Whether `next()`, `end()` or their like may have moved the pointer of some array. */
  movedPointers = false;
  /** How many calls were not evaluated. Any of them may throw. */
  unknownCalls = 0;
  /** Above 0 in code that may or may not run. */
  doubt = 0;
  /** The innermost unknown condition around the code at hand. */
  causeOfDoubt: UnknownNode | undefined;
  /** Set where objects are followed. */
  objects: ObjectRules | undefined;
  /** Gives what an include of this path returns, or the file to run in its place. Undefined leaves it as it is. */
  interceptInclude: ((path: string, span: Span, isRequired: boolean) => Promise<Node | Source | undefined>) | undefined;
  /** Templates that run as if they had been copied, with the path that they would have. */
  readonly copiedTo = new Map<Source, string>();
  /** Above 0 after `@`. */
  silence = 0;
  includeDepth = 0;
  depth = 0;
  #steps = 0;
  readonly #admitted = new Set<Source>();
  /** By name, with the value where it is known and the one way in which it can be read. Null stands for any name. */
  readonly #changedVariables = new Map<string | null, SetVariable | undefined>();
  readonly #warnings = new Map<string, Problem>();

  constructor(host: PhpHost) {
    this.host = host;
    this.hasUnseenCode = !host.standalone;
    this.hostFunctions = new Map(
      Object.entries(host.functions ?? {}).map(([name, run]) => [name.toLowerCase(), standIn(run)]),
    );
  }

  get warnings(): Problem[] {
    return [...this.#warnings.values()];
  }

  warn({ source, start }: Span, message: string): void {
    if (this.doubt > 0 || this.silence > 0 || this.#warnings.size >= MAX_WARNINGS) return;
    this.#warnings.set(`${source.path} ${start} ${message}`, source.problemAt(start, message, 'warning'));
  }

  /** Gives up on the properties of an object that may have been written to. */
  checkUnchanged(value: Node): void {
    if (this.changedObjects && value.kind === 'opaque' && value.className === 'stdClass')
      throw new Unknowable('Writes to properties are not followed.');
  }

  /** Whether a function is surely not defined: it is a framework's, and no framework has been loaded. */
  lacksFunction(name: string): boolean {
    return !this.hasUnseenCode && FRAMEWORK_HELPERS.test(name);
  }

  /** Notes that the code sets an environment variable. Anything but a string stands for all of them. */
  changeVariable(name: unknown, to?: SetVariable): void {
    if (typeof name !== 'string') this.#changedVariables.clear();
    this.#changedVariables.set(typeof name === 'string' ? name : null, to);
  }

  /** The value that the code has given to an environment variable, if that is known. */
  assignedVariable(name: string, through: VariableAccess): Node | undefined {
    const set = this.#changedVariables.get(name);
    return set?.through === through && !this.loadsDotenv ? set.value : undefined;
  }

  hasChangedVariable(name: string): boolean {
    return this.#changedVariables.has(name) || this.#changedVariables.has(null);
  }

  /** Grants the steps for going through a file once. */
  admit(source: Source): void {
    if (!this.#admitted.has(source)) this.#steps -= source.text.length * STEPS_PER_CHARACTER;
    this.#admitted.add(source);
  }

  /** Pays for asking the disk. */
  spendOnLookUp(): void {
    this.spend(STEPS_PER_LOOK_UP);
  }

  spend(steps = STEPS_PER_SYNTAX): void {
    this.#steps += steps;
    if (this.#steps <= LIMITS.phpSteps) return;
    throw new OverLimit(
      `Evaluation stopped at the limit of ${formatCount(LIMITS.phpSteps)} steps. Is this an endless loop?`,
    );
  }

  /** Pays for work that grows with the size of these values. */
  spendOn(values: readonly Node[]): void {
    for (const value of values) {
      if (value.kind === 'array') this.spend(Table.of(value).size);
      else if (value.kind === 'scalar' && value.type === 'string') this.spend(value.value.length >> 5);
    }
  }
}
