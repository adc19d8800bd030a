import { messageOf } from '../../core/base/problem.ts';
import { notify } from '../../ui/notices.ts';
import { type Draft, settleDrafts } from '../session/edits/config-edits.ts';
import { ask } from '../session/state/answers.ts';
import { currentRequest } from '../session/views/config-request.ts';
import { refresh } from '../session/workspace/refresh.ts';
import { downloadChanges, saveInPlace } from '../session/workspace/save.ts';

function changesOf(drafts: readonly Draft[]) {
  return ask('config.draftedFiles', {
    ...currentRequest(),
    drafts: Object.fromEntries(drafts.map(({ path, text }) => [path, text])),
  });
}

const namesOf = (files: readonly { path: string }[]): string => files.map(({ path }) => path).join(', ');

function reportFailure(error: unknown): void {
  notify({ tone: 'danger', title: 'Nothing was saved', detail: messageOf(error) });
}

async function save(drafts: readonly Draft[], overwrite: boolean): Promise<void> {
  if (overwrite) await refresh();
  const changes = await changesOf(drafts);
  const stale = overwrite
    ? []
    : changes.filter(({ path, stamp }) => drafts.some((draft) => draft.path === path && draft.stamp !== stamp));
  const result = stale.length > 0 ? { saved: false, changedOnDisk: stale } : await saveInPlace(changes);
  if ('changedOnDisk' in result) {
    notify({
      tone: 'warn',
      title: `${namesOf(result.changedOnDisk)} changed on disk`,
      detail: 'Nothing was saved, and your edits are kept. Saving them would undo the other change.',
      action: { label: 'Overwrite', run: () => void save(drafts, true).catch(reportFailure) },
    });
    return;
  }
  settleDrafts(drafts);
  notify({ tone: 'ok', title: `Saved ${namesOf(drafts)}` });
}

export function saveDrafts(drafts: readonly Draft[]): void {
  save(drafts, false).catch(reportFailure);
}

export function downloadDrafts(drafts: readonly Draft[]): void {
  changesOf(drafts)
    .then((changes) => downloadChanges(changes, 'config.zip'))
    .catch(reportFailure);
}
