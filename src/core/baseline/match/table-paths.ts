import { dirname, isAbsolute, resolve, within } from '../../files/paths.ts';
import type { Report } from '../../reports/report.ts';
import type { PhpstanSetup } from '../set.ts';

export type TableSetup = Pick<PhpstanSetup, 'root'> & Partial<Pick<PhpstanSetup, 'analysedPaths' | 'kindOf'>>;

/**
 * PHPStan's table leaves out the folder that all analysed paths share: with `paths: [app]` it prints `app/User.php` as
 * `User.php`. This finds the absolute path of each such file, by the name that the table has.
 */
export async function findShortenedPaths(report: Report, setup: TableSetup): Promise<Map<string, string>> {
  const { root, analysedPaths = [], kindOf } = setup;
  let shared = analysedPaths[0];
  if (report.format !== 'table' || shared === undefined || !kindOf) return new Map();
  const holdsAll = (folder: string): boolean => analysedPaths.every((path) => within(folder, path) !== null);
  while (within(root, shared) && !holdsAll(shared)) shared = dirname(shared);
  if (!within(root, shared)) return new Map();

  const found = new Map<string, string>();
  const folder = shared;
  await Promise.all(
    report.paths.map(async (written) => {
      const path = resolve(folder, written);
      if (!isAbsolute(written) && (await kindOf(path)) === 'file') found.set(written, path);
    }),
  );
  return found;
}
