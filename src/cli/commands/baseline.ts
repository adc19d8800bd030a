import { type Command, InvalidArgumentError, Option } from 'commander';
import { readLevel } from '../../core/live/state.ts';
import type { CheckOptions } from '../baseline/check.ts';
import type { DiffOptions } from '../baseline/diff.ts';
import type { GenerateOptions } from '../baseline/generate.ts';
import type { HistoryOptions } from '../baseline/history.ts';
import type { ShrinkOptions } from '../baseline/shrink.ts';
import { withReportOrRun } from '../phpstan/flags.ts';
import { parseVersionId } from './decode.ts';

function withProject(command: Command): Command {
  return withReportOrRun(command)
    .argument('<DIR>', 'the project folder')
    .option('--root <PATH>', 'the absolute path that the folder had where PHP ran')
    .option('--entry <FILE>', "the config, as PHPStan's -c, relative to the folder")
    .addOption(phpOption());
}

export function phpOption(): Option {
  const description = "the PHP_VERSION_ID, for a baseline that is chosen by it; the project's own unless given";
  return new Option('--php <ID>', description).argParser(parseVersionId);
}

function parseLevel(text: string): number {
  const level = readLevel(text);
  if (level === null) throw new InvalidArgumentError('It must be 0 to 10, or max.');
  return level;
}

/** The flags that say what a report cannot. */
function withAnswers(command: Command): Command {
  return command
    .option('--without-baseline', 'the report was made without the baseline')
    .addOption(
      new Option('--complete', "the run covered the whole project, at the config's level").conflicts('partial'),
    )
    .option('--partial', 'judge only the entries of files that the report has in full')
    .option('--level <LEVEL>', 'the level that PHPStan ran at', parseLevel);
}

export function addBaselineCommand(program: Command): void {
  const baseline = program
    .command('baseline')
    .description('count, check, generate, shrink, compare and merge baselines');

  baseline
    .command('stats')
    .description('count the entries, errors and files of a baseline and what it includes')
    .argument('<FILE>', 'a baseline, a loader or a config, or - for standard input')
    .addOption(phpOption())
    .option('--json', 'print JSON')
    .action(async (file: string, options: { json?: true; php?: number }) =>
      (await import('../baseline/stats.ts')).stats(file, options),
    );

  withProject(baseline.command('check'))
    .description("apply the project's ignoreErrors to a report made without them; exit 1 if anything remains")
    .option('--json', 'print the JSON report that PHPStan would')
    .action(async (folder: string, options: CheckOptions) =>
      (await import('../baseline/check.ts')).check(folder, options),
    );

  withAnswers(withProject(baseline.command('generate')))
    .description('write what --generate-baseline would, from a report made without a baseline')
    .requiredOption('--out <FILE>', 'the baseline to write: PHP if it ends in .php, else NEON')
    .option('--raw', 'write rawMessage in place of patterns')
    .action(async (folder: string, options: GenerateOptions) =>
      (await import('../baseline/generate.ts')).generate(folder, options),
    );

  withAnswers(withProject(baseline.command('shrink')))
    .description("drop fixed errors from the project's baselines, in place; never adds")
    .addOption(
      new Option('--with-baseline', 'the report was made with the baseline in force').conflicts('withoutBaseline'),
    )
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
    .command('history')
    .description("count a baseline in each commit that changed it, on HEAD's first-parent line")
    .argument('<DIR|FILE>', "a project's folder, or one baseline")
    .option('--root <PATH>', 'the absolute path that the folder had where PHP ran')
    .option('--entry <FILE>', "the config, as PHPStan's -c, relative to the folder")
    .addOption(phpOption())
    .option('--json', 'print {versions, levels, unreadable, shallow}')
    .action(async (target: string, options: HistoryOptions) =>
      (await import('../baseline/history.ts')).history(target, options),
    );

  baseline
    .command('merge')
    .description('merge by entry into OURS, as a git merge driver; given one file, merge its conflict markers away')
    .usage('BASE OURS THEIRS | FILE')
    .argument('<FILES...>', 'the common ancestor, ours and theirs; or one file with conflict markers')
    .action(async (files: string[], _: unknown, command: Command) => {
      const [first = '', ours, theirs, ...rest] = files;
      const { mergeAsDriver, mergeMarkedFile } = await import('../baseline/merge.ts');
      if (ours === undefined) return mergeMarkedFile(first);
      if (theirs !== undefined && rest.length === 0) return mergeAsDriver(first, ours, theirs);
      command.error('error: merge takes BASE OURS THEIRS, or one FILE');
    });
}
