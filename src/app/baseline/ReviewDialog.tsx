import { useEffect, useEffectEvent } from 'react';
import { useBaselineState, useIsSaving } from '../session/edits/baseline-edits.ts';
import { useAnswer } from '../session/state/answers.ts';
import { showTab } from '../session/state/view.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { Dialogs } from './dialogs/Dialogs.tsx';

/** The review of the baseline's pending changes, over any tab. */
export default function ReviewDialog({ source, onClose }: { source: string; onClose: () => void }) {
  const state = useBaselineState();
  const { data: overview, isError, isPlaceholderData } = useAnswer('baseline.overview', { state }, { quiet: true });
  // Saving works on the baseline that is shown, so the edited one has to be that.
  const showsAnother =
    Boolean(overview) && overview?.source !== source && (state.source !== source || isPlaceholderData);
  useEffect(() => {
    if (showsAnother) baselineView.set({ source });
  }, [showsAnother, source]);
  const isSaving = useIsSaving();
  // Edits that cannot be made as they stand, as after a change on disk, are explained in the Baseline view.
  const hasNothing = overview !== undefined && (overview?.source !== source || overview.changes.length === 0);
  const isStuck = isError || (hasNothing && !showsAnother && !isSaving);
  const explain = useEffectEvent(() => {
    showTab('baseline');
    onClose();
  });
  useEffect(() => {
    if (isStuck) explain();
  }, [isStuck]);
  if (!overview || showsAnother || isStuck) return null;
  return <Dialogs open={{ kind: 'save' }} overview={overview} state={state} path="" onClose={onClose} />;
}
