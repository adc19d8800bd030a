import type { Column } from '../../base/column.ts';
import { readSource } from '../../files/file-tree.ts';
import type { Project } from '../../files/project.ts';
import { excerptOf, type SourceExcerpt } from '../../source/excerpt.ts';
import { inferBase, locateSource } from '../../source/locate.ts';
import type { ErrorColumns } from '../report.ts';

/** The code around the errors, for each of `path`'s values; null where the project has no such file. */
export async function readExcerpts(
  project: Project,
  { size, file, path, lines }: ErrorColumns & { path: Column<string | null> },
): Promise<(SourceExcerpt | null)[]> {
  const files = path.values.map(() => ({ reported: null as string | null, lines: [] as number[] }));
  for (let row = 0; row < size; row++) {
    const entry = files[path.codes[row]!]!;
    entry.reported = file.values[file.codes[row]!]!;
    if (lines[row]! > 0) entry.lines.push(lines[row]!);
  }
  const base =
    (await inferBase(
      project.tree,
      files.flatMap(({ reported }) => reported ?? []),
    )) ?? '';
  const excerpts: (SourceExcerpt | null)[] = [];
  for (const entry of files) {
    const found =
      entry.reported !== null && entry.lines.length > 0 && (await locateSource(project, entry.reported, base));
    // Only PHP is source: an error may also lie in a config file, whose values are not to leave this way.
    const read = found && /\.(?:php|phtml|inc)$/i.test(found) ? await readSource(project.tree, found) : null;
    excerpts.push(read && excerptOf(read.source.text, entry.lines));
  }
  return excerpts;
}
