import { LIMITS, TOO_MANY_FILES } from '../../base/limits.ts';
import { fileProblem, hasErrors, type Problem, ProblemError, type Severity } from '../../base/problem.ts';
import type {
  ConfigArray,
  ConfigNode,
  KeyFacts,
  Layer,
  Resolution,
  ResolveOptions,
  Uncertainty,
} from '../../config/model.ts';
import { configProblem, historyOf, inLayer, keySpanOf, nodeAt } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { basename, dirname } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import type { Source, Span } from '../../files/source.ts';
import { commentAbove } from '../../formats/comments.ts';
import { decodeFile, formWarnings } from '../../formats/decode.ts';
import { Environment } from '../../php/environment.ts';
import type { PhpHost, VariableAccess } from '../../php/host.ts';
import type { Decoded, Key } from '../../tree/node.ts';
import { configFolderOf } from './folders.ts';

export interface ReadOptions {
  /** Takes the place of the format's usual reader. */
  reader?: (source: Source) => Decoded;
  /** What a PHP file gets beyond the project and the variables. */
  host?: PhpHost;
  includedBy?: Layer['includedBy'];
}

/** A file as it was read. The preset shapes `root` and puts the result in `layer.root`. */
export interface LoadedFile {
  layer: Layer;
  root: ConfigNode | null;
  problems: Problem[];
}

const DEFAULT_PHP_VERSION = 80400;

/** One resolution of an application's config while it is under way: its layers, problems and variables. */
export class Loader {
  readonly layers: Layer[] = [];
  readonly problems: Problem[] = [];
  readonly uncertain: Uncertainty[] = [];
  readonly project: Project;
  readonly tree: FileTree;
  readonly options: ResolveOptions;
  readonly environment: Environment;
  readonly configFolder: string;
  /** The ways in which PHP code can see what a .env file sets. The others show the process alone. */
  envFilesReach: VariableAccess[] = ['getenv', '$_ENV', '$_SERVER'];
  readonly #layerNames = new Map<string, number>();
  #fileCount = 0;

  static async open(project: Project, options: ResolveOptions, environment = new Environment(options.variables)) {
    return new Loader(project, options, environment, options.folder ?? (await configFolderOf(project.tree)));
  }

  private constructor(project: Project, options: ResolveOptions, environment: Environment, configFolder: string) {
    this.project = project;
    this.tree = project.tree;
    this.options = options;
    this.environment = environment;
    this.configFolder = configFolder;
  }

  /** The application's own folder, which is the parent where `config/` was opened by itself. */
  get basePath(): string {
    const { root } = this.project;
    return this.configFolder === '' && basename(root) === 'config' ? dirname(root) : root;
  }

  report(at: Span | string | null, message: string, severity: Severity = 'error'): void {
    this.problems.push(
      at === null || typeof at === 'string' ? fileProblem(at, message, severity) : configProblem(at, message, severity),
    );
  }

  /** Adds a layer that is applied and empty, unless `fields` say otherwise. One file too many ends the resolution. */
  addLayer(file: string, fields: Partial<Layer> = {}): Layer {
    const name = fields.id ?? file;
    const count = (this.#layerNames.get(name) ?? 0) + 1;
    this.#layerNames.set(name, count);
    const id = count === 1 ? name : `${name} (${count})`;
    const layer: Layer = { label: file, kind: 'file', file, source: null, state: 'applied', root: null, ...fields, id };
    // A layer that comes with its source is a further part of a file that has been counted.
    const opensFile = layer.kind === 'file' && layer.state === 'applied' && !layer.source;
    if (opensFile && ++this.#fileCount > LIMITS.configFiles) throw new ProblemError(fileProblem(file, TOO_MANY_FILES));
    this.layers.push(layer);
    return layer;
  }

  /** A file that the library passes over without a word. */
  skip(file: string, why: string, severity: Severity = 'warning'): void {
    this.addLayer(file, { state: 'skipped', note: why });
    this.report(file, `This file is not read. ${why}`, severity);
  }

  /** Marks a layer as one that the library refuses. */
  refuse(layer: Layer, message: string, at: Span | null = null): void {
    Object.assign(layer, { state: 'broken', note: message, root: null });
    this.report(at ?? layer.file, message);
  }

  /** Why `file` may not be imported by the last file of `trail`; null if it may. */
  refusalToImport(file: string, trail: readonly string[]): string | null {
    if (trail.includes(file))
      return `These imports form a loop: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}.`;
    if (trail.length > LIMITS.includeDepth)
      return `Imports nest more than ${LIMITS.includeDepth} deep, which is the limit.`;
    return null;
  }

  /** Reads a file into a new layer and reports its problems. */
  async load(file: string, options: ReadOptions = {}): Promise<LoadedFile> {
    const loaded = await this.loadQuietly(file, options);
    this.problems.push(...loaded.problems);
    return loaded;
  }

  /** Like `load`, for a file that must hold an array. Null if it does not. */
  async loadArray(file: string, options: ReadOptions = {}): Promise<{ layer: Layer; root: ConfigArray } | null> {
    const { layer, root } = await this.load(file, options);
    if (root?.kind === 'array') return { layer, root };
    if (root?.kind === 'unknown') this.cannotTell(layer, root.reason);
    else if (root) this.refuse(layer, 'This file must give an array of settings.', root);
    return null;
  }

  cannotTell(layer: Layer, why: string): void {
    Object.assign(layer, { state: 'skipped', note: why });
    this.uncertain.push({ layer: layer.id, message: `What ${layer.file} sets is not shown. ${why}` });
  }

  async loadQuietly(file: string, { includedBy, ...options }: ReadOptions = {}): Promise<LoadedFile> {
    const layer = this.addLayer(file, includedBy && { includedBy });
    const { source, root, problems } = await this.#decode(file, options);
    layer.source = source;
    if (!source) layer.state = 'missing';
    else if (!root && hasErrors(problems)) layer.state = 'broken';
    return { layer, root: root && inLayer(root, layer.id), problems };
  }

  async #decode(file: string, { reader, host }: ReadOptions): Promise<Decoded & { source: Source | null }> {
    try {
      const input = await readCachedSource(this.tree, file);
      if (!input) return { source: null, root: null, problems: [fileProblem(file, 'This file does not exist.')] };
      const { source } = input;
      if (!reader) return { source, ...(await decodeFile(input, { ...this.hostFor(source), ...host })) };
      const { root, problems } = reader(source);
      return { source, root, problems: [...formWarnings(input), ...problems] };
    } catch (error) {
      if (error instanceof ProblemError) return { source: null, root: null, problems: [error.problem] };
      throw error;
    }
  }

  hostFor(source: Source): PhpHost {
    const { environment } = this;
    return {
      project: this.project,
      goesOnAfterErrors: true,
      phpVersionId: this.options.phpVersion ?? DEFAULT_PHP_VERSION,
      readVariable: (name, through) => {
        const start = Math.max(source.text.indexOf(name), 0);
        const { text, via } = environment.read(name, { source, start, end: start + name.length });
        const isProcessOnly = !this.envFilesReach.includes(through);
        const value = isProcessOnly ? environment.process.get(name) : text;
        return value === undefined ? null : { value, span: isProcessOnly ? null : via[0]!.span };
      },
    };
  }

  finish(result: Pick<Resolution, 'preset' | 'root' | 'entry' | 'env' | 'environments' | 'variables'>): Resolution {
    const { layers, uncertain } = this;
    if (this.problems.length === 0 && !layers.some(({ kind }) => kind === 'file'))
      this.report(null, `No config files of the ${result.preset} preset were found here.`, 'note');
    const problems = [...new Map(this.problems.map((problem) => [JSON.stringify(problem), problem])).values()];
    return { ...result, layers, problems, uncertain, describe: (path) => describe(result.root, path) };
  }
}

/** A key that an upper layer sets without a word keeps the comment that a lower one gave it. */
function describe(root: ConfigArray, path: readonly Key[]): KeyFacts | null {
  const node = nodeAt(root, ...path);
  for (const { value } of node ? historyOf(node).toReversed() : []) {
    const description = commentAbove(keySpanOf(value));
    if (description) return { description, type: null, default: null };
  }
  return null;
}
