import { formatCount } from '../base/numbers.ts';
import { fileProblem, type Problem, ProblemError } from '../base/problem.ts';
import { formatKeyPath } from '../config/key-path.ts';
import type { Expectation } from '../config/typed/model.ts';
import { readSource } from '../files/file-tree.ts';
import type { Project } from '../files/project.ts';
import { problemAt } from '../files/source.ts';
import { type ClassShape, type ParameterShape, readClasses } from '../php/classes.ts';
import { classIndexOf } from '../php/project/class-index.ts';
import type { Key, Node } from '../tree/node.ts';
import { toJson } from '../tree/to-json.ts';
import { hasSecretDefault } from './defaults.ts';
import { pathOf } from './find.ts';
import { isBuiltIn } from './libraries/parameter.ts';

export interface ClassChoice {
  /** Relative to the project. */
  file: string;
  /** In full. Unless given, the file's first class that has a constructor. */
  className?: string;
  /** The dotted path of the array that the class is built from. */
  prefix: string;
  snakeCase: boolean;
}

export interface ClassImport {
  /** The classes in the file. */
  classes: string[];
  /** The one that was read. */
  className?: string;
  expectations: Expectation[];
  problems: Problem[];
}

const MAX_PARAMETERS = 5000;

const isData = (node: Node): boolean =>
  node.kind === 'array' ? node.entries.every(({ value }) => isData(value)) : node.kind === 'scalar';

/** One expectation for each constructor parameter of a config class and of the classes nested in it. */
export class ClassReader {
  readonly #project: Project;
  readonly #classes = new Map<string, ClassShape | null>();

  constructor(project: Project) {
    this.#project = project;
  }

  async import({ file, className, prefix, snakeCase }: ClassChoice): Promise<ClassImport> {
    const result: ClassImport = { classes: [], expectations: [], problems: [] };
    try {
      const declared = (await this.#load(file)).filter(({ kind }) => kind === 'class');
      result.classes = declared.map(({ name }) => name);
      const root =
        declared.find(({ name }) => name === className) ?? declared.find(({ parameters }) => parameters) ?? declared[0];
      if (!root) throw new ProblemError(fileProblem(file, 'This file declares no class.'));
      result.className = root.name;
      await this.#expand([root], pathOf(prefix), undefined, { snakeCase, ...result });
      if (result.expectations.length === 0)
        result.problems.push(fileProblem(file, `${root.name} has no constructor parameters.`));
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return { ...result, expectations: [], problems: [error.problem] };
    }
    return result;
  }

  async #load(file: string): Promise<ClassShape[]> {
    const read = await readSource(this.#project.tree, file);
    if (!read) throw new ProblemError(fileProblem(file, 'The project has no such file.'));
    const shapes = await readClasses(read.source);
    for (const shape of shapes) this.#classes.set(shape.name, shape);
    return shapes;
  }

  async #find(name: string): Promise<ClassShape | null> {
    if (!this.#classes.has(name)) {
      this.#classes.set(name, null);
      const isOfPhp = /^(?:Date\w+|Closure|object|callable)$/.test(name);
      const found = isOfPhp ? null : await classIndexOf(this.#project.tree).findOwn(name);
      if (found && found.kind !== 'interface') await this.#load(found.file);
    }
    return this.#classes.get(name)!;
  }

  async #parametersOf(shape: ClassShape, seen: ClassShape[] = []): Promise<ParameterShape[]> {
    const parent =
      shape.parameters || shape.parent === null || seen.includes(shape) ? null : await this.#find(shape.parent);
    return shape.parameters ?? (parent ? this.#parametersOf(parent, [...seen, shape]) : []);
  }

  /** `route` leads from the root class to the one at hand. */
  async #expand(
    route: ClassShape[],
    at: Key[],
    when: string | undefined,
    into: ClassImport & { snakeCase: boolean },
  ): Promise<void> {
    const shape = route.at(-1)!;
    for (const { name, types, default: initial, span } of await this.#parametersOf(shape)) {
      if (into.expectations.length >= MAX_PARAMETERS) {
        throw new ProblemError(
          problemAt(span, `The classes nest more than ${formatCount(MAX_PARAMETERS)} parameters.`),
        );
      }
      const path = [...at, into.snakeCase ? name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase() : name];
      const key = formatKeyPath(path);
      const [only, ...others] = types.filter((type) => type !== 'null');
      const nested = only === undefined || others.length > 0 || isBuiltIn(only) ? undefined : await this.#find(only);
      const isNested = nested?.kind === 'class';
      if (nested === null && only!.includes('\\')) {
        into.problems.push(
          problemAt(span, `${only} was not found, so the keys below ${key} are not checked.`, 'warning'),
        );
      }
      const mayBeAbsent = initial !== null || types.includes('null');
      const expectation: Expectation = {
        key,
        check: 'parameter',
        type: types.map((type) => (isNested && type === only ? 'array' : type)).join('|'),
        // A nested class is built from nothing if its own parameters allow it.
        ...((initial || isNested) && { optional: true }),
        ...(when !== undefined && { when }),
        from: `${shape.name}::$${name}`,
      };
      const withDefault = initial && isData(initial) ? { ...expectation, default: toJson(initial) } : expectation;
      into.expectations.push(hasSecretDefault(withDefault) ? expectation : withDefault);
      if (isNested && !route.includes(nested))
        await this.#expand([...route, nested], path, mayBeAbsent ? key : when, into);
    }
  }
}
