/**
 * Keeps the workspace in step with `strata --watch`. The server only says what its latest result is, and the page
 * fetches that when it differs from the one that is shown. So a tab that was asleep, or showed something else, catches
 * up in one step.
 */
import { formatProblem } from '../../../core/base/problem.ts';
import type { LiveMark, LiveState } from '../../../core/live/state.ts';
import { ENTRY_NAMES } from '../../../core/phpstan/entries.ts';
import type { FilterParams } from '../../../engine/errors/lists.ts';
import { baselineState } from '../edits/baseline-edits.ts';
import { ask } from '../state/answers.ts';
import { isTrial, showsFolder, useLive } from '../state/live.ts';
import { changeQueue, worker } from '../state/services.ts';
import { useViewState } from '../state/view.ts';
import { type OpenFile, randomId, useWorkspace } from '../state/workspace.ts';
import { configView } from '../views/config-view.ts';
import { carrySelection, errorsView, listsHidden } from '../views/errors-view.ts';
import { call } from './server-calls.ts';

const RESULT_NAME = 'PHPStan';

/** Shows the results of this folder's runs from now on, whenever the folder is open. */
export function followRuns(folder: string, state: LiveState): void {
  let isQueued = false;
  function queueUpdate(): void {
    if (isQueued || !isBehind()) return;
    isQueued = true;
    void changeQueue.add(() => {
      isQueued = false;
      return showResult();
    });
  }
  useLive.subscribe(({ state: now }, before) => {
    const config = now?.config;
    if (config && config !== before.state?.config && !ENTRY_NAMES.includes(config)) configView.set({ entry: config });
    queueUpdate();
  });
  useWorkspace.subscribe((now, before) => {
    if (now.folder !== before.folder || now.shared !== before.shared || now.files !== before.files) queueUpdate();
  });
  if (useViewState.getState().tab === null) useViewState.setState({ tab: 'errors' });
  useLive.setState({ folder, state });
}

/** The mark that the shown result should have; null if there is none to show here. */
function wantedMark(): LiveMark | null {
  const { folder, state, isLost } = useLive.getState();
  // Without the server the folder cannot be read again, so what is shown stays.
  if (isLost || !state?.result || !showsFolder(useWorkspace.getState(), folder)) return null;
  return { id: state.result.id, whyOld: state.result.whyOld };
}

const shownResult = (): OpenFile | undefined => useWorkspace.getState().files.find(({ live }) => live);

/** A result that stays open beside another folder is no longer kept up to date, and has to go. */
function isStranded(): boolean {
  const workspace = useWorkspace.getState();
  const isElsewhere = !workspace.shared && !showsFolder(workspace, useLive.getState().folder);
  return isElsewhere && workspace.files.some(({ isFromWatch }) => isFromWatch);
}

function isBehind(): boolean {
  const [wanted, shown] = [wantedMark(), shownResult()?.live];
  return isStranded() || (wanted !== null && (wanted.id !== shown?.id || wanted.whyOld !== shown.whyOld));
}

/** Null if a newer report has taken its place on the server. */
async function fetchReport(id: number, name: string): Promise<OpenFile | null> {
  const blob = await (await call('run-report', id))?.blob();
  if (!blob) return null;
  const key = randomId();
  const loaded = await worker.load({ key, name, blob });
  if ('problem' in loaded) throw new Error(formatProblem(loaded.problem));
  return { key, name, blob, kind: 'report', mayHoldSecrets: false, isFromWatch: true };
}

/** The server says when a file that the page has read changes, so a run alone is no reason to read any again. */
function showFiles(files: OpenFile[], prepare?: () => Promise<() => void>): Promise<void> {
  const isFolderUnchanged = useLive.getState().state?.watchProblem === null;
  return worker.arrange({ files }, undefined, { isFolderUnchanged, prepare });
}

async function showResult(): Promise<void> {
  const { files } = useWorkspace.getState();
  if (isStranded()) return worker.arrange({ files: files.filter(({ isFromWatch }) => !isFromWatch) });
  const [live, shown] = [wantedMark(), shownResult()];
  if (!live || !isBehind()) return;
  const replacing = (file: OpenFile): OpenFile[] => files.map((each) => (each === shown ? file : each));
  if (shown && shown.live?.id === live.id) return showFiles(replacing({ ...shown, live }));

  const [report, keepSelection] = await Promise.all([fetchReport(live.id, RESULT_NAME), noteSelection()]);
  if (!report) return;
  // What another level adds was told of the code as it was.
  const next = (shown ? replacing({ ...report, live }) : [...files, { ...report, live }]).filter(
    (file) => !isTrial(file),
  );
  await showFiles(next, keepSelection);
}

function listParams(): FilterParams {
  const { report, since, q, hidden } = errorsView.get();
  return { report, since, baseline: baselineState(), hidden: listsHidden({ hidden, q }), filter: q };
}

/** Notes which error is selected, and gives the step that finds it again in the next result. */
async function noteSelection(): Promise<(() => Promise<() => void>) | undefined> {
  const { sel } = errorsView.get();
  const landmark = sel === '' ? null : await ask('live.landmark', { ...listParams(), key: sel }).catch(() => null);
  if (!landmark) return undefined;
  return async () => {
    const key = await ask('live.keyAtLandmark', { ...listParams(), landmark }).catch(() => '');
    return () => {
      if (errorsView.get().sel === sel) carrySelection(key);
    };
  };
}

/** Lists the errors that another level adds. They come before the result, which stays the one that entries are held against. */
export function showTrial(id: number, level: number): Promise<void> {
  const name = `Added by level ${level}`;
  return changeQueue.add(async () => {
    const report = await fetchReport(id, name);
    if (!report) return;
    await showFiles([report, ...useWorkspace.getState().files.filter((file) => !isTrial(file))]);
    errorsView.show({ report: name, since: '', q: '', sel: '' });
  });
}
