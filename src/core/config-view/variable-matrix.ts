import { formatKeyPath } from '../config/key-path.ts';
import { type Place, placeOf } from '../config/nodes.ts';
import type { VariableSource, VariableTable } from '../config/variables.ts';
import { compileSearch } from './search.ts';

export const VARIABLE_FLAGS = ['undefined', 'defaulted', 'unused', 'undocumented'] as const;

/** `defaulted` is undefined too, but every use has a default. `undocumented` is missing from the example file. */
export type VariableFlag = (typeof VARIABLE_FLAGS)[number];

export interface VariableMatrix {
  columns: VariableSource[];
  rows: VariableRow[];
}

export interface VariableRow {
  name: string;
  value: string | null;
  /** Null where that source does not set it. `file` is absent where it is the column's id. */
  cells: ({ value: string | null; file?: string; line: number | null; wins: boolean } | null)[];
  uses: (Place & { key: string | null; hasDefault: boolean })[];
  flags: VariableFlag[];
}

export function buildVariableMatrix({ sources: all, variables }: VariableTable): VariableMatrix {
  const isUsed = (id: string): boolean =>
    variables.some(({ definitions }) => definitions.some(({ source }) => source === id));
  const sources = all.filter(({ id, file }) => file !== null || isUsed(id));
  const rows = variables.map(({ name, value, definitions, uses, ...variable }): VariableRow => {
    const isNeeded = uses.some((use) => !use.hasDefault);
    const raised: Record<VariableFlag, boolean> = {
      undefined: variable.isUndefined && isNeeded,
      defaulted: variable.isUndefined && !isNeeded,
      unused: variable.isUnused,
      undocumented: variable.isMissingFromExample,
    };
    return {
      name,
      value,
      cells: sources.map(({ id }) => {
        const there = definitions.find(({ source }) => source === id);
        if (!there) return null;
        const { file = id, line = null } = there.span ? placeOf(there.span) : {};
        return { value: there.value, line, wins: there.wins, ...(file !== id && { file }) };
      }),
      uses: uses.map(({ path, span, hasDefault }) => ({
        ...placeOf(span),
        key: path && formatKeyPath(path),
        hasDefault,
      })),
      flags: VARIABLE_FLAGS.filter((flag) => raised[flag]),
    };
  });
  // A framework's stock config asks for a hundred variables that nobody sets.
  const isSet = (row: VariableRow): boolean => row.cells.some(Boolean);
  const rank = (row: VariableRow): number => (isSet(row) ? 0 : row.flags.includes('undefined') ? 1 : 2);
  return { columns: sources, rows: rows.toSorted((a, b) => rank(a) - rank(b)) };
}

export function filterVariables({ rows }: VariableMatrix, query: string, flag: string): VariableRow[] {
  const search = compileSearch(query);
  return rows.filter(
    ({ name, cells, flags }) =>
      (flag === '' || flags.some((raised) => raised === flag)) &&
      (!search || search(name, ...cells.map((cell) => cell?.value ?? ''))),
  );
}
