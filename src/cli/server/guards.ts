import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.ts';

/** Turns away other sites, and names that somebody pointed at 127.0.0.1 to pass as this one. */
export function checkHostAndOrigin({ headers, method, socket }: IncomingMessage): void {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  if (headers.host !== `127.0.0.1${port}` && headers.host !== `localhost${port}`) {
    throw new Refusal(403, 'Strata answers only to 127.0.0.1 and localhost.');
  }
  // Browsers leave Origin out of a plain GET, but never out of a write or a WebSocket's handshake.
  const reads = (method === 'GET' || method === 'HEAD') && headers.upgrade === undefined;
  if (headers.origin === undefined ? !reads : headers.origin !== `http://${headers.host}`) {
    throw new Refusal(403, 'Strata answers only to its own page.');
  }
}

export function checkToken(url: URL, token: string): void {
  const given = Buffer.from(url.searchParams.get('token') ?? '');
  if (given.length !== token.length || !timingSafeEqual(given, Buffer.from(token))) {
    throw new Refusal(401, 'The token is missing or belongs to an earlier run. Open the address that strata printed.');
  }
}
