import { messageOf } from '../../core/base/problem.ts';
import { notify } from '../../ui/notices.ts';
import { type Draft, settleDrafts } from '../session/edits/config-edits.ts';
import { currentRequest } from '../session/edits/config-request.ts';
import { ask } from '../session/state/answers.ts';
import { downloadChanges, type FileChange, saveInPlace } from '../session/workspace/save.ts';

async function changesOf(drafts: readonly Draft[]): Promise<FileChange[]> {
  const files = await ask('config.draftedFiles', {
    ...currentRequest(),
    drafts: Object.fromEntries(drafts.map(({ path, text }) => [path, text])),
  });
  return files.map((file) => ({
    ...file,
    isOutdated: drafts.some(({ path, stamp }) => path === file.path && stamp !== file.stamp),
  }));
}

export function saveDrafts(drafts: readonly Draft[]): void {
  void saveInPlace({
    changes: () => changesOf(drafts),
    onConflict: 'offer-overwrite',
    onSaved: () => settleDrafts(drafts),
  });
}

export function downloadDrafts(drafts: readonly Draft[]): void {
  changesOf(drafts)
    .then((changes) => downloadChanges(changes, 'config.zip'))
    .catch((error: unknown) => notify({ tone: 'danger', title: 'Nothing was downloaded', detail: messageOf(error) }));
}
