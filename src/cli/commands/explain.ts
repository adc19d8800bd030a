import type { Command } from 'commander';
import type { ExplainOptions } from '../explain.ts';

export function addExplainCommand(program: Command): void {
  program
    .command('explain')
    .summary('explain a message, and show where its types differ')
    .description(
      'Explains a message, and shows where its types differ. ' +
        'Without one it reads JSON lines {"message", "identifier"?, "tip"?} from standard input.',
    )
    .argument('[message]', 'one error, as it was printed, also in a table cell or a code fence')
    .option('--project <DIR>', "the project's folder, for its classes")
    .option('--root <PATH>', 'the absolute path that the project had where PHP ran')
    .option('--json', 'print a line {"identifier", "level", "faults", "explanation"} for each message')
    .action(async (message: string | undefined, options: ExplainOptions) => {
      const { explainMessages } = await import('../explain.ts');
      await explainMessages(message, options);
    });
}
