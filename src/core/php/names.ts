import type { StatementOf, Syntax } from './syntax.ts';

type Name = Pick<Syntax<'name'>, 'name' | 'resolution'>;

/** One namespace of a file, with its `use` statements. Full names have no leading backslash. */
export class Names {
  readonly namespace: string;
  /** Keyed by kind and alias, such as `function env`. */
  readonly #imports = new Map<string, string>();

  constructor(namespace = '') {
    this.namespace = namespace;
  }

  static of({ name }: StatementOf<'namespace'>): Names {
    return new Names(Array.isArray(name) ? name.join('\\') : name);
  }

  use(group: StatementOf<'usegroup'>): void {
    for (const { name, alias, type } of group.items) {
      const full = (group.name ? `${group.name.replace(/\\$/, '')}\\${name}` : name).replace(/^\\/, '');
      this.#imports.set(`${type ?? group.type ?? 'class'} ${(alias?.name ?? shortName(full)).toLowerCase()}`, full);
    }
  }

  /** The full name of something declared here. */
  declared(name: string): string {
    return this.namespace === '' ? name : `${this.namespace}\\${name}`;
  }

  className({ name, resolution }: Name): string {
    if (name.startsWith('\\')) return name.slice(1);
    const [first = '', ...rest] = name.split('\\');
    const imported = resolution === 'rn' ? undefined : this.#imports.get(`class ${first.toLowerCase()}`);
    return imported === undefined ? this.declared(name) : [imported, ...rest].join('\\');
  }

  /** The full names that a function or constant may have, in the order that PHP tries them. */
  candidates(kind: 'function' | 'const', written: Name): string[] {
    if (written.resolution !== 'uqn') return [this.className(written)];
    const imported = this.#imports.get(`${kind} ${written.name.toLowerCase()}`);
    return imported === undefined ? [this.declared(written.name), written.name] : [imported];
  }
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}
