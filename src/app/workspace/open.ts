import { decodeText } from '../../core/files/text.ts';
import { HEAD_BYTES } from '../../core/inputs/recognise.ts';
import { packedDataIn, startsLikeShared } from '../../core/share/html-file.ts';
import { type Tab, TABS } from '../../core/share/view-state.ts';
import { notify } from '../../ui/notices.ts';
import { forgetChoices, useViewState } from '../state/view.ts';
import { mayLeaveWorkspace } from '../storage/keeper.ts';
import { arrange } from './connection.ts';
import { type IncomingFile, nameFiles } from './naming.ts';
import { enterShared, ownInputs, returnFromShared } from './shared.ts';
import { emptyInputs, isEmpty, type OpenFile, type OpenFolder, randomId, unmetNeeds, useWorkspace } from './store.ts';
import { inTurn, loadFiles } from './turns.ts';

export interface Incoming {
  files?: readonly IncomingFile[];
  folder?: OpenFolder;
}

const TAB_OF_KIND = { report: 'errors', baseline: 'baseline', config: 'config' } as const;

async function sharedDataIn({ blob }: IncomingFile): Promise<string | null> {
  const textOf = async (part: Blob): Promise<string> => decodeText(new Uint8Array(await part.arrayBuffer())).text;
  return startsLikeShared(await textOf(blob.slice(0, HEAD_BYTES))) ? packedDataIn(await textOf(blob)) : null;
}

/** Adds what the user pasted, dropped or chose. Whatever is refused changes nothing. */
export function open({ files = [], folder }: Incoming): Promise<void> {
  return inTurn(async () => {
    const packed = files.length === 1 && !folder ? await sharedDataIn(files[0]!) : null;
    if (packed !== null) {
      await enterShared(packed, { inUrl: false });
      return;
    }

    const sampleInvolved = Boolean(folder?.sample ?? ownInputs().folder?.sample);
    const added = await loadFiles(nameFiles(files, sampleInvolved ? [] : ownInputs().files));
    if (added.length === 0 && !folder) return;
    await returnFromShared(added);

    const before = useWorkspace.getState();
    const held = before.folder ?? before.awaited.folder;
    // Edits belong to their folder, so another one starts a new workspace. The sample never mixes with real data.
    const startsAnew = sampleInvolved || (folder && held && !(await isSameFolder(folder, held)));
    if (startsAnew && !mayLeaveWorkspace()) return;
    const base = sampleInvolved ? emptyInputs() : startsAnew ? { ...emptyInputs(), files: before.files } : before;
    const isAdded = (id: string): boolean => added.some((file) => file.id === id);
    await arrange(
      {
        id: base.id,
        files: [...base.files.filter(({ id }) => !isAdded(id)), ...added],
        folder: folder ?? base.folder,
        chosenRoot: base.chosenRoot,
        awaited: {
          folder: folder ? null : base.awaited.folder,
          files: base.awaited.files.filter((id) => !isAdded(id)),
        },
      },
      startsAnew ? {} : undefined,
    );

    if (startsAnew && !isEmpty(before)) forgetChoices(sampleInvolved ? TABS : ['config', 'baseline']);
    // The tab of a link, or of a restored workspace, holds while its data arrives.
    const expected =
      isEmpty(before) || unmetNeeds(before, before.needs).length > 0 || (folder && before.awaited.folder);
    if (!expected || useViewState.getState().tab === null) useViewState.setState({ tab: tabFor(added) });
    warnOfHiddenConfig(added);
  });
}

async function isSameFolder(folder: OpenFolder, held: Pick<OpenFolder, 'name' | 'handle'>): Promise<boolean> {
  return folder.handle && held.handle ? folder.handle.isSameEntry(held.handle) : folder.name === held.name;
}

/** Where to look first at what was just opened. */
export function tabFor(added: readonly OpenFile[]): Tab {
  const kind = (['report', 'config', 'baseline'] as const).find((each) => added.some((file) => file.kind === each));
  return TAB_OF_KIND[kind ?? 'config'];
}

function warnOfHiddenConfig(added: readonly OpenFile[]): void {
  const { folder } = useWorkspace.getState();
  const hidden = added.find(({ kind }) => kind === 'config');
  if (!folder || !hidden) return;
  notify({
    tone: 'warn',
    title: `Config shows the folder ${folder.name}, not “${hidden.name}”`,
    action: { label: 'Close the folder', run: () => void closeFolder() },
  });
}

export function closeFile(id: string): Promise<void> {
  return inTurn(() => arrange({ files: useWorkspace.getState().files.filter((file) => file.id !== id) }));
}

export function closeFolder(): Promise<void> {
  return inTurn(async () => {
    if (mayLeaveWorkspace())
      await arrange({ id: randomId(), folder: null, chosenRoot: null, awaited: emptyInputs().awaited }, {});
  });
}

/** Corrects where the folder lay when PHP ran; null goes back to inferring it. */
export function chooseRoot(chosenRoot: string | null): Promise<void> {
  return inTurn(() => arrange({ chosenRoot }));
}

/** Reads the folder again, and those files that `isStale` picks, after they changed on disk. */
export function refresh(isStale = (file: OpenFile): boolean => file.kind !== 'report'): Promise<void> {
  return inTurn(async () => {
    const { files } = useWorkspace.getState();
    const reread: OpenFile[] = [];
    for (const file of files) {
      const blob = file.disk && isStale(file) ? await file.disk.read() : null;
      // A shell empties a report's file long before PHPStan fills it.
      if (blob && (blob.size > 0 || file.kind !== 'report')) reread.push({ ...file, blob });
    }
    const loaded = await loadFiles(reread);
    await arrange({ files: files.map((file) => loaded.find(({ id }) => id === file.id) ?? file) });
  });
}

export async function openSample(): Promise<void> {
  await open((await import('./sample.ts')).SAMPLE);
}
