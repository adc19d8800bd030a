import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { messageOf } from '../../core/base/problem.ts';
import type { ServedInputs } from '../../core/live/served.ts';
import type { GivenPaths } from '../given-paths.ts';
import { liveRoutes } from '../live/routes.ts';
import type { LiveSession } from '../live/session.ts';
import type { PhpstanFlags } from '../phpstan/flags.ts';
import { DiskRoutes } from './disk-routes.ts';
import { EventSockets } from './event-sockets.ts';
import { gitRoutes } from './git-routes.ts';
import { checkHostAndOrigin, checkToken } from './guards.ts';
import { sendPageFile } from './page-files.ts';
import { Refusal } from './refusal.ts';
import { answerCall, type Routes } from './routes.ts';

const HEADERS = new Map([
  ['Cache-Control', 'no-store'],
  ['Content-Security-Policy', "frame-ancestors 'none'"],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Referrer-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
]);

export interface ServerOptions {
  given: GivenPaths;
  pageFolder: string;
  port: number;
  root?: string;
  /** The address that shared links start with. */
  baseUrl?: string;
  /** Set to run the folder's PHPStan. Nothing but the command line may set it. */
  watch?: PhpstanFlags;
}

const statusOf = (error: unknown): number => (error instanceof Refusal ? error.status : 500);

/** Loaded only under `--watch`, as it brings the config's readers with it. */
async function createSession(folder: string, flags: PhpstanFlags, events: EventSockets): Promise<LiveSession> {
  const { LiveSession } = await import('../live/session.ts');
  return new LiveSession(folder, flags, (state) => events.send({ kind: 'live', state }));
}

export async function startServer({ given, pageFolder, port, root, baseUrl, watch }: ServerOptions) {
  const token = randomBytes(16).toString('hex');
  const events = new EventSockets();
  const disk = new DiskRoutes(given, (change) => events.send(change));
  const live = watch && given.folders && (await createSession(given.folders.root, watch, events));
  // Every route stands behind the guards. A feature adds its own here.
  const routes: Routes = {
    'GET inputs': async (): Promise<ServedInputs> => ({
      ...(await disk.describe()),
      root: root ?? null,
      live: live?.state ?? null,
    }),
    'GET base-url': () => baseUrl ?? null,
    ...disk.routes,
    ...gitRoutes(given),
    ...(live && liveRoutes(live)),
  };

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkHostAndOrigin(request);
    const url = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (!url.pathname.startsWith('/api/')) return sendPageFile(pageFolder, url.pathname, response);
    checkToken(url, token);
    return answerCall(routes, request, url, response);
  }

  function connect(request: IncomingMessage, socket: Duplex): void {
    socket.on('error', () => socket.destroy());
    try {
      checkHostAndOrigin(request);
      const url = new URL(request.url ?? '/', 'http://127.0.0.1');
      checkToken(url, token);
      if (url.pathname !== '/api/events') throw new Refusal(404, 'Not found.');
      events.accept(request, socket, live ? [{ kind: 'live', state: live.state }] : []);
    } catch (error) {
      socket.end(`HTTP/1.1 ${statusOf(error)} Refused\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    }
  }

  const server = createServer((request, response) => {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    handle(request, response).catch((error: unknown) => {
      response.writeHead(statusOf(error), { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(messageOf(error));
    });
  });
  server.on('upgrade', connect);
  const close = async (): Promise<void> => {
    disk.close();
    events.close();
    server.close().closeAllConnections();
    await live?.close();
  };
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(async (error: unknown) => {
    await close();
    throw error;
  });
  live?.run();
  const address = server.address() as AddressInfo;
  return { url: `http://${address.address}:${address.port}/?token=${token}`, close };
}
