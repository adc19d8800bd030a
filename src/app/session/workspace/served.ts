import type { EntryKind, FolderEntry } from '../../../core/files/file-tree.ts';
import type { ServedInputs } from '../../../core/live/served.ts';
import { dismiss, type Notice, notify } from '../../../ui/notices.ts';
import { useLive } from '../state/live.ts';
import { type IncomingFile, isEmpty, type OpenFolder, useWorkspace } from '../state/workspace.ts';
import { followGit } from './follow-git.ts';
import { newestFirst } from './newest-first.ts';
import { open } from './open.ts';
import { refresh } from './refresh.ts';
import { apiUrl, call, callForJson, listenToServer, NOT_RUNNING, SERVER_TOKEN } from './server-calls.ts';

/** A browser has six connections to the server. One stays free for saving and for a run's report. */
const inTurn = newestFirst(5);

async function readBytes(file: string): Promise<Uint8Array | null> {
  const found = await call('read', file);
  return found && new Uint8Array(await found.arrayBuffer());
}

async function put(route: string, at: string | number, bytes: Uint8Array | null): Promise<void> {
  await call(route, at, { method: bytes ? 'PUT' : 'DELETE', body: bytes as Uint8Array<ArrayBuffer> | null });
}

function servedFolder({ name, path, pathInRepository }: NonNullable<ServedInputs['folder']>): OpenFolder {
  const gitUrl = new URL(apiUrl('git'), location.href).href;
  const tree = {
    read: (file: string) => inTurn(() => readBytes(file)),
    list: (folder: string) => inTurn(() => callForJson<FolderEntry[]>('list', folder)),
    kind: (file: string) => inTurn(() => callForJson<EntryKind>('kind', file)),
  };
  return { name, path, pathInRepository, tree, write: (file, bytes) => put('file', file, bytes), gitUrl };
}

async function servedFile({ name, path }: ServedInputs['files'][number], index: number): Promise<IncomingFile> {
  const read = async (): Promise<Blob> => (await call('input', index))!.blob();
  const disk = path !== null ? { read, write: (bytes: Uint8Array) => put('input', index, bytes) } : undefined;
  return { name, blob: await read(), disk, served: path ?? '-' };
}

export interface Served {
  folder: OpenFolder | null;
  files: IncomingFile[];
  root: string | null;
}

/** Null unless the command serves the page and was given paths. From then on, changes on disk are followed. */
export async function fetchServed(): Promise<Served | null> {
  if (SERVER_TOKEN === null) return null;
  const { folder, files, root, live } = (await callForJson<ServedInputs>('inputs'))!;
  if (!folder && files.length === 0) return null;
  const served = { folder: folder && servedFolder(folder), files: await Promise.all(files.map(servedFile)), root };
  if (useWorkspace.getState().isFollowingDisk) return served;
  if (live && folder) (await import('./live.ts')).followRuns(folder.path, live);
  follow(served);
  return served;
}

/** Opens files that were refused at the start, as a report is while PHPStan is still making it. */
async function openLate({ folder }: Served, changed: readonly IncomingFile[]): Promise<void> {
  const workspace = useWorkspace.getState();
  const isItsWorkspace = folder
    ? workspace.folder?.path === folder.path
    : isEmpty(workspace) || workspace.files.some(({ served }) => served);
  const late = changed.filter(({ served }) => !workspace.files.some((file) => file.served === served));
  if (!isItsWorkspace || late.length === 0) return;
  const read = await Promise.allSettled(late.map(async (file) => ({ ...file, blob: await file.disk!.read() })));
  await open({ files: read.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : [])) });
}

function follow(given: Served): void {
  const lost: Notice = { tone: 'warn', title: 'Changes on disk are no longer followed', detail: NOT_RUNNING };
  const reread = (changed: readonly IncomingFile[]): void =>
    void refresh((file) => changed.some(({ served }) => served === file.served)).then(() => openLate(given, changed));
  useWorkspace.setState({ isFollowingDisk: true });
  if (given.folder?.gitUrl) followGit(given.folder.gitUrl);
  listenToServer({
    onEvent(event) {
      if (event.kind === 'live') useLive.setState({ state: event.state, isLost: false });
      else reread(given.files.filter((_, index) => event.files.includes(index)));
    },
    onLost() {
      useLive.setState({ isLost: true });
      if (!useLive.getState().state) notify(lost);
    },
    onBack() {
      dismiss(lost);
      reread(given.files.filter(({ disk }) => disk));
    },
  });
}
