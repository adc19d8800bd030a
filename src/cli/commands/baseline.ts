import type { Command } from 'commander';

export function addBaselineCommand(program: Command): void {
  program.command('baseline');
}
