import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addAnalyseCommand } from './commands/analyse.ts';
import { addBaselineCommand } from './commands/baseline.ts';
import { addConfigCommand } from './commands/config.ts';
import { addDecodeCommand } from './commands/decode.ts';
import { addErrorsCommand } from './commands/errors.ts';
import { addExplainCommand } from './commands/explain.ts';
import { addExportCommand } from './commands/export.ts';
import { addReviewCommand } from './commands/review.ts';
import { addServing } from './commands/serve.ts';
import { addWordsCommand } from './commands/words.ts';
import { describeFailure } from './io.ts';
import { printToStderr } from './terminal.ts';

export function createProgram(): Command {
  const program = new Command('strata')
    .description(manifest.description)
    .version(manifest.version)
    .helpCommand(true)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help for usage.')
    .configureOutput({ writeErr: printToStderr })
    .exitOverride();

  addServing(program);
  addAnalyseCommand(program);
  addErrorsCommand(program);
  addExplainCommand(program);
  addWordsCommand(program);
  addDecodeCommand(program);
  addConfigCommand(program);
  addBaselineCommand(program);
  addReviewCommand(program);
  addExportCommand(program);

  return program;
}

/** Runs `strata` with these arguments. It prints to the process's streams and sets `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      printToStderr(describeFailure(error));
      process.exitCode = 1;
    }
  }
}
