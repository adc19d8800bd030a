import { countOf } from '../../base/numbers.ts';
import type { ConfigArray } from '../../config/model.ts';
import { emptyRoot } from '../../config/nodes.ts';
import type { Span } from '../../files/source.ts';
import { asCallable } from '../../php/evaluator/calls.ts';
import { findClass } from '../../php/evaluator/class-loading.ts';
import { createObject, findObjectMethod } from '../../php/evaluator/objects.ts';
import type { Node } from '../../tree/node.ts';
import { type Markers, mergeArrays } from '../program/array-merge.ts';
import type { Program } from '../program/program.ts';

export const MARKERS: Markers = {
  replace: 'Laminas\\Stdlib\\ArrayUtils\\MergeReplaceKey',
  remove: 'Laminas\\Stdlib\\ArrayUtils\\MergeRemoveKey',
};

const MAX_NAMED = 3;

/** Calls the config providers and modules, and keeps count of those whose classes are not at hand. */
export class Providers {
  readonly #program: Program;
  readonly #absent: string[] = [];

  constructor(program: Program) {
    this.#program = program;
  }

  /** What a method of a new object of the class returns. Undefined if there is no such class or method. */
  async call(className: string, method: string, span: Span, values: Node[] = []): Promise<Node | undefined> {
    const { run } = this.#program;
    const declared = await findClass(run, className.replace(/^\\/, ''));
    if (!declared) {
      this.#absent.push(className.replace(/\\(?:ConfigProvider|Module)$/, ''));
      return undefined;
    }
    const result = await this.#program.attempt(declared.source.path, async (frame) => {
      const object = await createObject(run, declared.name, span);
      const constructor = await findObjectMethod(frame, object, '__construct');
      if (constructor) await asCallable(frame, constructor)([], span);
      const callee = await findObjectMethod(frame, object, method);
      return callee && asCallable(frame, callee)(values, span);
    });
    if (result?.kind === 'opaque') this.#program.doubt(`What ${className} gives is not shown, as it is no array.`);
    // This gives its files their place among the layers.
    this.#program.layerOf(declared.source.path);
    return result ?? undefined;
  }

  merge(arrays: readonly Node[]): ConfigArray {
    return mergeArrays(this.#program, [emptyRoot(), ...arrays], MARKERS);
  }

  noteAbsent(noun: string): void {
    const absent = this.#absent;
    if (absent.length === 0) return;
    const names = absent.slice(0, MAX_NAMED).join(', ') + (absent.length > MAX_NAMED ? ' and others' : '');
    this.#program.doubt(`composer install would add the defaults of ${countOf(absent.length, noun)}: ${names}.`);
  }
}
