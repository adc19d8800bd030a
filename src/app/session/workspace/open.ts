import { decodeText } from '../../../core/files/text.ts';
import { HEAD_BYTES, labelOfInput } from '../../../core/inputs/recognise.ts';
import { packedDataIn, startsLikeShared } from '../../../core/share/html-file.ts';
import { type Tab, TABS } from '../../../core/share/view-state.ts';
import { dismissTopic, notify } from '../../../ui/notices.ts';
import { OPENING_TOPIC } from '../state/change-queue.ts';
import { type PendingStore, usePendingStore } from '../state/pending.ts';
import { changeQueue, worker } from '../state/services.ts';
import { forgetChoices, useViewState } from '../state/view.ts';
import {
  emptyInputs,
  type IncomingFile,
  isEmpty,
  LARGE_BYTES,
  type OpenFile,
  type OpenFolder,
  unmetNeeds,
  useWorkspace,
} from '../state/workspace.ts';
import { hasUnsavedEdits } from '../storage/record.ts';
import { closeFile, closeFolder } from './close.ts';
import { withAdded } from './naming.ts';
import { reportPhpstanRefusal } from './phpstan-refusal.ts';
import { readFile, reportRefusal } from './read-file.ts';
import { isSameFolder, markOf } from './same-folder.ts';
import { enterShared, returnFromShared } from './shared.ts';
import { mayLeaveWorkspace } from './store-changes.ts';

export interface Incoming {
  files?: readonly IncomingFile[];
  folder?: OpenFolder;
}

async function sharedDataIn({ name, blob }: IncomingFile): Promise<string | null> {
  // Spares a large report one more trip to the disk.
  if (blob.size > LARGE_BYTES && /\.(?:json|gz)$/i.test(name)) return null;
  const textOf = async (part: Blob): Promise<string> => decodeText(new Uint8Array(await part.arrayBuffer())).text;
  return startsLikeShared(await textOf(blob.slice(0, HEAD_BYTES))) ? packedDataIn(await textOf(blob)) : null;
}

/** Those that the worker takes. The rest are reported. */
export async function readFiles(files: readonly IncomingFile[]): Promise<OpenFile[]> {
  const taken = [];
  for (const file of files) {
    const read = await readFile(file);
    if ('file' in read) {
      taken.push(read);
      continue;
    }
    if (read.reasons) {
      await reportPhpstanRefusal(read.problem, read.reasons);
      continue;
    }
    const run = (): void => void open({ files: [{ name: file.name + read.configSuffix, blob: file.blob }] });
    reportRefusal(file.name, read.problem, read.configSuffix ? { label: 'Open it as config', run } : undefined);
  }
  const hasConfig = taken.some(({ file, uselessAlone }) => file.kind === 'config' && !uselessAlone);
  return taken.flatMap(({ file, uselessAlone }) => {
    if (hasConfig || !uselessAlone) return [file];
    reportRefusal(file.name, uselessAlone);
    return [];
  });
}

/** Adds what the user pasted, dropped or chose. Whatever is refused changes nothing. */
export function open({ files = [], folder }: Incoming): Promise<void> {
  return changeQueue.add(async () => {
    dismissTopic(OPENING_TOPIC);
    const packed = files.length === 1 && !folder ? await sharedDataIn(files[0]!) : null;
    if (packed !== null) {
      await enterShared(packed, { inUrl: false });
      return;
    }
    const loaded = await readFiles(files);
    if (loaded.length === 0 && !folder) return;
    await returnFromShared();
    await add(loaded, folder && { ...folder, mark: await markOf(folder.tree).catch(() => null) });
  });
}

async function add(loaded: readonly OpenFile[], folder: OpenFolder | undefined): Promise<void> {
  const before = useWorkspace.getState();
  const held = before.folder ?? before.toReopen.folder;
  // Edits belong to their folder, so another one starts a new workspace. The sample never mixes with real data.
  const sampleInvolved = Boolean(folder?.sample ?? before.folder?.sample);
  const startsAnew = sampleInvolved || (folder && held && !(await isSameFolder(folder, held)));
  if (startsAnew && !(await mayLeaveWorkspace())) return;
  const pending = usePendingStore.getState();
  const { id, copyOf, chosenRoot, toReopen } = startsAnew ? emptyInputs() : before;
  const files = await withAdded(sampleInvolved ? [] : before.files, loaded);
  await worker.arrange(
    {
      id,
      copyOf,
      files,
      folder: folder ?? (startsAnew ? null : before.folder),
      chosenRoot,
      toReopen: {
        folder: folder ? null : toReopen.folder,
        files: toReopen.files.filter(({ name }) => !files.some((file) => file.name === name)),
      },
    },
    startsAnew ? {} : undefined,
  );

  if (startsAnew && !isEmpty(before)) forgetChoices(sampleInvolved ? TABS : ['config', 'baseline']);
  // The tab of a link, or of a restored workspace, holds while its data arrives.
  const expected = isEmpty(before) || unmetNeeds(before, before.needs).length > 0 || (folder && before.toReopen.folder);
  const { tab } = useViewState.getState();
  // A folder that joins the report or baseline in sight is dropped to see its source.
  const kindInSight = tab === 'errors' ? 'report' : tab === 'baseline' ? 'baseline' : null;
  const addsSource = !startsAnew && loaded.length === 0 && files.some(({ kind }) => kind === kindInSight);
  if (tab === null || !(expected || addsSource)) useViewState.setState({ tab: tabFor(loaded) });
  warnOfHiddenConfig(loaded);
  if (!startsAnew || sampleInvolved) return;
  if (folder?.name === held?.name && hasUnsavedEdits({ pending })) offerEdits(pending);
  const kept = files.filter((file) => before.files.includes(file));
  const foreign = await closeForeignReports(kept);
  warnOfKeptFiles(kept.filter((file) => !foreign.includes(file)));
}

/** Where to look first at what was just opened. A split baseline's loader is config in form only. */
export function tabFor(added: readonly OpenFile[]): Tab {
  if (added.some(({ kind }) => kind === 'report')) return 'errors';
  const rest = added.filter(({ name }) => !/loader\./i.test(name));
  return rest.length > 0 && rest.every(({ kind }) => kind === 'baseline') ? 'baseline' : 'config';
}

function warnOfHiddenConfig(added: readonly OpenFile[]): void {
  const { folder } = useWorkspace.getState();
  const hidden = added.find(({ kind }) => kind === 'config');
  if (!folder || !hidden || tabFor(added) === 'baseline') return;
  notify({
    tone: 'warn',
    topic: OPENING_TOPIC,
    title: `Config shows the folder ${folder.name}, not “${hidden.name}”`,
    action: { label: 'Close the folder', run: () => void closeFolder() },
  });
}

/** Closes those reports of the last project that are not about the new folder, so that they cannot judge its baseline. */
async function closeForeignReports(kept: readonly OpenFile[]): Promise<OpenFile[]> {
  if (!kept.some(({ kind }) => kind === 'report')) return [];
  const own = await worker.ask('message.reportsOfFolder', undefined);
  const foreign = kept.filter(({ kind, name }) => kind === 'report' && !own.includes(name));
  if (foreign.length === 0) return [];
  await worker.arrange({ files: useWorkspace.getState().files.filter((file) => !foreign.includes(file)) });
  if (own.length === 0) forgetChoices(['errors']);
  notify({
    tone: 'neutral',
    topic: OPENING_TOPIC,
    title: `Closed ${foreign.map(({ name }) => labelOfInput(name)).join(', ')}`,
    detail: 'A report stays open only if the files that it names are in this folder.',
  });
  return foreign;
}

/** They may have been opened for the new folder, so they stay, but one of the old project would be matched wrongly. */
function warnOfKeptFiles(kept: readonly OpenFile[]): void {
  if (kept.length === 0) return;
  const them = kept.length === 1 ? 'it' : 'them';
  notify({
    tone: 'warn',
    topic: OPENING_TOPIC,
    title: `Still open from before this folder: ${kept.map(({ name }) => labelOfInput(name)).join(', ')}`,
    action: { label: `Close ${them}`, run: () => kept.forEach(({ name }) => void closeFile(name)) },
  });
}

/** A project that was moved or cloned again looks like another one, and its edits must still be able to reach it. */
function offerEdits(pending: PendingStore): void {
  const { id } = useWorkspace.getState();
  function run(): void {
    const now = useWorkspace.getState();
    if (now.id !== id || now.shared) return;
    if (!hasUnsavedEdits({ pending: usePendingStore.getState() }) || confirm('Replace the edits made since?'))
      usePendingStore.setState(pending, true);
  }
  notify({
    tone: 'warn',
    topic: OPENING_TOPIC,
    title: 'This folder has the same name, but seems to be another project',
    action: { label: 'Bring the edits here', run },
  });
}

/** Corrects where the folder lay when PHP ran; null goes back to inferring it. */
export function chooseRoot(chosenRoot: string | null): Promise<void> {
  return changeQueue.add(() => worker.arrange({ chosenRoot }));
}

export async function openSample(): Promise<void> {
  await open((await import('./sample.ts')).SAMPLE);
}
