import { formatKey } from '../config/key-path.ts';
import type { ConfigNode } from '../config/model.ts';
import { BuiltInSource } from '../config/nodes.ts';
import { type Value, valueOf } from '../config/shown-value.ts';
import { fingerprint } from './changes.ts';
import { type ConfigRequest, withEnvironment } from './request.ts';
import type { Resolver } from './resolved.ts';
import { compileSearch } from './search.ts';

export interface EnvironmentMatrix {
  /** `env` is null for the project as it is when no environment is chosen. */
  columns: { env: string | null; errors: number }[];
  rows: EnvironmentRow[];
}

export interface EnvironmentRow {
  key: string;
  /** Null where the environment lacks the key. */
  cells: (EnvironmentCell | null)[];
}

export interface EnvironmentCell {
  value: Value;
  /** Where the value began: for `env('DB_HOST')`, the .env file. */
  file: string;
  /** Equal in a row for equal values, even where they are masked. 0 is the first that occurs. */
  variant: number;
}

export function differs({ cells }: EnvironmentRow): boolean {
  return cells.some((cell) => cell?.variant !== 0);
}

/** Undefined stands for the project as it is when no environment is chosen, where that has no name among the others. */
export async function environmentNames(resolve: Resolver, request: ConfigRequest): Promise<(string | undefined)[]> {
  const { env: unchosen, environments = [] } = (await resolve(withEnvironment(request, undefined))).resolution;
  return unchosen !== undefined && environments.includes(unchosen) ? environments : [undefined, ...environments];
}

/** Every value of every environment, built-in ones last. A key that only some have is put beside its siblings. */
export async function compareEnvironments(resolve: Resolver, request: ConfigRequest): Promise<EnvironmentMatrix> {
  const names = await environmentNames(resolve, request);
  const results = await Promise.all(names.map((env) => resolve(withEnvironment(request, env))));
  const rows: EnvironmentRow[] = [];
  const builtInRows: EnvironmentRow[] = [];

  type Side = { real: ConfigNode; shown: ConfigNode } | undefined;
  function visit(key: string, sides: Side[]): void {
    const below = new Map<string, Side[]>();
    sides.forEach((side, column) => {
      if (side?.real.kind !== 'array' || side.shown.kind !== 'array') return;
      for (const [position, entry] of side.shown.entries.entries()) {
        const name = formatKey(entry.key);
        if (!below.has(name))
          below.set(
            name,
            sides.map(() => undefined),
          );
        below.get(name)![column] = { real: side.real.entries[position]!.value, shown: entry.value };
      }
    });
    if (key !== '' && (below.size === 0 || sides.some((side) => side && side.real.kind !== 'array'))) {
      const isBuiltIn = sides.every((side) => !side || side.real.source instanceof BuiltInSource);
      (isBuiltIn ? builtInRows : rows).push(toRow(key, sides));
    }
    for (const [name, children] of below) visit((key && `${key}.`) + name, children);
  }

  function toRow(key: string, sides: Side[]): EnvironmentRow {
    const prints = sides.map((side) => side && fingerprint(side.real));
    const variants = [...new Set(prints.filter((print) => print !== undefined))];
    const cells = sides.map((side, column) =>
      side
        ? {
            value: valueOf(side.shown),
            file: (side.shown.via?.findLast(({ span }) => span)?.span ?? side.shown).source.path,
            variant: variants.indexOf(prints[column]!),
          }
        : null,
    );
    return { key, cells };
  }

  visit(
    '',
    results.map(({ resolution, shown }) => ({ real: resolution.root, shown: shown.root })),
  );
  const errorsOf = (column: number): number =>
    results[column]!.shown.problems.filter(({ severity }) => severity === 'error').length;
  return {
    columns: names.map((env, column) => ({ env: env ?? null, errors: errorsOf(column) })),
    rows: [...rows, ...builtInRows],
  };
}

export function filterEnvironments(
  { rows }: EnvironmentMatrix,
  query: string,
  onlyDifferences: boolean,
): EnvironmentRow[] {
  const search = compileSearch(query);
  return rows.filter(
    (row) =>
      (!onlyDifferences || differs(row)) &&
      (!search || search(row.key.replaceAll('"', ''), ...row.cells.map((cell) => cell?.value.text ?? ''))),
  );
}
