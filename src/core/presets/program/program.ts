/**
 * Some frameworks have no fixed list of config files: the project's own start-up code says what is loaded.
 * A `Program` evaluates that code in one run, with the framework's classes played by functions of the preset.
 * Every file that supplies a value becomes a layer, in the order in which the code reaches it.
 */
import { type Problem, ProblemError } from '../../base/problem.ts';
import type { ConfigArray, Layer, Resolution } from '../../config/model.ts';
import { BuiltInSource } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { resolve, within } from '../../files/paths.ts';
import type { Source, Span } from '../../files/source.ts';
import { formWarnings } from '../../formats/decode.ts';
import type { DotenvDialect } from '../../formats/dotenv/dotenv.ts';
import { readPhpdotenv } from '../../formats/dotenv/phpdotenv.ts';
import type { Invocation, Library } from '../../php/evaluator/call.ts';
import { Frame } from '../../php/evaluator/frame.ts';
import { runFile, statementsOf } from '../../php/evaluator/includes.ts';
import { type DeclaredClass, Run } from '../../php/evaluator/run.ts';
import { hoist } from '../../php/evaluator/statements.ts';
import { OverLimit, Thrown, Unknowable } from '../../php/faults.ts';
import type { PhpFunction, PhpHost, Plain } from '../../php/host.ts';
import { mayBeBuiltIn } from '../../php/library/constants.ts';
import { LIBRARY } from '../../php/library/index.ts';
import { readOwnAutoloader } from '../../php/project/autoloading.ts';
import { readComposer } from '../../php/project/composer.ts';
import { isGitIgnored } from '../../php/project/git-ignore.ts';
import { nodeAt, unknownAt } from '../../php/values.ts';
import type { Node, Via } from '../../tree/node.ts';
import { surveyEnvFiles } from '../common/env-files.ts';
import type { Loader } from '../common/loader.ts';
import { buildVariableTable } from '../common/variable-table.ts';
import { addProcessLayers, loadProcessVariables, type ProcessSources } from '../variables/process.ts';
import { dotenvLibraries } from './dotenv-libraries.ts';
import { namesEnvironment } from './environments.ts';
import { inOwnLayers, sourcesBelow } from './origins.ts';

export interface ProgramRules {
  /** The name under which the preset provides the methods of a class. By default, its own. */
  hostClassOf?: (className: string, isSeen: boolean) => string;
  /** Where else a class may be, after the places that composer.json names. */
  filesOfClass?: (className: string) => string[];
  /** Takes the place of an included file of the framework, and says whether it did. */
  playsFile?: (path: string) => boolean;
  /** The template that stands in for an included file which is not there. */
  templateFor?: (file: string) => Promise<string | null>;
  isConsole?: boolean;
  /** The environment in which PHPUnit's variables hold. */
  testEnv?: string;
}

interface EnvFileRules {
  dialect?: DotenvDialect;
  whyUnread?: string;
  /** The variables that the framework itself reads. */
  readElsewhere?: RegExp;
}

/** The place of values that the process gives. */
export const PROCESS = new BuiltInSource('process');

export class Program {
  readonly loader: Loader;
  readonly run: Run;
  /** Stands for the framework's own code. */
  readonly start = new BuiltInSource('framework');
  /** Set once the config is complete. What the code does after that is of no interest. */
  hasEnded = false;
  readonly #rules: ProgramRules;
  readonly #process: ProcessSources;
  readonly #layers = new Map<string, Layer>();
  /** Files that were only passed through. They are dropped in the end unless they supply a value. */
  readonly #incidental = new Set<Layer>();

  static async start(loader: Loader, rules: ProgramRules = {}): Promise<Program> {
    const process = await loadProcessVariables(loader, { testEnv: rules.testEnv ?? 'test', prefers: 'env' });
    const program = new Program(loader, rules, process);
    const composer = await readComposer(loader.tree);
    const ownFiles = await readOwnAutoloader(loader.tree, composer);
    program.run.filesOfClass = (name) => [...ownFiles(name), ...(rules.filesOfClass?.(name) ?? [])];
    return program;
  }

  private constructor(loader: Loader, rules: ProgramRules, process: ProcessSources) {
    this.#process = process;
    const sapi = rules.isConsole ? 'cli' : 'fpm-fcgi';
    this.loader = loader;
    this.#rules = rules;
    this.run = new Run({
      ...loader.hostFor(this.start),
      workingDirectory: loader.project.root,
      readVariable: (name, through) => this.#readVariable(name, through),
      constants: { PHP_SAPI: sapi },
      parameters: {},
    });
    this.run.objects = { hostClassOf: rules.hostClassOf ?? ((name) => name) };
    this.run.interceptInclude = (path, span, isRequired) => this.#intercept(path, span, isRequired);
    this.provide({ ...dotenvLibraries(loader), php_sapi_name: () => sapi, defined: isDefined });
  }

  /** Adds functions and methods of the framework, named as in `PhpHost.functions`. */
  provide(functions: Library, parameters: Record<string, string[]> = {}): void {
    // The evaluator hands every function an `Invocation`.
    for (const [name, run] of Object.entries(functions))
      this.run.hostFunctions.set(name.toLowerCase(), run as PhpFunction);
    Object.assign(this.run.host.parameters ?? {}, parameters);
  }

  /** Adds constants that are named as in `PhpHost.constants`. */
  provideConstants(constants: Record<string, Plain>): void {
    Object.assign(this.run.host.constants ?? {}, constants);
  }

  /** Defines a constant of the framework, unless the project has. */
  define(name: string, value: Plain, via?: Via[]): void {
    const span = { source: this.start, start: 0, end: 0 };
    if (!this.run.constants.has(name)) this.run.constants.set(name, nodeAt(span, value, via));
  }

  async has(file: string): Promise<boolean> {
    return (await this.loader.tree.kind(file)) === 'file';
  }

  /** A path of the running code as a file of the project; null if it lies outside. */
  fileAt(path: string): string | null {
    const { root } = this.loader.project;
    return within(root, resolve(root, path));
  }

  /** Lets the environment that the user chose stand for a variable such as `APP_ENV`. */
  chooseEnvironment(name: string): void {
    const { options, environment } = this.loader;
    if (options.env !== undefined && namesEnvironment(name)) environment.rewrite(name, options.env);
  }

  #readVariable: NonNullable<PhpHost['readVariable']> = (name, through) => {
    this.chooseEnvironment(name);
    const asking = [...this.run.files.values()].findLast(({ text }) => text.includes(name));
    return this.loader.hostFor(asking ?? this.start).readVariable?.(name, through) ?? null;
  };

  async #intercept(path: string, span: Span, isRequired: boolean): Promise<Node | Source | undefined> {
    if (this.#rules.playsFile?.(path)) return nodeAt(span, 1);
    const file = this.fileAt(path);
    const isLookedUp = !/^(?:[a-z]:)?[/\\]/i.test(path);
    if (file === null || isLookedUp || /(?:^|\/)vendor\//.test(file) || (await this.has(file))) return undefined;
    const template = await this.#template(file);
    if (template || !isRequired || !(await isGitIgnored(this.loader.tree, file))) return template;
    await this.reportMissing(file, span);
    return unknownAt(span, `${file} is not there.`);
  }

  async #template(file: string): Promise<Source | undefined> {
    const template = await this.#rules.templateFor?.(file);
    const source = template ? (await readCachedSource(this.loader.tree, template))?.source : undefined;
    if (!source) return undefined;
    this.run.files.set(source.path, source);
    this.run.copiedTo.set(source, file);
    this.layerOf(source.path).note = `It stands in for ${file}, which is not there.`;
    return source;
  }

  /** A file that the code needs is absent. That is no fault if git ignores it, since each checkout makes its own. */
  async reportMissing(file: string, at: Span, mayBeCaught = false): Promise<void> {
    const { loader } = this;
    if (this.#layers.get(file)?.state === 'missing') return;
    const isOwnToEach = loader.project.isPartial || (await isGitIgnored(loader.tree, file));
    const template = await this.findTemplate(file);
    const advice = template ? ` Copy ${template} to make it.` : '';
    const note = isOwnToEach ? `${file} is not there, as it is not part of the repository.` : `${file} does not exist.`;
    Object.assign(this.keepLayer(file), { state: 'missing', note });
    loader.report(at, note + advice, isOwnToEach || mayBeCaught ? 'warning' : 'error');
  }

  async findTemplate(file: string): Promise<string | undefined> {
    for (const word of ['dist', 'example', 'sample', 'template', 'default']) {
      for (const name of [`${file}.${word}`, file.replace(/\.\w+$/, `.${word}$&`)])
        if (await this.has(name)) return name;
    }
    return undefined;
  }

  /** What a file returns; null if it cannot be run to its end, which is reported. */
  async runFile(file: string, { goesOnAfterErrors = false } = {}): Promise<Node | null> {
    return this.attempt(file, async () => {
      const input = await readCachedSource(this.loader.tree, file);
      const source = this.run.files.get(file) ?? input?.source ?? (await this.#template(file));
      if (!source) throw new Unknowable(`${file} does not exist.`);
      if (input) this.loader.problems.push(...formWarnings(input));
      this.run.files.set(source.path, source);
      const frame = new Frame(this.run, source);
      if (goesOnAfterErrors) this.run.forgivingFrame = frame;
      return runFile(frame);
    });
  }

  /** The file that takes the place of one that is not there, or else that file. */
  async standIn(file: string): Promise<string> {
    return (await this.#template(file))?.path ?? file;
  }

  /** Reads the classes of a file without running it, and gives the one of this short name. */
  async declareClass(file: string, name: string): Promise<DeclaredClass | undefined> {
    await this.attempt(file, async () => {
      const source = this.run.files.get(file) ?? (await readCachedSource(this.loader.tree, file))?.source;
      if (!source) return;
      const frame = new Frame(this.run, source);
      hoist(frame, statementsOf(this.run, source), frame.names);
      this.run.files.set(file, source);
    });
    return this.classesOf(file).find((declared) => declared.syntax.name.name === name);
  }

  classesOf(file: string): DeclaredClass[] {
    return [...this.run.classes.values()].filter(({ source }) => source.path === file);
  }

  /** Runs a file that is meant to return settings, as a layer of its own. Null if it gives none. */
  async loadArray(file: string): Promise<ConfigArray | null> {
    const layer = this.keepLayer(file);
    const value = await this.runFile(file, { goesOnAfterErrors: true });
    if (value?.kind === 'array') return (layer.root = inOwnLayers(value));
    if (value?.kind === 'unknown') this.loader.cannotTell(layer, value.reason);
    else if (value) this.loader.refuse(layer, 'This file must return an array of settings.');
    else if (layer.state === 'applied') layer.state = 'broken';
    return null;
  }

  /** Does some evaluation on behalf of `file`. Whatever stops it is reported, and gives null. */
  async attempt<T>(file: string, work: (frame: Frame) => Promise<T>): Promise<T | null> {
    try {
      return await work(new Frame(this.run, this.run.files.get(file) ?? this.start));
    } catch (error) {
      if (error instanceof Unknowable) this.doubt(`${file} is not followed to its end. ${error.message}`);
      else if (!this.hasEnded && this.run.doubt === 0) this.loader.problems.push(problemOf(error, file));
      return null;
    }
  }

  doubt(message: string): void {
    if (!this.loader.uncertain.some((known) => known.message === message))
      this.loader.uncertain.push({ layer: null, message });
  }

  /** The layer of a file, placed after those of all files that the code has reached before. */
  layerOf(file: string): Layer {
    for (const path of [...this.run.files.keys(), file]) {
      if (this.#layers.has(path)) continue;
      const layer = this.loader.addLayer(path);
      this.#layers.set(path, layer);
      this.#incidental.add(layer);
    }
    return this.#layers.get(file) ?? this.loader.addLayer(file);
  }

  /** Like `layerOf`, for a layer that is shown even if it supplies nothing. */
  keepLayer(file: string): Layer {
    const layer = this.layerOf(file);
    this.#incidental.delete(layer);
    return layer;
  }

  async finish(
    result: Pick<Resolution, 'preset' | 'root' | 'entry' | 'env' | 'environments'>,
    { dialect = readPhpdotenv, whyUnread = 'The start-up code does not load it.', readElsewhere }: EnvFileRules = {},
  ): Promise<Resolution> {
    const { loader } = this;
    const envFiles = [...(await surveyEnvFiles(loader, dialect, () => whyUnread)), ...this.#process.files];
    addProcessLayers(loader, this.#process);
    this.#settleLayers(result.root);
    loader.problems.push(
      ...this.run.warnings,
      ...this.run.errors.map((error) => problemOf(error, result.entry ?? null)),
    );
    return loader.finish({
      ...result,
      variables: buildVariableTable(loader.environment, envFiles, result.root, readElsewhere),
    });
  }

  #settleLayers(root: ConfigArray): void {
    const { layers } = this.loader;
    for (const source of sourcesBelow(root)) {
      if (this.#layers.has(source.path) || this.run.files.has(source.path)) this.keepLayer(source.path);
      else if (layers.some(({ id }) => id === source.path)) continue;
      else if (source === PROCESS)
        this.loader.addLayer('process', { label: 'The process', kind: 'variables', file: null });
      else if (source instanceof BuiltInSource) this.loader.addLayer(source.path, { kind: 'built-in', file: null });
      else this.keepLayer(source.path).source = source;
    }
    for (const [path, layer] of this.#layers) layer.source ??= this.run.files.get(path) ?? null;
    layers.splice(0, layers.length, ...layers.filter((layer) => !this.#incidental.has(layer)));
  }
}

/** The run has seen all start-up code, so a constant that it has not met is not defined. */
function isDefined(call: Invocation): ReturnType<Library[string]> {
  const name = call.string(0);
  const { constants } = call.frame.run;
  const value = constants.get(name);
  if (value) return true;
  return mayBeBuiltIn(name) ? (LIBRARY.get('defined')?.(call) ?? false) : false;
}

/** Faults that no variable or machine changes are errors. An exception may hang on something that we were not given. */
function problemOf(error: unknown, file: string | null): Problem {
  if (error instanceof ProblemError) return error.problem;
  const isFault = error instanceof Thrown || error instanceof OverLimit;
  if (!isFault && !(error instanceof RangeError)) throw error;
  const isCertain = error instanceof Thrown && /^(?:The required file|PHP syntax error)/.test(error.message);
  const severity = isCertain ? 'error' : 'warning';
  const message = isCertain ? error.message : `With the variables that are set here, the code stops. ${error.message}`;
  const span = isFault ? error.span : undefined;
  if (span && !(span.source instanceof BuiltInSource)) return span.source.problemAt(span.start, message, severity);
  return { severity, message, file, line: null, column: null };
}
