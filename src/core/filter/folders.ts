import { countOf } from '../base/numbers.ts';
import { selectRows } from './select.ts';
import { countByCode, type Table, type Tally } from './table.ts';

const MOST_TILES = 60;

export interface FolderTiles {
  /** The deepest folder that holds every row that passes, with a closing slash; `''` for the top. */
  folder: string;
  /** Its folders and files, largest first. A tile's id is the value for `withPath`. */
  tiles: Tally[];
}

export function folderTiles(table: Table, filter: string): FolderTiles {
  const counts = countByCode(table, table.path, selectRows(table, filter).rows);
  const folder = commonFolder(table.path.values.filter((path, code) => path !== null && counts[code]! > 0) as string[]);
  const tiles = childrenOf(table, counts, folder);
  if (tiles.length <= MOST_TILES) return { folder, tiles };
  const rest = tiles.splice(MOST_TILES - 1);
  const count = rest.reduce((sum, tile) => sum + tile.count, 0);
  return { folder, tiles: [...tiles, { id: folder, label: countOf(rest.length, 'other'), count }] };
}

/** With a closing slash; `''` if the paths share none. */
export function commonFolder(paths: readonly string[]): string {
  let folder = paths[0]?.slice(0, paths[0].lastIndexOf('/') + 1) ?? '';
  for (const path of paths) {
    while (!path.startsWith(folder)) folder = folder.slice(0, folder.slice(0, -1).lastIndexOf('/') + 1);
  }
  return folder;
}

/** `counts` are by path code. */
export function childrenOf({ path }: Table, counts: Float64Array, folder: string): Tally[] {
  const sums = new Map<string, number>();
  for (const [code, file] of path.values.entries()) {
    if (counts[code] === 0 || !file?.startsWith(folder)) continue;
    const slash = file.indexOf('/', folder.length + 1);
    const child = slash === -1 ? file : file.slice(0, slash + 1);
    sums.set(child, (sums.get(child) ?? 0) + counts[code]!);
  }
  return [...sums]
    .map(([id, count]) => ({ id, label: id.slice(folder.length), count }))
    .sort((a, b) => b.count - a.count);
}
