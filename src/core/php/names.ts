import type { Located, StatementOf, Syntax } from './syntax.ts';

type Name = Pick<Syntax<'name'>, 'name' | 'resolution'>;

/** One namespace of a file, with its `use` statements. Full names have no leading backslash. */
export class Names {
  readonly namespace: string;
  /** Keyed by kind and alias, such as `function env`. */
  readonly #imports = new Map<string, { full: string; written: Located }>();

  constructor(namespace = '') {
    this.namespace = namespace;
  }

  static of({ name }: StatementOf<'namespace'>): Names {
    return new Names(Array.isArray(name) ? name.join('\\') : name);
  }

  use(group: StatementOf<'usegroup'>): void {
    for (const written of group.items) {
      const { name, alias, type } = written;
      const full = (group.name ? `${group.name.replace(/\\$/, '')}\\${name}` : name).replace(/^\\/, '');
      this.#imports.set(`${type ?? group.type ?? 'class'} ${(alias?.name ?? shortName(full)).toLowerCase()}`, {
        full,
        written,
      });
    }
  }

  /** The full name of something declared here. */
  declared(name: string): string {
    return this.namespace === '' ? name : `${this.namespace}\\${name}`;
  }

  /** The `use` that gives a class name its meaning, if there is one. */
  importOf({ name, resolution }: Name): { full: string; written: Located } | undefined {
    return resolution === 'rn' ? undefined : this.#imports.get(`class ${name.split('\\')[0]!.toLowerCase()}`);
  }

  className(written: Name): string {
    const { name } = written;
    if (name.startsWith('\\')) return name.slice(1);
    const imported = this.importOf(written);
    return imported ? [imported.full, ...name.split('\\').slice(1)].join('\\') : this.declared(name);
  }

  /** The full names that a function or constant may have, in the order that PHP tries them. */
  candidates(kind: 'function' | 'const', written: Name): string[] {
    if (written.resolution !== 'uqn') return [this.className(written)];
    const imported = this.#imports.get(`${kind} ${written.name.toLowerCase()}`);
    return imported === undefined ? [this.declared(written.name), written.name] : [imported.full];
  }
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}
