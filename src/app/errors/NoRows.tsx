import { CircleCheck, CircleDashed, SearchX } from 'lucide-react';
import { Button } from '../../ui/Button.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { type Page, setFilter } from '../session/views/errors-view.ts';

export function NoRows({ page: { total, notes, sources, problem, hidden } }: { page: Page }) {
  if (total > 0) {
    return (
      <Placeholder icon={SearchX} title="Nothing matches">
        <p>{problem === null ? 'The filter hides every error.' : 'A term of the filter cannot be used here.'}</p>
        <Button className="text-ink" onClick={() => setFilter('')}>
          Show everything
        </Button>
      </Placeholder>
    );
  }
  if (notes.some(({ severity }) => severity === 'warning') || sources.every(({ format }) => format === 'empty')) {
    return (
      <Placeholder icon={CircleDashed} title="No errors are listed">
        The report may be incomplete. The note above says why.
      </Placeholder>
    );
  }
  return (
    <div className="flex flex-1 flex-col items-center justify-center gap-2 p-6 text-center">
      <CircleCheck size={34} strokeWidth={1.5} className="text-ok" aria-hidden />
      <p className="text-base font-medium">No errors</p>
      <p className="text-muted">
        {hidden?.count
          ? 'PHPStan finds only errors that the baseline and ignoreErrors hide.'
          : 'The analyser found nothing to report.'}
      </p>
    </div>
  );
}
