/** Nette's config loader: a file's includes come before it, and `key!` marks an array that replaces. */
import type { ConfigArray, ConfigNode, Layer } from '../../config/model.ts';
import {
  arrayAt,
  childrenOf,
  entryOf,
  keySpanOf,
  nodeAt,
  provenanceOf,
  scalarAt,
  withChild,
} from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import { dottedPath, type Scope } from '../../config/references/rules.ts';
import { dirname, join, resolve } from '../../files/paths.ts';
import { type Source, type Span, textOf } from '../../files/source.ts';
import { parseNeon } from '../../formats/neon/parse.ts';
import { isNull } from '../../php/values.ts';
import { PARAMETER_SYNTAX, REPLACE_MARKER, toText } from '../../phpstan/rules.ts';
import { stringOf, toKey, type UnknownNode } from '../../tree/node.ts';
import { withUnknownValues } from '../program/origins.ts';
import type { Program } from '../program/program.ts';

interface Request {
  path: ConfigNode;
  doubt: UnknownNode | undefined;
  /** The files that led here. */
  trail: string[];
}

export class ConfigFiles {
  /** The sections of each file, lowest first. */
  readonly sections: ConfigNode[] = [];
  /** False once a file could not be read. It might set any parameter. */
  isComplete = true;
  /** Before nette/neon 3.4, `on` and `off` were booleans, and a list's items needed spaces. */
  hasOldNeon = false;
  readonly #program: Program;
  readonly #staticParameters: ConfigNode;

  constructor(program: Program, staticParameters: ConfigNode) {
    this.#program = program;
    this.#staticParameters = staticParameters;
  }

  async load({ path, doubt, trail }: Request): Promise<void> {
    const program = this.#program;
    const { loader } = program;
    const written = stringOf(path);
    const folder = join(loader.project.root, dirname(trail.at(-1) ?? ''));
    const file = written === undefined ? null : program.fileAt(resolve(folder, written));
    if (file === null)
      return this.#leaveOut(path, path.kind === 'unknown' ? path.reason : 'It lies outside this folder.');
    if (!(await program.has(file))) {
      if (/(?:^|\/)vendor\//.test(file)) return this.#leaveOut(path, 'Its package is not installed.');
      this.isComplete = false;
      return doubt ? undefined : program.reportMissing(file, path);
    }
    const refusal = loader.refusalToImport(file, trail);
    if (refusal) return loader.report(path, refusal);

    const parent = trail.at(-1);
    const { layer, root } = await this.#read(file, parent === undefined ? undefined : { layer: parent, span: path });
    if (root?.kind !== 'array') {
      if (root?.kind === 'unknown') loader.cannotTell(layer, root.reason);
      else if (root && !isNull(root))
        loader.refuse(layer, 'A config file must be made of sections, such as parameters.', root);
      this.isComplete &&= root !== null && isNull(root);
      return;
    }
    for (const { value } of childrenOf(nodeAt(root, 'includes'))) {
      await this.load({ path: this.#expand(value), doubt, trail: [...trail, file] });
    }
    // A file comes after all that it includes.
    loader.layers.push(...loader.layers.splice(loader.layers.indexOf(layer), 1));
    const own = withChild(root, 'includes', undefined);
    const adapted = file.endsWith('.php') ? own : this.#adapt(own, false);
    layer.root = doubt ? withUnknownValues(adapted, doubt) : adapted;
    if (doubt) layer.note = `It may not be loaded. ${doubt.reason}`;
    this.sections.push(layer.root);
  }

  async #read(file: string, includedBy: Layer['includedBy']): Promise<{ layer: Layer; root: ConfigNode | null }> {
    const program = this.#program;
    if (!file.endsWith('.php')) {
      const reader = (source: Source) => parseNeon(source, { isVersion34: !this.hasOldNeon });
      return program.loader.load(file, { includedBy, reader });
    }
    const root = await program.loadArray(file);
    return { layer: Object.assign(program.layerOf(file), { includedBy }), root };
  }

  #leaveOut(path: Span, why: string): void {
    this.isComplete = false;
    this.#program.doubt(`The config ${textOf(path).split('\n')[0]} in ${path.source.path} is left out. ${why}`);
  }

  /** The path of an include sees the static parameters only. */
  #expand(path: ConfigNode): ConfigNode {
    const lookup = (name: string, scope: Scope) =>
      scope.find(dottedPath(name), name) ?? { unknown: `%${name}% is no static parameter that is known.` };
    return resolveReferences(path, { syntax: PARAMETER_SYNTAX, toText, lookup }, this.#staticParameters).root;
  }

  #adapt(node: ConfigNode, isParameter: boolean, isTop = true): ConfigNode {
    if (node.kind === 'entity' && isParameter)
      return { ...provenanceOf(node), kind: 'unknown', reason: 'The container works this out when it runs.' };
    const word = node.kind === 'scalar' && node.type === 'bool' ? textOf(node) : '';
    if (/^o(?:n|ff)$/i.test(word) && !this.hasOldNeon) return scalarAt(node, word);
    if (node.kind !== 'array') return node;
    const entries = node.entries.map(({ key, value }) => {
      const replaces = typeof key === 'string' && key.endsWith('!');
      const name = replaces ? toKey(key.slice(0, -1)) : key;
      const adapted = this.#adapt(value, isParameter || (isTop && name === 'parameters'), false);
      return entryOf(name, replaces ? this.#markReplacing(adapted) : adapted);
    });
    return arrayAt(node, [...new Map(entries.map((entry) => [entry.key, entry])).values()]);
  }

  #markReplacing(value: ConfigNode): ConfigNode {
    if (value.kind === 'array' || isNull(value)) {
      const array: ConfigArray = value.kind === 'array' ? value : arrayAt(value, []);
      return withChild(array, REPLACE_MARKER, scalarAt(value, true));
    }
    this.#program.loader.report(keySpanOf(value), '"!" works on lists and maps only. A plain value replaces anyway.');
    return value;
  }
}
