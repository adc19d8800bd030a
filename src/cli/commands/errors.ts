import type { Command } from 'commander';

export function addErrorsCommand(program: Command): void {
  program.command('errors');
}
