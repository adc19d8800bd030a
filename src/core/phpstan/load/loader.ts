import { LIMITS, TOO_MANY_FILES } from '../../base/limits.ts';
import { fileProblem, hasErrors, ProblemError, type Severity } from '../../base/problem.ts';
import type { Layer } from '../../config/model.ts';
import { builtInNode } from '../../config/nodes.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { basename, dirname, extension } from '../../files/paths.ts';
import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { didYouMean } from '../schema/suggest.ts';
import { type BuiltInFile, fileInPhar, isInPhar, standInFor } from './built-in.ts';
import type { ConfigFile } from './config-file.ts';
import { decodeConfig, isPhp } from './decode.ts';
import { includesOf } from './includes.ts';
import { explainRepeat } from './repeats.ts';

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
      const excess = this.#loaded.size - LIMITS.configFiles;
      if (excess <= 0) await this.#read(file);
      else if (excess === 1) this.#fail(file, 'skipped', TOO_MANY_FILES);
      else this.#leaveOut(file, 'skipped', TOO_MANY_FILES);
    }
    file.layer.id = this.#uniqueId(file.layer.id);
    for (const [path, span] of includesOf(file, this.#context))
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
    const { disk, project, findings } = this.#context;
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
    const absentPackage = disk.absentPackageOf(path);
    if (standIn) takeBuiltIn(file, standIn);
    if (standIn && !standIn.extension) return;
    if (!standIn && absentPackage === null) return this.#fail(file, 'missing', unread, 'warning');
    if (standIn) layer.note = `${unread} Strata's own table of the extension's parameters stands in.`;
    else Object.assign(layer, { state: 'missing', note: unread });
    findings.isIncomplete = true;
    findings.notInstalled.addPackage(
      absentPackage ?? standIn?.extension?.packages[0] ?? layer.label,
      layer.includedBy?.span,
    );
  }

  #refuseRepeat(file: ConfigFile, earlier: ConfigFile): void {
    Object.assign(file.layer, { state: 'skipped', note: 'It is loaded already.' });
    const { blamed, message } = explainRepeat(file, earlier);
    this.#report(blamed, message);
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
}

function takeBuiltIn(file: ConfigFile, { id, label, content, extension: standIn }: BuiltInFile): void {
  Object.assign(file.layer, { id, label, kind: 'built-in', file: null });
  Object.assign(file, { content: builtInNode(id, content), standIn });
}
