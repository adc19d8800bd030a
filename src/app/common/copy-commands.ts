import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { notify } from '../../ui/notices.ts';
import { copyText } from '../../ui/transfer.ts';
import type { Command } from '../session/state/commands.ts';

const EXPORTS: Record<ExportFormat, string> = {
  markdown: 'Markdown',
  digest: 'a digest',
  csv: 'CSV',
  json: 'PHPStan JSON',
};

/** A command for each format that copies what a view shows. */
export function copyCommands(exportView: (format: ExportFormat) => Promise<string>): Command[] {
  async function copyAs(format: ExportFormat): Promise<void> {
    if (await copyText(() => exportView(format))) notify({ tone: 'ok', title: `Copied as ${EXPORTS[format]}` });
  }
  return Object.entries(EXPORTS).map(([format, name]) => ({
    label: `Copy as ${name}`,
    run: () => void copyAs(format as ExportFormat),
  }));
}
