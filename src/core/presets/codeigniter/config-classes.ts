import type { ConfigEntry, ConfigNode } from '../../config/model.ts';
import { arrayAt, entryOf } from '../../config/nodes.ts';
import { basename } from '../../files/paths.ts';
import type { LibraryFunction } from '../../php/evaluator/call.ts';
import { asCallable } from '../../php/evaluator/calls.ts';
import type { Frame } from '../../php/evaluator/frame.ts';
import { createObject, findObjectMethod, instanceOf, lineageOf, propertyEntries } from '../../php/evaluator/objects.ts';
import type { DeclaredClass } from '../../php/evaluator/run.ts';
import type { Node } from '../../tree/node.ts';
import { inOwnLayers, withChanges } from '../program/origins.ts';
import type { Program } from '../program/program.ts';
import { applyRegistrar, applyVariables } from './base-config.ts';

export const BASE_CONFIG = 'CodeIgniter\\Config\\BaseConfig';
/** The framework's classes that config classes extend and that do not lead to `BaseConfig`. */
const OTHER_PARENTS = /^CodeIgniter\\(?:Config\\(?:AutoloadConfig|BaseService|Services)|Modules\\Modules)$/;

const MAX_NAMED = 2;

/** Makes an object of each config class, and keeps a picture of its properties after each step that changes them. */
export class ConfigClasses {
  registrars: string[] = [];
  /** The parents of config classes that are not installed and are taken for `BaseConfig`. */
  readonly parents: Set<string>;
  readonly #program: Program;
  readonly #usedVariables = new Set<string>();
  #current: { object: Node; declared: DeclaredClass; values: ConfigNode | undefined } | undefined;

  constructor(program: Program, parents: Set<string>) {
    this.parents = parents;
    this.#program = program;
  }

  async load(file: string): Promise<ConfigEntry[]> {
    const program = this.#program;
    const layer = program.layerOf(file);
    this.#current = undefined;
    const name = basename(file).slice(0, -'.php'.length);
    const declared = await program.declareClass(file, name);
    if (!declared || declared.syntax.kind !== 'class') return [];
    await program.attempt(file, (frame) => this.#make(frame, declared));
    const values = this.#takePicture();
    if (values?.kind !== 'array' || values.entries.length === 0) return [];
    layer.root = arrayAt(values, [entryOf(name, values)]);
    return [entryOf(name, values)];
  }

  async #make(frame: Frame, declared: DeclaredClass): Promise<void> {
    const { run } = frame;
    const span = frame.span(declared.syntax.name);
    const last = (await lineageOf(run, declared.name)).at(-1);
    if (last && !last.declared && !OTHER_PARENTS.test(last.name)) this.parents.add(last.name);
    const object = await createObject(run, declared.name, span);
    this.#current = { object, declared, values: undefined };
    this.#takePicture();
    const constructor = await findObjectMethod(frame, object, '__construct');
    if (constructor) await asCallable(frame, constructor)([], span);
  }

  readonly construct: LibraryFunction = async (call) => {
    const { receiver } = call;
    const instance = instanceOf(receiver);
    if (!instance || receiver?.kind !== 'opaque') return null;
    for (const registrar of this.registrars) {
      await applyRegistrar(call, registrar, receiver.className, instance);
      this.#takePicture();
    }
    applyVariables(this.#program, receiver.className, instance, this.#usedVariables);
    this.#takePicture();
    return null;
  };

  /** The public properties of the object at hand, each with what it was before. */
  #takePicture(): ConfigNode | undefined {
    const current = this.#current;
    const instance = instanceOf(current?.object);
    if (!current || !instance) return undefined;
    const { source, start, end } = current.object;
    const entries = propertyEntries(instance, ({ isPublic }) => isPublic);
    const now = inOwnLayers({ kind: 'array', source, start, end, entries }, start, end);
    current.values = current.values ? withChanges(current.values, now) : now;
    return current.values;
  }

  /** Says what is missing, and which lines of .env name a config class to no effect. */
  report(entries: ConfigEntry[]): void {
    const { loader } = this.#program;
    const unseen = [...this.parents].filter((name) => name !== BASE_CONFIG);
    if (unseen.length > 0) {
      const parents = unseen.slice(0, MAX_NAMED).join(', ') + (unseen.length > MAX_NAMED ? ' and others' : '');
      this.#program.doubt(
        `Without vendor/, packages' registrars are not shown, nor what is inherited from ${parents}.`,
      );
    }
    const prefixes = new Set(entries.map(({ key }) => String(key).toLowerCase()));
    const asked = new Set([...this.#usedVariables, ...loader.environment.requests.map(({ name }) => name)]);
    for (const { name, key } of loader.environment.assignments) {
      const [prefix = '', property] = name.split('.');
      if (property === undefined || asked.has(name) || !prefixes.has(prefix.toLowerCase())) continue;
      const advice = prefixes.has(prefix)
        ? 'A variable adds no key and replaces no array.'
        : 'Its prefix must be in lower case.';
      loader.report(key, `${name} overrides nothing. ${advice}`, 'note');
    }
  }
}
