import type { Command } from 'commander';
import type { AnalyseOptions } from '../phpstan/analyse.ts';
import { withPhpstanFlags } from '../phpstan/flags.ts';

export function addAnalyseCommand(program: Command): void {
  const command = program
    .command('analyse')
    .alias('analyze')
    .description("run the project's PHPStan with ignoreErrors off, and print its JSON report with a stamp")
    .argument('<DIR>', 'the project folder')
    .option('--entry <FILE>', "the config, as PHPStan's -c, relative to the folder")
    .option('--out <FILE>', 'write the report to this file')
    .option('--root <PATH>', 'the absolute path that the folder has where PHP runs');
  withPhpstanFlags(command).action(async (folder: string, options: AnalyseOptions) =>
    (await import('../phpstan/analyse.ts')).analyse(folder, options),
  );
}
