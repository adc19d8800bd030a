import { Redo2, Undo2 } from 'lucide-react';
import { countOf, formatCount } from '../../core/base/numbers.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { redo, undo, useHistory, useIsSaving } from '../session/edits/baseline-edits.ts';

function describeForecast({ forecast, report }: Overview): string | null {
  if (!forecast || report?.question) return null;
  const { errors, notices, exact, before } = forecast;
  const about = exact ? '' : 'about ';
  if (!report)
    return `PHPStan would report ${errors === 0 && exact ? 'nothing more' : about + countOf(errors, 'more error')}`;
  const total = errors + notices;
  const parts =
    errors === 0
      ? `, ${notices > 1 ? 'all ' : ''}about the baseline itself`
      : `: ${formatCount(errors)} in the code, ${formatCount(notices)} about the baseline itself`;
  const was = before === null || before === total ? '' : ` (was ${formatCount(before)})`;
  return `PHPStan would report ${total === 0 && exact ? 'no errors' : about + countOf(total, 'error')}${was}${notices === 0 ? '' : parts}`;
}

/** What the edits come to, with the way back and the way on. */
export function Footer({ overview, onReview }: { overview: Overview; onReview: () => void }) {
  const { source, changes } = overview;
  const { steps, undone } = useHistory(source);
  const isSaving = useIsSaving();
  const forecast = describeForecast(overview);
  const isEdited = steps.length + undone.length + changes.length > 0;
  if (!forecast && !isEdited) return null;
  return (
    <div className="flex min-h-10 flex-wrap items-center gap-x-3 gap-y-1 border-t bg-panel px-3 py-1.5">
      <div aria-live="polite" className="min-w-48 flex-1">
        {steps.length > 0 && !overview.outdated && <p className="truncate font-medium">{steps.at(-1)!.label}</p>}
        {forecast && <p className="text-muted">{forecast}</p>}
      </div>
      {isEdited && (
        <div className="flex items-center gap-1">
          <IconButton
            icon={Undo2}
            label="Undo"
            disabled={isSaving || (steps.length === 0 && 'There is no edit to undo.')}
            onClick={() => undo(source)}
          />
          <IconButton
            icon={Redo2}
            label="Redo"
            disabled={isSaving || (undone.length === 0 && 'There is no edit to redo.')}
            onClick={() => redo(source)}
          />
          <Button look="primary" disabled={changes.length === 0 && 'There are no unsaved changes.'} onClick={onReview}>
            Review and save
          </Button>
        </div>
      )}
    </div>
  );
}
