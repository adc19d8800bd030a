// A PHP config file returns a closure, which Symfony calls with objects that collect settings. Here it is called with
// stand-ins, and what it tells them is written down in the shape of a YAML file.
import type { Span } from '../../files/source.ts';
import { PARAMETERS, type PhpObject, STATE } from '../../php/casts.ts';
import type { Invocation } from '../../php/evaluator/call.ts';
import type { Call, PhpFunction, PhpHost, Plain } from '../../php/host.ts';
import { shortName } from '../../php/names.ts';
import { nodeAt, unknownAt } from '../../php/values.ts';
import { ArrayBuilder, listNode } from '../../tree/build.ts';
import { entriesOf, isList, type Key, type Node, stringOf, toKey } from '../../tree/node.ts';
import { BUILDER_ENTRIES, BUILDER_ITEMS, BUNDLE_RULES, KNOWN_BUNDLES } from './bundle-rules.ts';

const NAMESPACE = 'Symfony\\Component\\DependencyInjection\\Loader\\Configurator';
/** The classes of the stand-ins. A builder's state is its path, and a variable's the text between the brackets. */
const [CONTAINER, PARAMETER_LIST, SERVICES, BUILDER, VARIABLE] = [
  'ContainerConfigurator',
  'ParametersConfigurator',
  'ServicesConfigurator',
  'ConfigBuilder',
  'EnvConfigurator',
];
const SERVICE_HELPERS =
  'service inline_service service_locator service_closure iterator tagged_iterator tagged_locator expr abstract_arg closure';

/** Settings as they are written down. A map remembers the call that began it. */
interface Draft {
  at: Span;
  children: Map<Key, Draft | Node>;
}

/** What one PHP file of the container sets. */
export class Configurator {
  /** True once the file has returned a closure. Its value then is a list of parts, each shaped like a YAML file. */
  hasRun = false;
  /** Why it may set more than is shown. */
  doubt: string | undefined;
  readonly #env: string;
  readonly #parts: Draft[] = [];
  /** What config builders collect is loaded after the closure has run. */
  #built: Draft | undefined;

  constructor(env: string) {
    this.#env = env;
  }

  get host(): PhpHost {
    const setParameter = (owner: string) => (call: Call) => {
      this.#set(call, this.#part(call), ['parameters', call.string(0)], call.node(1));
      return call.object(owner);
    };
    const extension: PhpFunction = (call) => {
      if (call.bool(2, false)) return call.unknown('Prepended settings are not shown.');
      const name = call.string(0);
      this.#set(
        call,
        this.#part(call, ({ children }) => children.has(name)),
        [name],
        call.node(1),
      );
      return null;
    };
    const functions: Record<string, PhpFunction> = {
      [`${NAMESPACE}\\App::config`]: (call) => asWritten(call.known(0)),
      [`${NAMESPACE}\\param`]: (call) => `%${call.string(0)}%`,
      [`${NAMESPACE}\\env`]: (call) => call.object(VARIABLE, call.string(0)),
      [`${VARIABLE}->__toString`]: (call) => `%env(${stringOf(call.receiver)})%`,
      [`${CONTAINER}->env`]: () => this.#env,
      [`${CONTAINER}->parameters`]: (call) => call.object(PARAMETER_LIST),
      [`${CONTAINER}->services`]: (call) => call.object(SERVICES),
      [`${CONTAINER}->setParameter`]: setParameter(CONTAINER),
      [`${PARAMETER_LIST}->set`]: setParameter(PARAMETER_LIST),
      [`${CONTAINER}->extension`]: extension,
      [`${CONTAINER}->loadFromExtension`]: extension,
      [`${CONTAINER}->import`]: (call) => this.#import(call),
    };
    for (const name of SERVICE_HELPERS.split(' ')) functions[`${NAMESPACE}\\${name}`] = (call) => call.object(SERVICES);
    return {
      functions,
      parameters: { [`${CONTAINER}->import`]: ['resource', 'type', 'ignoreErrors'] },
      anyMethod: (owner, method) => {
        if (owner === BUILDER) return (call) => this.#build(call, snakeCase(method));
        if (owner === VARIABLE) return (call) => addProcessor(call, snakeCase(method));
        return owner === SERVICES ? (call) => call.object(SERVICES) : undefined;
      },
      afterwards: (call, returned) => this.#run(call, returned),
    };
  }

  async #run(call: Invocation, returned: Node): Promise<Plain> {
    const parameters = (returned as PhpObject)[PARAMETERS];
    if (!parameters) return returned;
    this.hasRun = true;
    if (!appliesIn(this.#env, returned.source.text)) return [];
    const { run } = call.frame;
    const before = run.unknownCalls;
    await call.invoke(
      returned,
      parameters.map(({ name, types }) => this.#argumentFor(call, name, types[0] ?? '')),
    );
    if (run.unknownCalls > before) this.doubt ??= 'It makes calls that are not evaluated.';
    return listNode(returned, [...this.#parts, ...(this.#built ? [this.#built] : [])].map(toNode));
  }

  #argumentFor(call: Call, name: string, type: string): Plain {
    if (/^Container(?:Configurator|Builder)$/.test(shortName(type))) return call.object(CONTAINER);
    if (type === 'string' && name === 'env') return this.#env;
    const bundle = snakeCase(/^Symfony\\Config\\(\w+)Config$/.exec(type)?.[1] ?? '');
    if (KNOWN_BUNDLES.has(bundle)) return call.object(BUILDER, [bundle]);
    this.doubt = `Strata does not know what ${shortName(type)} makes of its calls.`;
    return unknownAt(call.span, this.doubt);
  }

  /** The part that is being written. A new one begins where the last `isTaken`. */
  #part(call: Call, isTaken: (part: Draft) => boolean = () => false): Draft {
    const last = this.#parts.at(-1);
    if (last && !isTaken(last)) return last;
    const part = { at: call.span, children: new Map() };
    this.#parts.push(part);
    return part;
  }

  /** An import overrides what was set before it, whereas a part's imports come before its settings. */
  #import(call: Call): null {
    if (!call.isCertain) call.unknown('This import may not happen.');
    const part = this.#part(call, ({ children }) => [...children.keys()].some((key) => key !== 'imports'));
    const entry = new Map<Key, Plain>([
      ['resource', call.known(0)],
      ['ignore_errors', call.node(2) ?? false],
    ]);
    const imports = draftAt(part, ['imports'], call.span);
    imports.children.set(imports.children.size, nodeAt(call.span, entry));
    return null;
  }

  #set(call: Call, root: Draft, path: Key[], given: Node | undefined): void {
    const value = asWritten(given ?? nodeAt(call.span, []));
    const doubted = unknownAt(value, 'It is set under a condition that is not known.', value.via);
    draftAt(root, path.slice(0, -1), value).children.set(path.at(-1) ?? '', call.isCertain ? value : doubted);
  }

  /** A builder's method either leads to a part of the settings, or sets one value and stays where it is. */
  #build(call: Call, name: string): Plain {
    const root = (this.#built ??= { at: call.span, children: new Map() });
    const path = entriesOf(call.receiver).map(({ value }) => toKey(value.kind === 'scalar' ? String(value.value) : ''));
    const here = [...path, name];
    const [entries, items] = [BUILDER_ENTRIES.get(here), BUILDER_ITEMS.get(here)];
    let target = here;
    if (entries) target = [...path, entries, toKey(call.string(0))];
    else if (items) target = [...path, items, draftAt(root, [...path, items], call.span).children.size];
    else if (call.count > 1) call.unknown(`Strata does not know what ${name} makes of two arguments.`);
    const value = call.node(entries ? 1 : 0);
    if (value) this.#set(call, root, target, value);
    else if (call.isCertain) draftAt(root, target, call.span);
    const isMap = value?.kind === 'array' && !isList(value);
    const isSection = Boolean(entries ?? items) || BUNDLE_RULES.get(here)?.kind === 'switch';
    return call.object(BUILDER, !value || (isMap && isSection) ? target : path);
  }
}

function snakeCase(name: string): string {
  return name.replace(/(?<=.)(?=[A-Z])/g, '_').toLowerCase();
}

/** `#[When('dev')]` and `#[WhenNot('dev')]` before the closure. */
function appliesIn(env: string, text: string): boolean {
  const attributes = /\breturn\s+(#\[[^]*?)\b(?:function|fn)\b/.exec(text)?.[1] ?? '';
  const conditions = [...attributes.matchAll(/\bWhen(Not)?\(\s*(?:env:\s*)?['"]([^'"]*)['"]/g)];
  if (conditions.some(([, isNot]) => isNot)) return conditions.every(([, , name]) => name !== env);
  return conditions.length === 0 || conditions.some(([, , name]) => name === env);
}

/** `env('PORT')->default('port')->int()` is `%env(int:default:port:PORT)%`. */
function addProcessor(call: Call, name: string): Node {
  const written = Array.from({ length: call.count }, (_, index) => call.string(index));
  const prefixes = name === 'custom' ? written : [name, ...written];
  return call.object(VARIABLE, [...prefixes, stringOf(call.receiver)].join(':'));
}

/** A value with its variables as YAML would spell them. */
function asWritten(node: Node): Node {
  if (node.kind === 'array')
    return { ...node, entries: node.entries.map((entry) => ({ ...entry, value: asWritten(entry.value) })) };
  if (node.kind !== 'opaque' || node.className !== VARIABLE) return node;
  return nodeAt(node, `%env(${stringOf((node as PhpObject)[STATE])})%`);
}

/** The map at `path`, which is made if need be. A builder may go on writing into an array that it was given. */
function draftAt(root: Draft, path: Key[], at: Span): Draft {
  return path.reduce((parent, key) => {
    const found = parent.children.get(key);
    if (found && 'children' in found) return found;
    const draft = { at, children: new Map(entriesOf(found).map((entry) => [entry.key, entry.value])) };
    parent.children.set(key, draft);
    return draft;
  }, root);
}

function toNode(draft: Draft | Node): Node {
  if (!('children' in draft)) return draft;
  const items = new ArrayBuilder();
  for (const [key, child] of draft.children) {
    const value = toNode(child);
    items.set(key, value, value.start, value.start);
  }
  return items.build(draft.at);
}
