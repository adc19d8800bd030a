import { useState } from 'react';
import { countOf } from '../../core/base/numbers.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { editedExpectations } from '../config/checks/state.ts';
import { useBaselineState } from '../session/edits/baseline-edits.ts';
import { pendingEdits } from '../session/edits/config-edits.ts';
import { configView, NO_SELECTION, showPlace } from '../session/views/config-view.ts';

const ReviewDialog = onDemand(() => import('../baseline/ReviewDialog.tsx'));

/** Counts the edits that are not yet on disk, whichever view made them, and leads to where they are saved. */
export default function UnsavedChanges() {
  const { edits } = useBaselineState();
  const { drafts } = pendingEdits.useValue();
  const { isSaved } = editedExpectations.useValue();
  const [reviewed, review] = useState<string | null>(null);
  const baselines = Object.entries(edits).map(([source, { steps }], index, all) => ({
    label: `Review ${countOf(steps.length, 'change')} to ${all.length > 1 ? `baseline ${index + 1}` : 'the baseline'}`,
    changes: steps.length,
    run: () => review(source),
  }));
  const configFiles = drafts.map(({ path }) => ({
    label: `Review the edits to ${path}`,
    changes: 1,
    run: () => showPlace({ file: path, line: null }),
  }));
  const expectations = {
    label: 'Review the expectations',
    changes: 1,
    run: () => configView.show({ ...NO_SELECTION, mode: 'checks', q: '' }),
  };
  const reviews = [...baselines, ...configFiles, ...(isSaved ? [] : [expectations])];
  const [first, ...others] = reviews;
  if (!first) return null;

  const total = reviews.reduce((sum, { changes }) => sum + changes, 0);
  const button = (
    <Button
      aria-label={countOf(total, 'unsaved change')}
      title={others.length === 0 ? first.label : undefined}
      onClick={others.length === 0 ? first.run : undefined}
      className="mr-1.5 max-sm:px-2"
    >
      <span aria-hidden className="size-1.5 rounded-full bg-warn" />
      <span className="max-lg:hidden">{countOf(total, 'unsaved change')}</span>
      <span className="lg:hidden">{total}</span>
    </Button>
  );
  return (
    <>
      {others.length === 0 ? button : <Menu trigger={button} items={reviews} />}
      {reviewed !== null && <ReviewDialog source={reviewed} onClose={() => review(null)} />}
    </>
  );
}
