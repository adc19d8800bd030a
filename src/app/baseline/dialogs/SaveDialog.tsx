import { Copy, Download, Save } from 'lucide-react';
import type { Overview } from '../../../engine/baseline/overview.ts';
import type { BaselineState } from '../../../engine/baseline/state.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { useHistory, useIsSaving } from '../../session/edits/baseline-edits.ts';
import { useCanSaveInPlace } from '../../session/workspace/save.ts';
import { PendingDiff } from '../PendingDiff.tsx';
import { copyPatch, downloadFiles, save } from '../saving.ts';

export function SaveDialog({
  overview,
  state,
  onClose,
}: {
  overview: Overview;
  state: BaselineState;
  onClose: () => void;
}) {
  const { steps } = useHistory(overview.source);
  const inPlace = useCanSaveInPlace(overview.changes);
  const isSaving = useIsSaving();
  const written = overview.changes.filter(({ status }) => status !== 'deleted').length;
  const footer = (
    <>
      {!inPlace && <p className="mr-auto text-muted">These files cannot be saved in place from here.</p>}
      <Button icon={Copy} onClick={() => void copyPatch()}>
        Copy patch
      </Button>
      <Button icon={Download} look={inPlace ? 'plain' : 'primary'} onClick={() => void downloadFiles(overview)}>
        {written > 1 ? 'Download zip' : 'Download'}
      </Button>
      {inPlace && (
        <Button icon={Save} look="primary" disabled={isSaving} onClick={() => void save(overview).then(onClose)}>
          Save
        </Button>
      )}
    </>
  );
  return (
    <Dialog wide title="Pending changes" footer={footer} onClose={onClose}>
      {steps.length > 0 && <p className="line-clamp-3">{steps.map(({ label }) => `${label}.`).join(' ')}</p>}
      <PendingDiff overview={overview} state={state} className="h-[48vh]" />
    </Dialog>
  );
}
