import path from 'node:path';
import { formatCount } from '../../core/base/numbers.ts';
import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { formatFailure } from '../../core/live/failure.ts';
import type { RunProgress } from '../../core/live/output.ts';
import { openProject } from '../io.ts';
import type { PhpstanFlags } from './flags.ts';
import { PhpstanRunner, type WholeRun } from './runner.ts';

const CLEAR_LINE = '\r\x1b[K';

function showProgress({ done, total }: RunProgress): void {
  process.stderr.write(`${CLEAR_LINE}PHPStan has analysed ${formatCount(done)} of ${formatCount(total)} files.`);
}

/** Runs the project's PHPStan for a command. A run that is not whole throws, with PHPStan's words and the way out. */
export async function runOnce(folder: string, flags: PhpstanFlags): Promise<WholeRun> {
  await openProject(folder);
  const { isTTY } = process.stderr;
  const outcome = await new PhpstanRunner(folder, flags).run({ onProgress: isTTY ? showProgress : undefined });
  if (isTTY) process.stderr.write(CLEAR_LINE);
  if (outcome === null) throw new Error('The run was interrupted.');
  if (!('failure' in outcome)) return outcome;
  const { place } = outcome.failure;
  const fromHere = place && {
    ...place,
    file: path.isAbsolute(place.file) ? place.file : path.join(folder, place.file),
  };
  throw new ProblemError(fileProblem(null, formatFailure({ ...outcome.failure, place: fromHere })));
}
