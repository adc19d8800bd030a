import { basename, dirname, extension, normalize } from '../../../../files/paths.ts';
import { type Span, textOf } from '../../../../files/source.ts';
import { type ArrayNode, childAt, isList, type Node, stringOf } from '../../../../formats/node.ts';
import { LIMITS } from '../../../../limits.ts';
import { fileProblem, hasErrors, ProblemError, type Severity } from '../../../../problem.ts';
import type { Layer } from '../../../model.ts';
import { builtInNode, childrenOf, inLayer, placeOf } from '../../../nodes.ts';
import { readCachedSource } from '../../../source-cache.ts';
import type { Context } from '../context.ts';
import { expandEarly } from '../expand.ts';
import { didYouMean } from '../schema/suggest.ts';
import type { KnownExtension } from '../table/extensions.ts';
import { type BuiltInFile, fileInPhar, isInPhar, standInFor } from './built-in.ts';
import { decodeConfig, isPhp } from './decode.ts';

/** One file of the include graph. */
export interface ConfigFile {
  /** Absolute and tidy: the identity by which PHPStan tells a file that comes twice. */
  path: string;
  /** Its `root` is filled in once every file is read, as any of them may declare path keys. */
  layer: Layer;
  /** As decoded. Null if there is nothing to merge. */
  content: ArrayNode | null;
  includes: ConfigFile[];
  parent: ConfigFile | null;
  /** Who asked for a file that has no parent, such as `the extension installer`. */
  askedBy?: string;
  /** Set where our own table takes the place of an extension's file. */
  standIn?: KnownExtension;
}

/** The files of a tree in the order of merging: each one's includes, then itself. */
export function inMergeOrder(file: ConfigFile): ConfigFile[] {
  return [...file.includes.flatMap(inMergeOrder), file];
}

/** Follows `includes`. It remembers every file across calls, to tell one that is reached twice. */
export class Loader {
  readonly #context: Context;
  readonly #loaded = new Map<string, ConfigFile>();
  readonly #ids = new Set<string>();

  constructor(context: Context) {
    this.#context = context;
  }

  loadTree(path: string, askedBy: string): Promise<ConfigFile> {
    return this.#load({ ...this.#describe(path, null), askedBy }, 0);
  }

  #describe(path: string, from: { parent: ConfigFile; span: Span } | null): ConfigFile {
    const file = this.#context.disk.toFile(path);
    const name = file ?? path;
    const includedBy = from ? { layer: from.parent.layer.id, span: from.span } : undefined;
    const layer: Layer = {
      id: name,
      label: name,
      kind: 'file',
      file,
      source: null,
      state: 'applied',
      includedBy,
      root: null,
    };
    return { path, layer, content: null, includes: [], parent: from?.parent ?? null };
  }

  async #load(file: ConfigFile, depth: number): Promise<ConfigFile> {
    const earlier = this.#loaded.get(file.path);
    if (earlier) this.#refuseRepeat(file, earlier);
    else if (depth > LIMITS.includeDepth)
      this.#fail(file, 'skipped', `Includes nest more than ${LIMITS.includeDepth} deep here, which is the limit.`);
    else {
      this.#loaded.set(file.path, file);
      await this.#read(file);
    }
    file.layer.id = this.#uniqueId(file.layer.id);
    for (const [path, span] of this.#includesOf(file))
      file.includes.push(await this.#load(this.#describe(path, { parent: file, span }), depth + 1));
    return file;
  }

  #uniqueId(name: string): string {
    let id = name;
    for (let count = 2; this.#ids.has(id); count++) id = `${name}#${count}`;
    this.#ids.add(id);
    return id;
  }

  async #read(file: ConfigFile): Promise<void> {
    const { project, findings } = this.#context;
    const { path, layer } = file;
    const builtIn = fileInPhar(path, this.#context);
    if (builtIn) return takeBuiltIn(file, builtIn);
    try {
      const read = layer.file === null ? null : await readCachedSource(project.tree, layer.file);
      if (!read) return await this.#miss(file);
      layer.source = read.source;
      this.#checkName(file);
      const { root, problems } = await decodeConfig(read, path, this.#context);
      findings.add(problems);
      if (root === null || hasErrors(problems)) this.#leaveOut(file, 'broken', 'It has an error and is left out.');
      else this.#take(file, root);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      findings.add([error.problem]);
      this.#leaveOut(file, 'broken', error.problem.message);
    }
  }

  #take(file: ConfigFile, root: Node): void {
    const { findings } = this.#context;
    if (root.kind === 'array') file.content = root;
    else if (root.kind === 'unknown') {
      findings.report(root, `What this file returns is not known without running PHP. ${root.reason}`, 'warning');
      this.#leaveOut(file, 'broken', 'What it returns is not known without running PHP.');
    } else if (isPhp(file.path) || root.kind !== 'scalar' || root.value !== null) {
      findings.report(
        root,
        isPhp(file.path)
          ? 'A PHP config file must return an array.'
          : 'A config file must be made of sections, such as parameters.',
      );
      this.#leaveOut(file, 'broken', 'It holds no sections.');
    }
  }

  #checkName(file: ConfigFile): void {
    if (/\.(?:neon|dist|php)$/.test(file.path)) return;
    if (['neon', 'dist', 'php'].includes(extension(file.path))) {
      this.#report(
        file,
        `PHPStan would refuse ${basename(file.path)}, as it knows extensions in lower case only.`,
        'warning',
      );
    } else this.#report(file, `PHPStan reads only files that end in .neon, .dist or .php, not ${basename(file.path)}.`);
  }

  async #miss(file: ConfigFile): Promise<void> {
    const { disk, project } = this.#context;
    const { path, layer } = file;
    if (isInPhar(path)) {
      const isReal = /\/conf\/(?:config|config\.stubValidator|parametersSchema|parsers|services)\.neon$/.test(path);
      if (isReal)
        return this.#fail(
          file,
          'missing',
          `Strata does not know what ${basename(path)} in PHPStan's archive holds.`,
          'warning',
        );
      return this.#fail(
        file,
        'missing',
        `PHPStan's archive has no such file: ${path}.${didYouMean(basename(path), ['bleedingEdge.neon'])}`,
      );
    }
    const presence = await disk.presenceOf(path);
    if (presence === 'folder') return this.#fail(file, 'missing', `${layer.label} is a folder, not a config file.`);
    if (presence !== 'unseen') {
      const neighbours = (await project.tree.list(dirname(layer.file ?? ''))) ?? [];
      return this.#fail(
        file,
        'missing',
        `${layer.label} does not exist.${didYouMean(
          basename(path),
          neighbours.map(({ name }) => name),
        )}`,
      );
    }
    const unread = `${layer.label} cannot be read: ${disk.whyUnseen(path)}.`;
    const standIn = standInFor(path, this.#context);
    if (!standIn) return this.#fail(file, 'missing', unread, 'warning');
    takeBuiltIn(file, standIn);
    if (!standIn.extension) return;
    layer.note = `${unread} Strata's own table of the extension's parameters stands in.`;
    this.#report(file, layer.note, 'warning');
    this.#context.findings.isIncomplete = true;
    this.#context.findings.doubt(
      `${standIn.extension.packages[0]} is shown from Strata's table: its services, stubs and bootstrap files are not, and your version may have other defaults.`,
      layer.id,
    );
  }

  #refuseRepeat(file: ConfigFile, earlier: ConfigFile): void {
    const { label } = file.layer;
    file.layer.state = 'skipped';
    file.layer.note = 'It is loaded already.';
    if (ancestorsOf(file).includes(earlier)) {
      const circle = ancestorsOf(file).slice(ancestorsOf(file).indexOf(earlier));
      return this.#report(
        file,
        `These includes go round in a circle: ${[...circle.map(({ layer }) => layer.label), label].join(' → ')}.`,
      );
    }
    // The line to delete is one that the project wrote, and the one nearer to the entry if it wrote both.
    const [written] = [file, earlier]
      .filter(({ layer }) => layer.includedBy && placeOf(layer.includedBy.span).line !== null)
      .toSorted((a, b) => ancestorsOf(a).length - ancestorsOf(b).length);
    const place = written && placeOf(written.layer.includedBy!.span);
    const advice = place ? ` Delete line ${place.line} of ${place.file}.` : '';
    this.#report(
      written ?? file,
      `${label} is included twice: through ${routeOf(earlier)}, and through ${routeOf(file)}.${advice}`,
    );
  }

  #fail(file: ConfigFile, state: Layer['state'], message: string, severity: Severity = 'error'): void {
    this.#report(file, message, severity);
    this.#leaveOut(file, state, message);
  }

  #leaveOut({ layer }: ConfigFile, state: Layer['state'], note: string): void {
    Object.assign(layer, { state, note });
    this.#context.findings.isIncomplete = true;
    this.#context.findings.doubt(
      `${layer.label} is left out, so the parameters, ignores and services that it brings are not shown.`,
      layer.id,
    );
  }

  #report({ layer }: ConfigFile, message: string, severity: Severity = 'error'): void {
    if (layer.includedBy) this.#context.findings.report(layer.includedBy.span, message, severity);
    else this.#context.findings.add([fileProblem(layer.file, message, severity)]);
  }

  *#includesOf({ path, content, layer }: ConfigFile): Generator<[path: string, at: Span]> {
    const { findings, disk } = this.#context;
    const written = childAt(content, 'includes') ?? childAt(content, 'includes!');
    if (!written || (written.kind === 'scalar' && written.value === null)) return;
    const isPlainList =
      written.kind === 'array' &&
      !childAt(content, 'includes!') &&
      (isList(written) || written.entries.some(({ value }) => value.kind === 'unknown'));
    if (!isPlainList && written.kind !== 'unknown') {
      findings.isIncomplete = true;
      return findings.report(written, 'includes must be a plain list of files, each on a line that starts with "- ".');
    }
    const expanded = expandEarly(inLayer(written, layer.id), 'includes', this.#context);
    for (const item of expanded.kind === 'array' ? childrenOf(expanded).map(({ value }) => value) : [expanded]) {
      const name = stringOf(item);
      if (name !== undefined)
        yield [/^(?:[a-z]+:)?[/\\]/i.test(name) ? normalize(name) : disk.resolve(dirname(path), `./${name}`), item];
      else if (item.kind === 'unknown') {
        findings.isIncomplete = true;
        findings.doubt(
          `The include ${textOf(item).split('\n')[0]} of ${layer.label} is left out. ${item.reason}`,
          layer.id,
        );
      } else findings.report(item, 'An include must be the path of a file.');
    }
  }
}

function takeBuiltIn(file: ConfigFile, { id, label, content, extension: standIn }: BuiltInFile): void {
  Object.assign(file.layer, { id, label, kind: 'built-in', file: null });
  Object.assign(file, { content: builtInNode(id, content), standIn });
}

/** Outermost first. */
function ancestorsOf({ parent }: ConfigFile): ConfigFile[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

function routeOf(file: ConfigFile): string {
  const [top, ...below] = [...ancestorsOf(file), file];
  const steps = below.map(({ layer }) => Object.values(placeOf(layer.includedBy!.span)).filter(Boolean).join(':'));
  return [...(top!.askedBy === ENTRY && steps.length > 0 ? [] : [top!.askedBy]), ...steps].join(' → ');
}

export const ENTRY = 'the entry';
