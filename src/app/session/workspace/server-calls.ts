import type { ServedEvent } from '../../../core/live/served.ts';

/** Set when the page was opened by the `strata` command. */
export const SERVER_TOKEN = new URLSearchParams(location.search).get('token');

export const NOT_RUNNING =
  'The strata command that served this page is not running. Start it again and open the address that it prints.';

const RECONNECT_MS = 3000;

export function apiUrl(route: string, at: string | number = ''): string {
  return `api/${route}?${new URLSearchParams({ token: SERVER_TOKEN ?? '', at: String(at) }).toString()}`;
}

/** Calls a route of the command's server. Gives null for what is not there. */
export async function call(route: string, at?: string | number, init?: RequestInit): Promise<Response | null> {
  const response = await fetch(apiUrl(route, at), init).catch(() => Promise.reject(new Error(NOT_RUNNING)));
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? null : response;
}

export async function callForJson<T>(route: string, at?: string): Promise<T | null> {
  return ((await (await call(route, at))?.json()) ?? null) as T | null;
}

interface ServerListener {
  onEvent: (event: ServedEvent) => void;
  onLost: () => void;
  /** The connection is there again, and events may have been missed meanwhile. */
  onBack: () => void;
}

/** Listens to the server for as long as the page is open. */
export function listenToServer({ onEvent, onLost, onBack }: ServerListener): void {
  const address = new URL(apiUrl('events'), location.href).href.replace(/^http/, 'ws');
  let isLost = false;
  function connect(): void {
    const socket = new WebSocket(address);
    socket.addEventListener('message', ({ data }: MessageEvent<string>) => onEvent(JSON.parse(data) as ServedEvent));
    socket.addEventListener('open', () => {
      if (isLost) onBack();
      isLost = false;
    });
    socket.addEventListener('close', () => {
      if (!isLost) onLost();
      isLost = true;
      setTimeout(connect, RECONNECT_MS);
    });
  }
  connect();
}
