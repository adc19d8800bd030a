import { type Column, Interner, valueAt } from '../base/column.ts';
import { findUse } from '../explain/use.ts';
import { readMessage } from '../explain/wordings/match.ts';
import type { Outline } from '../source/outline.ts';
import type { Flaw, Tracer } from '../source/trace.ts';
import { findValues } from '../source/values-at-fault.ts';
import { type Causes, FAULTS, INSIDE, namedCausesOf } from './causes.ts';
import { type Table, topCodes } from './table.ts';

/** Parsing is the cost, so only this many files are read: those with the most errors to trace. */
const MOST_FILES = 300;

/** The project behind a table's rows. */
export interface RowSources {
  tracer: Tracer;
  file: Column<string | null>;
  lines: Int32Array;
  /** The path inside the project's folder of a value of `file`; null if it is not there. */
  locate: (file: string) => Promise<string | null>;
  /** Lets other work go first. */
  pause: () => Promise<void>;
}

/** Charges each error about `mixed` or null to the declaration that lets the value in, as the source shows it. */
export async function traceCauses(table: Table, sources: RowSources): Promise<Causes> {
  const { cause, faults } = namedCausesOf(table).finish();
  const names = new Interner<string | null>();
  for (const name of cause.values) names.codeOf(name);
  const codes = cause.codes.slice();
  const flawAt = (row: number): Flaw | null => {
    const fault = FAULTS[faults[row] ?? 0];
    return fault === 'mixed' || fault === 'null' ? fault : null;
  };

  const rowsByFile = sources.file.values.map((): number[] => []);
  for (const [row, code] of sources.file.codes.entries()) if (flawAt(row)) rowsByFile[code]?.push(row);
  const counts = Float64Array.from(rowsByFile, (rows) => rows.length);
  for (const code of topCodes(counts, MOST_FILES)) {
    await sources.pause();
    const file = sources.file.values[code];
    const path = file ? await sources.locate(file) : null;
    const outline = path === null ? null : await sources.tracer.outlineOf(path);
    if (!outline) continue;
    for (const row of rowsByFile[code] ?? []) {
      const error = {
        message: valueAt(table.message, row),
        identifier: valueAt(table.identifier, row),
        line: sources.lines[row] ?? 0,
        flaw: flawAt(row) ?? 'mixed',
      };
      const name = await traceError(sources.tracer, outline, error);
      if (name !== null) codes[row] = names.codeOf(name);
    }
  }
  return { cause: { values: names.values, codes }, faults };
}

interface FlawedError {
  message: string;
  identifier: string | null;
  line: number;
  flaw: Flaw;
}

async function traceError(tracer: Tracer, outline: Outline, error: FlawedError): Promise<string | null> {
  const { identifiers, slots } = readMessage(error.message, error.identifier);
  const use = findUse(identifiers[0] ?? '', slots);
  for (const value of use ? findValues(outline, error.line, use) : []) {
    const origin = await tracer.originOf(value, error.flaw);
    if (origin) return origin.name;
  }
  // It enters somewhere in this function, as from `json_decode()` or a package.
  const enclosing = error.flaw === 'mixed' ? outline.on(error.line)[0]?.scope.name : null;
  return enclosing ? INSIDE + enclosing : null;
}
