import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../core/base/problem.ts';
import type { GivenPaths } from '../given-paths.ts';
import { Api } from './api.ts';
import { checkHostAndOrigin, checkToken } from './guards.ts';
import { sendPageFile } from './page-files.ts';
import { Refusal } from './refusal.ts';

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
}

export async function startServer({ given, pageFolder, port, root }: ServerOptions) {
  const token = randomBytes(16).toString('hex');
  const api = new Api(given, root ?? null);

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkHostAndOrigin(request);
    const url = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (!url.pathname.startsWith('/api/')) return sendPageFile(pageFolder, url.pathname, response);
    checkToken(url, token);
    return api.handle(request, url, response);
  }

  const server = createServer((request, response) => {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    handle(request, response).catch((error: unknown) => {
      response.writeHead(error instanceof Refusal ? error.status : 500, {
        'Content-Type': 'text/plain; charset=utf-8',
      });
      response.end(messageOf(error));
    });
  });
  const close = (): void => {
    api.close();
    server.close().closeAllConnections();
  };
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    close();
    throw error;
  });
  const address = server.address() as AddressInfo;
  return { url: `http://${address.address}:${address.port}/?token=${token}`, close };
}
