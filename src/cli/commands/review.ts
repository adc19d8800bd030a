import { type Command, InvalidArgumentError, Option } from 'commander';
import { withReportOrRun } from '../phpstan/flags.ts';
import type { ReviewOptions } from '../review.ts';
import { phpOption } from './baseline.ts';

/** A variable that CI left unset must not pass for some default. */
function parseRevision(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must name a branch, a tag or a commit.');
  return text;
}

export function addReviewCommand(program: Command): void {
  withReportOrRun(program.command('review'), { isRequired: false })
    .description('show what a branch does to errors, baseline and config; exit 1 on growth or an error not hidden')
    .argument('<DIR>', 'the project folder')
    .requiredOption('--base <REV>', 'the branch to merge into; its merge base with HEAD is compared', parseRevision)
    .option('--root <PATH>', 'the absolute path that the folder had where PHP ran')
    .option('--entry <FILE>', "the config, as PHPStan's -c, relative to the folder")
    .addOption(phpOption())
    .addOption(
      new Option('--format <FORMAT>', 'markdown is for a comment, and github prints annotations')
        .choices(['text', 'markdown', 'github', 'json'])
        .default('text'),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .action(async (folder: string, options: ReviewOptions) =>
      (await import('../review.ts')).showReview(folder, options),
    );
}
