/** One value per row, each distinct value stored once: row `r` holds `values[codes[r]]`. */
export interface Column<T = string> {
  values: readonly T[];
  codes: Uint32Array;
}

export function valueAt<T>({ values, codes }: Column<T>, row: number): T {
  return values[codes[row]!]!;
}

/** Numbers values in the order in which they are first seen. */
export class Interner<T> {
  readonly values: T[] = [];
  readonly #codes = new Map<T, number>();

  codeOf(value: T): number {
    let code = this.#codes.get(value);
    if (code === undefined) this.#codes.set(value, (code = this.values.push(value) - 1));
    return code;
  }
}

export function columnOf<Row, T>(rows: readonly Row[], pick: (row: Row) => T): Column<T> {
  const interner = new Interner<T>();
  const codes = new Uint32Array(rows.length);
  for (let row = 0; row < rows.length; row++) codes[row] = interner.codeOf(pick(rows[row]!));
  return { values: interner.values, codes };
}

/** Calls `change` once per distinct value. Values that become equal share a code. */
export function mapColumn<T, U>(column: Column<T>, change: (value: T, code: number) => U): Column<U> {
  const interner = new Interner<U>();
  const recoded = new Uint32Array(column.values.map((value, code) => interner.codeOf(change(value, code))));
  const merged = interner.values.length < recoded.length;
  return { values: interner.values, codes: merged ? lookUp(recoded, column.codes) : column.codes };
}

/** `table[index]` for each index. */
export function lookUp(table: Uint32Array, indexes: Uint32Array): Uint32Array {
  const found = new Uint32Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) found[i] = table[indexes[i]!]!;
  return found;
}

/** The numbers from 0 up to `size`. */
export function allRows(size: number): Uint32Array {
  const rows = new Uint32Array(size);
  for (let row = 0; row < size; row++) rows[row] = row;
  return rows;
}

/** The rows of `first`, then those of `second`. */
export function joinColumns<T>(first: Column<T>, second: Column<T>): Column<T> {
  const values = [...first.values];
  // Hashing a large column costs more than a few searches through it.
  const known = second.values.length > 8 ? new Map(values.map((value, code) => [value, code])) : null;
  const recoded = second.values.map((value) => {
    const code = known ? (known.get(value) ?? -1) : values.indexOf(value);
    return code === -1 ? values.push(value) - 1 : code;
  });
  const codes = new Uint32Array(first.codes.length + second.codes.length);
  codes.set(first.codes);
  codes.set(lookUp(new Uint32Array(recoded), second.codes), first.codes.length);
  return { values, codes };
}

/** Those rows alone, with no trace of the other rows' values. */
export function pickRows<T>({ values, codes }: Column<T>, rows: Uint32Array): Column<T> {
  const used = new Interner<number>();
  const picked = rows.map((row) => used.codeOf(codes[row]!));
  return { values: used.values.map((code) => values[code]!), codes: picked };
}
