import { type Command, Option } from 'commander';
import type { CheckOptions } from '../baseline/check.ts';
import type { DiffOptions } from '../baseline/diff.ts';
import type { GenerateOptions } from '../baseline/generate.ts';
import type { ShrinkOptions } from '../baseline/shrink.ts';

function withProject(command: Command): Command {
  return command
    .argument('<DIR>', 'the project folder')
    .requiredOption('--report <FILE>', "PHPStan's output, or - for standard input")
    .option('--root <PATH>', 'the absolute path that the folder had where PHP ran');
}

const entryOption = () => new Option('--entry <FILE>', "the config, as PHPStan's -c, relative to the folder");

export function addBaselineCommand(program: Command): void {
  const baseline = program
    .command('baseline')
    .description('count, check, generate, shrink, compare and merge baselines');

  baseline
    .command('stats')
    .description('count the entries, errors and files of a baseline and what it includes')
    .argument('<FILE>', 'a baseline, a loader or a config, or - for standard input')
    .option('--json', 'print JSON')
    .action(async (file: string, options: { json?: true }) =>
      (await import('../baseline/stats.ts')).stats(file, options),
    );

  withProject(baseline.command('check'))
    .description("apply the project's ignoreErrors to a report made without them; exit 1 if anything remains")
    .addOption(entryOption())
    .option('--json', 'print the JSON report that PHPStan would')
    .action(async (folder: string, options: CheckOptions) =>
      (await import('../baseline/check.ts')).check(folder, options),
    );

  withProject(baseline.command('generate'))
    .description('write what --generate-baseline would, from a report made without a baseline')
    .requiredOption('--out <FILE>', 'the baseline to write: PHP if it ends in .php, else NEON')
    .option('--raw', 'write rawMessage in place of patterns')
    .option('--partial', 'go on although the report is cut')
    .option('--without-baseline', 'overwrite --out although the report has notices about ignored errors')
    .action(async (folder: string, options: GenerateOptions) =>
      (await import('../baseline/generate.ts')).generate(folder, options),
    );

  withProject(baseline.command('shrink'))
    .description("drop fixed errors from the project's baselines, in place; never adds")
    .addOption(entryOption())
    .addOption(
      new Option('--with-baseline', 'the report was made with the baseline in force').conflicts('withoutBaseline'),
    )
    .option('--without-baseline', 'the report was made without the baseline')
    .addOption(
      new Option('--complete', 'the report covers the whole project, though it looks partial').conflicts('partial'),
    )
    .option('--partial', 'shrink only the entries of files that the report has in full')
    .option('--dry-run', 'print the patch and change nothing')
    .action(async (folder: string, options: ShrinkOptions) =>
      (await import('../baseline/shrink.ts')).shrink(folder, options),
    );

  baseline
    .command('diff')
    .description('list the entries that were added, removed and recounted')
    .argument('<OLD>', 'the earlier baseline, or - for standard input')
    .argument('<NEW>', 'the later one')
    .option('--no-growth', 'exit 1 if an entry was added or its count raised')
    .option('--json', 'print JSON')
    .action(async (older: string, newer: string, options: DiffOptions) =>
      (await import('../baseline/diff.ts')).diff(older, newer, options),
    );

  baseline
    .command('merge')
    .description('merge by entry into OURS, as a git merge driver; given one file, merge its conflict markers away')
    .usage('BASE OURS THEIRS | FILE')
    .argument('<FILES...>', 'the common ancestor, ours and theirs; or one file with conflict markers')
    .action(async (files: string[], _: unknown, command: Command) => {
      if (files.length !== 1 && files.length !== 3) command.error('error: merge takes BASE OURS THEIRS, or one FILE');
      await (await import('../baseline/merge.ts')).merge(files);
    });
}
