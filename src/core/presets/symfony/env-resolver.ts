import type { ConfigNode } from '../../config/model.ts';
import { childrenOf, inLayer } from '../../config/nodes.ts';
import type { Lookup, Scope } from '../../config/references/rules.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { isAbsolute, normalize, within } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import { readingAt } from '../../php/environment.ts';
import { isNull } from '../../php/values.ts';
import { bool, NULL, scalarNode, stringNode } from '../../tree/build.ts';
import { childAt, type Key, type Node, stringOf, toKey, type Via } from '../../tree/node.ts';
import { castToText } from '../common/cast-to-text.ts';
import type { EnvFile } from '../common/env-files.ts';
import type { Loader } from '../common/loader.ts';
import { PROCESSORS } from './processors.ts';

/** `missing` is the one fault that `default:` and `defined:` forgive. */
type Outcome = { value: Node } | { missing: string } | { fault: string } | { unknown: string };

/** One `%env(…)%` while it is being worked out. */
interface Evaluation {
  scope: Scope;
  via: Via[];
  hasDefault: boolean;
}

export interface EnvFacts {
  /** The names in the secrets vault. */
  vault: ReadonlySet<string>;
  mayAddProcessors: boolean;
  /** The project has only an example of its .env file. */
  awaitsEnvFile: boolean;
  /** The services of its compose files. */
  services: EnvFile[];
}

const REFERENCE = /%%|%([^%\s]+)%/g;
const MAX_PROCESSORS = 64;

/** Works out `%env(int:key:port:url:DATABASE_URL)%` as the container does at run time: from the right. */
export class EnvResolver {
  readonly #loader: Loader;
  readonly #parameters: Map<Key, ConfigNode>;
  /** Every value that is, or lies inside, a parameter. */
  readonly #inParameters = new Set<ConfigNode>();
  readonly #facts: EnvFacts;
  readonly #hasEnvFile: boolean;
  /** Undefined for a file that is wanted and not read yet. */
  readonly #files = new Map<string, Source | null | undefined>();

  constructor(loader: Loader, parameters: ConfigNode, facts: EnvFacts) {
    this.#loader = loader;
    this.#parameters = new Map(childrenOf(parameters).map(({ key, value }) => [key, value]));
    this.#facts = facts;
    this.#hasEnvFile = !facts.awaitsEnvFile && loader.layers.some(({ kind }) => kind === 'variables');
    this.#inParameters.add(parameters);
    for (const node of this.#inParameters) for (const { value } of childrenOf(node)) this.#inParameters.add(value);
  }

  resolve(expression: string, scope: Scope): Lookup {
    const parts = expression.split(':');
    if (!/^(?:[-.\w\\]*:)*[\w.]*$/.test(expression) || parts.length > MAX_PROCESSORS)
      return { problem: `env(${expression}) is no valid name: only letters, digits and _ may follow the processors.` };
    // A number or boolean is let through where a processor stands before the name.
    const fallback = parts.length === 1 ? this.#parameters.get(`env(${expression})`) : undefined;
    if (fallback && fallback.kind !== 'unknown' && !isNull(fallback) && stringOf(fallback) === undefined)
      return { problem: `The parameter env(${expression}) must be a string or null. Put its value in quotes.` };
    const evaluation: Evaluation = { scope, via: [], hasDefault: false };
    const outcome = this.#evaluate(parts, evaluation);
    const { via } = evaluation;
    if ('value' in outcome && !parts.includes('resolve')) this.#warnOfParameterIn(outcome.value, parts, scope);
    if ('value' in outcome) return { value: { ...outcome.value, via }, via };
    if ('unknown' in outcome) return { unknown: outcome.unknown, via };
    const problem = 'missing' in outcome ? outcome.missing : outcome.fault;
    if (this.#inParameters.has(scope.from) && !this.#isSetInService(parts.at(-1))) return { problem };
    // Outside the parameters, a variable is looked up only once a service that needs it is built.
    this.#loader.report(scope.from, `${problem} Whatever uses this setting will fail.`, 'warning');
    return { unknown: problem, via };
  }

  #isSetInService(name: string | undefined): boolean {
    return this.#facts.services.some(({ assignments }) => assignments.some((each) => each.name === name));
  }

  #warnOfParameterIn(value: Node, parts: string[], { from }: Scope): void {
    const name = parts.at(-1) ?? '';
    const text = this.#loader.environment.peek(name).text ?? '';
    const [written] = [...text.matchAll(REFERENCE)].find(([, inner = '']) => this.#parameters.has(inner)) ?? [];
    if (written === undefined || !stringOf(value)?.includes(written)) return;
    const mended = [...parts.slice(0, -1), 'resolve', name].join(':');
    this.#loader.report(
      from,
      `${name} holds ${written}, which stays as text. Write %env(${mended})% to fill it in.`,
      'warning',
    );
  }

  /** Reads the files that `file:` has asked for since the last call. False if there were none. */
  async fetchWantedFiles(): Promise<boolean> {
    const wanted = [...this.#files].filter(([, source]) => source === undefined);
    for (const [path] of wanted)
      this.#files.set(path, (await readCachedSource(this.#loader.tree, path))?.source ?? null);
    return wanted.length > 0;
  }

  #evaluate([prefix = '', ...rest]: string[], evaluation: Evaluation): Outcome {
    if (rest.length === 0) return this.#variable(prefix, evaluation);
    if (prefix === 'default') return this.#withDefault(rest, evaluation);
    const argument = prefix === 'key' || prefix === 'enum' ? rest.shift()! : '';
    if (rest.length === 0) return { fault: `${prefix}: needs an argument before the variable's name.` };
    evaluation.hasDefault ||= prefix === 'defined';
    const inner = this.#evaluate(rest, evaluation);
    const { from } = evaluation.scope;
    if (prefix === 'defined' && ('value' in inner || 'missing' in inner))
      return { value: scalarNode(from, bool(isFilled(inner))) };
    if (!('value' in inner)) return inner;
    const { value } = inner;
    const name = rest.at(-1)!;
    if (prefix === 'key') return keyOf(value, argument, name);
    if (prefix === 'file') return this.#file(castToText(value) ?? '', evaluation);
    if (prefix === 'resolve')
      return isNull(value) ? inner : this.#expand(value, ['resolve', ...rest].join(':'), evaluation);
    const processor = PROCESSORS.get(prefix);
    if (!processor && !this.#facts.mayAddProcessors && !['enum', 'require', 'shuffle'].includes(prefix))
      return { fault: `There is no processor ${prefix}:.` };
    if (!processor) return { unknown: `What the processor ${prefix}: gives is decided by PHP code at run time.` };
    if (isNull(value) && !['string', 'bool', 'not', 'int', 'float'].includes(prefix)) return inner;
    if (value.kind !== 'scalar') return { fault: `${prefix}: cannot take the array that ${name} has become.` };
    const result = processor(castToText(value)!, from, value);
    return typeof result === 'string' ? { fault: `${name} ${result}, which ${prefix}: refuses.` } : outcomeOf(result);
  }

  #variable(name: string, evaluation: Evaluation): Outcome {
    const { scope, via } = evaluation;
    const { environment } = this.#loader;
    const fallback = `env(${name})`;
    const hasFallback = this.#parameters.get(fallback) !== undefined;
    const reading = environment.read(name, scope.from, evaluation.hasDefault || hasFallback);
    via.push(...reading.via);
    if (!reading.text && this.#facts.vault.has(name))
      return { unknown: `${name} is in the secrets vault, which is encrypted.` };
    const value = readingAt(scope.from, reading);
    if (value) return outcomeOf(value);
    if (hasFallback) return this.#parameter(fallback, evaluation);
    // DebugBundle gives this one a fallback, and its recipe relies on that.
    if (name === 'VAR_DUMPER_SERVER') return { value: stringNode(scope.from, '127.0.0.1:9912') };
    if (!this.#hasEnvFile && !evaluation.hasDefault)
      return { unknown: `There is no .env here that could set ${name}.` };
    return { missing: `The environment variable ${name} is not set.` };
  }

  #withDefault([parameter = '', ...rest]: string[], evaluation: Evaluation): Outcome {
    if (rest.length === 0)
      return { fault: "default: needs a parameter, or a second colon, before the variable's name." };
    if (parameter !== '' && !this.#parameters.get(parameter))
      return { fault: `The fallback parameter ${parameter} is not defined.` };
    evaluation.hasDefault = true;
    const inner = this.#evaluate(rest, evaluation);
    if (!('value' in inner || 'missing' in inner) || isFilled(inner)) return inner;
    return parameter === ''
      ? { value: scalarNode(evaluation.scope.from, NULL) }
      : this.#parameter(parameter, evaluation);
  }

  #parameter(name: string, { scope, via }: Evaluation): Outcome {
    const found = scope.find(['parameters', name], name);
    if (!found || 'problem' in found) return { fault: `The parameter ${name} cannot be resolved.` };
    via.push(...(found.via ?? []));
    return 'value' in found ? outcomeOf(found.value) : found;
  }

  #expand(value: Node, expression: string, { scope, via }: Evaluation): Outcome {
    const text = castToText(value);
    if (text === null) return { fault: 'resolve: cannot take an array.' };
    let failure: Outcome | undefined;
    // One at a time, since any scalar may stand inside the text here, unlike in a parameter.
    const result = text.replace(REFERENCE, (written) => {
      if (written === '%%') return '%';
      const resolved = scope.expand(inLayer(stringNode(scope.from, written), scope.from.layer), `env(${expression})`);
      via.push(...(resolved.via ?? []));
      const piece = isNull(resolved) ? null : castToText(resolved);
      if (resolved.kind === 'unknown') failure ??= outcomeOf(resolved);
      else if (piece === null) failure ??= { fault: 'resolve: cannot put null or an array into a variable.' };
      return piece ?? '';
    });
    return failure ?? { value: stringNode(scope.from, result) };
  }

  #file(written: string, { scope, via }: Evaluation): Outcome {
    const path = isAbsolute(written) ? within(this.#loader.project.root, written) : null;
    if (path === null) return { unknown: 'It is the content of a file outside the project.' };
    if (!this.#files.has(normalize(path))) this.#files.set(normalize(path), undefined);
    const source = this.#files.get(normalize(path));
    if (source === undefined) return { unknown: `${path} has not been read.` };
    if (!source) return { missing: `The file ${path} does not exist.` };
    via.push({ kind: 'literal', name: source.path, span: { source, start: 0, end: source.text.length } });
    return { value: stringNode(scope.from, source.text) };
  }
}

function outcomeOf(value: Node): Outcome {
  return value.kind === 'unknown' ? { unknown: value.reason } : { value };
}

function isFilled(outcome: Outcome): boolean {
  return 'value' in outcome && !isNull(outcome.value) && stringOf(outcome.value) !== '';
}

function keyOf(array: Node, key: string, name: string): Outcome {
  if (array.kind !== 'array') return { fault: `key: needs an array, and ${name} gives none.` };
  const value = childAt(array, toKey(key));
  return value ? { value } : { missing: `${name} has no key ${key}.` };
}
