import type { Command } from 'commander';
import type { ExportOptions } from '../export.ts';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write reports, config and baselines as one HTML file that opens offline')
    .argument('<path...>', 'folders and files; - is standard input')
    .requiredOption('--out <file>', 'the HTML file to write')
    .option('--filter <query>', 'keep only the errors that pass this filter')
    .option('--root <path>', 'the absolute path that the folder had where PHP ran')
    .option('--source', 'include source code')
    .option('--home-paths', 'keep home folder paths')
    .option('--reveal', 'include secrets')
    .action(async (paths: string[], options: ExportOptions) => {
      const { exportHtml } = await import('../export.ts');
      await exportHtml(paths, options);
    });
}
