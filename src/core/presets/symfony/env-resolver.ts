import type { ConfigNode } from '../../config/model.ts';
import { inLayer, nodeAt } from '../../config/nodes.ts';
import type { Lookup, Scope } from '../../config/references/rules.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import { isAbsolute, normalize, within } from '../../files/paths.ts';
import type { Source } from '../../files/source.ts';
import { readingAt } from '../../php/environment.ts';
import { isNull } from '../../php/values.ts';
import { bool, NULL, scalarNode, stringNode } from '../../tree/build.ts';
import { childAt, type Node, stringOf, toKey, type Via } from '../../tree/node.ts';
import { castToText } from '../common/cast-to-text.ts';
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

const MAX_PROCESSORS = 64;

/** Works out `%env(int:key:port:url:DATABASE_URL)%` as the container does at run time: from the right. */
export class EnvResolver {
  readonly #loader: Loader;
  readonly #parameters: ConfigNode;
  readonly #vault: ReadonlySet<string>;
  readonly #mayAddProcessors: boolean;
  /** Undefined for a file that is wanted and not read yet. */
  readonly #files = new Map<string, Source | null | undefined>();

  constructor(loader: Loader, parameters: ConfigNode, vault: ReadonlySet<string>, mayAddProcessors: boolean) {
    this.#loader = loader;
    this.#parameters = parameters;
    this.#vault = vault;
    this.#mayAddProcessors = mayAddProcessors;
  }

  resolve(expression: string, scope: Scope): Lookup {
    const parts = expression.split(':');
    if (!/^(?:[-.\w\\]*:)*[\w.]*$/.test(expression) || parts.length > MAX_PROCESSORS)
      return { problem: `env(${expression}) is no valid name: only letters, digits and _ may follow the processors.` };
    // A number or boolean is let through where a processor stands before the name.
    const fallback = parts.length === 1 ? nodeAt(this.#parameters, `env(${expression})`) : undefined;
    if (fallback && fallback.kind !== 'unknown' && !isNull(fallback) && stringOf(fallback) === undefined)
      return { problem: `The parameter env(${expression}) must be a string or null. Put its value in quotes.` };
    const evaluation: Evaluation = { scope, via: [], hasDefault: false };
    const outcome = this.#evaluate(parts, evaluation);
    const { via } = evaluation;
    if ('value' in outcome) return { value: { ...outcome.value, via }, via };
    if ('unknown' in outcome) return { unknown: outcome.unknown, via };
    const problem = 'missing' in outcome ? outcome.missing : outcome.fault;
    if (isParameter(scope.from, this.#parameters)) return { problem };
    // Outside the parameters, a variable is looked up only once a service that needs it is built.
    this.#loader.report(scope.from, `${problem} Whatever uses this setting will fail.`, 'warning');
    return { unknown: problem, via };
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
    if (!processor && !this.#mayAddProcessors && !['enum', 'require', 'shuffle'].includes(prefix))
      return { fault: `There is no processor ${prefix}:.` };
    if (!processor) return { unknown: `What the processor ${prefix}: gives is decided by PHP code at run time.` };
    if (isNull(value) && !['string', 'bool', 'not', 'int', 'float'].includes(prefix)) return inner;
    if (value.kind !== 'scalar') return { fault: `${prefix}: cannot take the array that ${name} has become.` };
    const result = processor(castToText(value)!, from, value);
    return typeof result === 'string' ? { fault: `${name} ${result}, which ${prefix}: refuses.` } : outcomeOf(result);
  }

  #variable(name: string, evaluation: Evaluation): Outcome {
    const { scope, via } = evaluation;
    const { environment, layers } = this.#loader;
    const fallback = `env(${name})`;
    const hasFallback = nodeAt(this.#parameters, fallback) !== undefined;
    const reading = environment.read(name, scope.from, evaluation.hasDefault || hasFallback);
    via.push(...reading.via);
    if (!reading.text && this.#vault.has(name))
      return { unknown: `${name} is in the secrets vault, which is encrypted.` };
    const value = readingAt(scope.from, reading);
    if (value) return outcomeOf(value);
    if (hasFallback) return this.#parameter(fallback, evaluation);
    // DebugBundle gives this one a fallback, and its recipe relies on that.
    if (name === 'VAR_DUMPER_SERVER') return { value: stringNode(scope.from, '127.0.0.1:9912') };
    if (!layers.some(({ kind }) => kind === 'variables') && !evaluation.hasDefault)
      return { unknown: `There is no .env here that could set ${name}.` };
    return { missing: `The environment variable ${name} is not set.` };
  }

  #withDefault([parameter = '', ...rest]: string[], evaluation: Evaluation): Outcome {
    if (rest.length === 0)
      return { fault: "default: needs a parameter, or a second colon, before the variable's name." };
    if (parameter !== '' && !nodeAt(this.#parameters, parameter))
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
    const resolved = scope.expand(inLayer(stringNode(scope.from, text), scope.from.layer), `env(${expression})`);
    via.push(...(resolved.via ?? []));
    if (resolved.kind === 'unknown') return outcomeOf(resolved);
    const result = isNull(resolved) ? null : castToText(resolved);
    return result === null
      ? { fault: 'resolve: cannot put null or an array into a variable.' }
      : { value: stringNode(scope.from, result) };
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

function isParameter(node: ConfigNode, parameters: ConfigNode): boolean {
  return (
    parameters === node ||
    (parameters.kind === 'array' && parameters.entries.some(({ value }) => isParameter(node, value)))
  );
}
