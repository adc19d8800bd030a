import type { Command } from 'commander';

export function addWordsCommand(program: Command): void {
  program
    .command('words')
    .summary('split messages into words and types')
    .description('Reads JSON lines {"message"} and writes a line {"words", "types"} for each.')
    .argument('[file]', 'the JSON lines, or - for standard input', '-')
    .action(async (file: string) => (await import('../words.ts')).printWords(file));
}
