import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ErrorsOptions } from '../errors.ts';

function toCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export function addErrorsCommand(program: Command): void {
  program
    .command('errors')
    .description('list the errors in the output of PHPStan, PHP_CodeSniffer or Psalm')
    .argument('<file>', 'a report in any format, or - for standard input')
    .option('--filter <query>', 'keep what matches, such as "id:argument.type path:src/* -mixed"')
    .option('--project <DIR>', "the project's folder, for is:new, is:baselined, is:changed and paths from there")
    .option('--root <PATH>', 'the absolute path that the project had where PHP ran')
    .option('--base <REV>', 'the branch that is:changed compares with; main or master unless given')
    .option('--since <file>', 'compare with an earlier report, for is:new, is:fixed and is:unchanged')
    .option('--max <n>', 'list at most this many (30 for a digest)', toCount)
    .option('--json', 'print the errors as a flat JSON list')
    .addOption(
      new Option('--format <format>', "print an export; json is PHPStan's own layout")
        .choices(['markdown', 'csv', 'json', 'digest'])
        .conflicts('json'),
    )
    .option('--home-paths', 'keep home folder paths in an export')
    .action(async (file: string, options: ErrorsOptions, command: Command) => {
      const { listErrors } = await import('../errors.ts');
      await listErrors(file, options, (message) => command.error(`error: --filter: ${message}`));
    });
}
