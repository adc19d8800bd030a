import { messageOf } from '../../core/base/problem.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import { notify } from '../../ui/notices.ts';
import { copyText, download } from '../../ui/transfer.ts';
import { answerAboutReport, baselineState, forgetHistory, useIsSaving } from '../session/edits/baseline-edits.ts';
import { ask } from '../session/state/answers.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { downloadChanges, type FileChange, saveInPlace } from '../session/workspace/save.ts';
import { inTurn } from './edit.ts';

async function checkedChanges({ changes }: Overview): Promise<FileChange[]> {
  const found = await ask('baseline.writes', { state: baselineState() });
  if ('refusal' in found) throw new Error(found.refusal);
  return found.files.map((file) => ({ ...file, looseId: changes.find(({ path }) => path === file.path)?.looseId }));
}

async function checkedPatch(): Promise<{ text: string; appliesIn: string }> {
  const pathInRepository = useWorkspace.getState().folder?.pathInRepository;
  const found = await ask('baseline.patch', { state: baselineState(), pathInRepository });
  if ('refusal' in found) throw new Error(found.refusal);
  return found;
}

const failed = (title: string) => (error: unknown) => notify({ tone: 'danger', title, detail: messageOf(error) });

export function save(overview: Overview): Promise<void> {
  return inTurn(() => saveNow(overview));
}

async function saveNow(overview: Overview): Promise<void> {
  useIsSaving.setState(true, true);
  await saveInPlace({
    changes: () => checkedChanges(overview),
    onConflict: 'read-again',
    onSaved() {
      // Once its notices are acted on, nothing in such a report would show how it was made.
      if (overview.report?.made === 'with') answerAboutReport(overview.report.fingerprint, { made: 'with' });
      forgetHistory(overview.source);
    },
  });
  useIsSaving.setState(false, true);
}

export async function downloadFiles(overview: Overview): Promise<void> {
  await checkedChanges(overview)
    .then(async (changes) => {
      await downloadChanges(changes, 'baseline.zip');
      const deleted = changes.filter(({ after }) => !after).map(({ path }) => path);
      if (deleted.length > 0)
        notify({ tone: 'warn', title: 'Delete these files yourself', detail: deleted.join(', ') });
    })
    .catch(failed('Nothing was downloaded'));
}

export async function copyPatch(): Promise<void> {
  // The clipboard has to be asked during the click, before the patch is there.
  const patch = checkedPatch();
  if (await copyText(async () => (await patch).text))
    notify({ tone: 'ok', title: 'Copied the patch', detail: `Run git apply on it in ${(await patch).appliesIn}.` });
}

export async function downloadPatch(): Promise<void> {
  await checkedPatch()
    .then(({ text, appliesIn }) => {
      download('baseline.patch', text);
      notify({ tone: 'ok', title: 'Downloaded the patch', detail: `Run git apply on it in ${appliesIn}.` });
    })
    .catch(failed('Nothing was downloaded'));
}
