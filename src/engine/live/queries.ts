import { valueAt } from '../../core/base/column.ts';
import type { ErrorList } from '../../core/reports/list/error-list.ts';
import { keyOf, rowOfKey } from '../../core/reports/list/outline.ts';
import { type FilterParams, liveReportOf, outlineByFile } from '../errors/lists.ts';
import type { Workspace } from '../workspace.ts';

/** What an error is known by in the next run, where its row and its line may be others. */
export interface Landmark {
  path: string | null;
  message: string;
  line: number;
  /** It is the `nth` of `alike` errors that have this message in its file. */
  nth: number;
  alike: number;
}

function rowsInFile(list: ErrorList, rows: Uint32Array, path: string | null): Uint32Array {
  const code = list.path.values.indexOf(path);
  return rows.filter((row) => list.path.codes[row] === code);
}

/** Describes the selected error before a new result takes its list's place. Null if none of that result is selected. */
export async function landmark(workspace: Workspace, params: FilterParams & { key: string }): Promise<Landmark | null> {
  const found = liveReportOf(workspace, params) && (await outlineByFile(workspace, params));
  const row = found && rowOfKey(found.list, params.key);
  if (!found || row === null) return null;
  const { list, outline } = found;
  const [path, message] = [valueAt(list.path, row), valueAt(list.message, row)];
  const alike = rowsInFile(list, outline.groups.rows, path).filter((each) => valueAt(list.message, each) === message);
  return { path, message, line: list.lines[row] ?? 0, nth: alike.indexOf(row), alike: alike.length };
}

/** The key of the same error in this result. If it is fixed, that of the next one to look at; `''` if there is none. */
export async function keyAtLandmark(workspace: Workspace, params: FilterParams & { landmark: Landmark }) {
  const found = await outlineByFile(workspace, params);
  if (!found) return '';
  const { list } = found;
  const { rows } = found.outline.groups;
  const { path, message, line, nth, alike: alikeBefore } = params.landmark;
  const distance = (row: number): number => Math.abs((list.lines[row] ?? 0) - line);
  const nearest = (among: Uint32Array): number | undefined => among.toSorted((a, b) => distance(a) - distance(b))[0];

  const inFile = rowsInFile(list, rows, path);
  const alike = inFile.filter((row) => valueAt(list.message, row) === message);
  const row =
    (alike.length === alikeBefore ? alike[nth] : nearest(alike)) ??
    nearest(inFile) ??
    rows.find((each) => (valueAt(list.path, each) ?? '') > (path ?? '')) ??
    rows.at(-1);
  return row === undefined ? '' : keyOf(list, row);
}
