import type { ExportFormat } from '../../core/reports/list/export-list.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { VIEWS } from './take-snapshot.ts';

const FORMATS: [ExportFormat, string][] = [
  ['markdown', 'Markdown'],
  ['digest', 'Digest'],
  ['csv', 'CSV'],
  ['json', 'PHPStan JSON'],
];

export function CopyAs({ tab, keepHomePaths }: { tab: 'errors' | 'baseline'; keepHomePaths: boolean }) {
  const textAs = async (format: ExportFormat) => (await VIEWS[tab]()).exportView(format, keepHomePaths);
  return (
    <fieldset className="flex flex-wrap gap-2">
      <legend className="mb-1 text-xs font-medium text-muted">Or copy the filtered rows as text</legend>
      {FORMATS.map(([format, label]) => (
        <CopyButton key={format} label={label} text={() => textAs(format)} />
      ))}
    </fieldset>
  );
}
