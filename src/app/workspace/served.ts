import type { EntryKind, FolderEntry } from '../../core/files/file-tree.ts';
import type { ServedChange, ServedInputs } from '../../core/inputs/served.ts';
import { dismiss, type Notice, notify } from '../../ui/notices.ts';
import type { IncomingFile } from './naming.ts';
import { refresh } from './open.ts';
import type { OpenFolder } from './store.ts';

/** Set when the page was opened by the `strata` command. */
export const SERVER_TOKEN = new URLSearchParams(location.search).get('token');

const NOT_RUNNING =
  'The strata command that served this page is not running. Start it again and open the address that it prints.';

function apiUrl(route: string, at: string | number = ''): string {
  return `api/${route}?${new URLSearchParams({ token: SERVER_TOKEN ?? '', at: String(at) }).toString()}`;
}

/** Null for what is not there. */
async function call(route: string, at?: string | number, init?: RequestInit): Promise<Response | null> {
  const response = await fetch(apiUrl(route, at), init).catch(() => Promise.reject(new Error(NOT_RUNNING)));
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? null : response;
}

async function callForJson<T>(route: string, at?: string): Promise<T | null> {
  return ((await (await call(route, at))?.json()) ?? null) as T | null;
}

async function put(route: string, at: string | number, bytes: Uint8Array | null): Promise<void> {
  await call(route, at, { method: bytes ? 'PUT' : 'DELETE', body: bytes as Uint8Array<ArrayBuffer> | null });
}

function servedFolder({ name, path }: NonNullable<ServedInputs['folder']>): OpenFolder {
  const tree = {
    read: (file: string) =>
      call('read', file).then(async (found) => found && new Uint8Array(await found.arrayBuffer())),
    list: (folder: string) => callForJson<FolderEntry[]>('list', folder),
    kind: (file: string) => callForJson<EntryKind>('kind', file),
  };
  return { name, path, tree, write: (file, bytes) => put('file', file, bytes) };
}

async function servedFile({ name, onDisk }: ServedInputs['files'][number], index: number): Promise<IncomingFile> {
  const read = async (): Promise<Blob> => (await call('input', index))!.blob();
  const disk = onDisk ? { read, write: (bytes: Uint8Array) => put('input', index, bytes) } : undefined;
  return { name, blob: await read(), disk, served: index };
}

export interface Served {
  folder: OpenFolder | null;
  files: IncomingFile[];
  root: string | null;
}

/** Null if the command was given no paths. */
export async function fetchServed(): Promise<Served | null> {
  const { folder, files, root } = (await callForJson<ServedInputs>('inputs'))!;
  if (!folder && files.length === 0) return null;
  return { folder: folder && servedFolder(folder), files: await Promise.all(files.map(servedFile)), root };
}

export function followServedChanges(): void {
  const lost: Notice = { tone: 'warn', title: 'Changes on disk are no longer followed', detail: NOT_RUNNING };
  const changes = new EventSource(apiUrl('changes'));
  changes.addEventListener('message', ({ data }: MessageEvent<string>) => {
    const { files } = JSON.parse(data) as ServedChange;
    void refresh(({ served }) => served !== undefined && files.includes(served));
  });
  changes.addEventListener('error', () => notify(lost));
  changes.addEventListener('open', () => dismiss(lost));
}
