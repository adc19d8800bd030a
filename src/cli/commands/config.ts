import type { Command } from 'commander';

export function addConfigCommand(program: Command): void {
  program.command('config');
}
