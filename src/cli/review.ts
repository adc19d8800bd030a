import { findBase } from '../core/git/revisions.ts';
import { REVIEW_FORMATS, type ReviewFormat } from '../core/review/formats.ts';
import { failuresOf } from '../core/review/review.ts';
import { review } from '../engine/git/review.ts';
import { configOf, openWithReport, type ProjectOptions, reportProblemsIn } from './baseline/inputs.ts';
import { withGit } from './git/local-git.ts';
import { openProject } from './io.ts';
import { print, printJsonText } from './terminal.ts';

export interface ReviewOptions extends ProjectOptions {
  base: string;
  format: ReviewFormat;
}

export async function showReview(folder: string, options: ReviewOptions): Promise<void> {
  const { base, format } = options;
  await openProject(folder);
  const found = await withGit(folder, async (git) => {
    // A wrong base should not take a whole run of PHPStan to show.
    if (options.run) await findBase(git, base);
    return review({ ...(await openWithReport(folder, options)), git }, { base, config: configOf(options) });
  });
  const text = REVIEW_FORMATS[format](found);
  if (format === 'json') printJsonText(text);
  else print(text);
  reportProblemsIn(folder, found.problems);
  if (failuresOf(found).length > 0) process.exitCode = 1;
}
