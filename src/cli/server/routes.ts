import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refusal } from './refusal.ts';

/** A request to `/api/NAME` that has passed the guards. */
export interface Call {
  request: IncomingMessage;
  url: URL;
  /** The query's `at`, which is what the call is about; `''` if there is none. */
  at: string;
}

/** Bytes are sent as they are, and anything else as JSON. Null is "not there". */
export type Answer = object | string | null;

/** By method and name, such as `GET read`. A route throws a `Refusal` to turn a call down. */
export type Routes = Record<`${'GET' | 'POST' | 'PUT' | 'DELETE'} ${string}`, (call: Call) => Answer | Promise<Answer>>;

export async function answerCall(routes: Routes, request: IncomingMessage, url: URL, response: ServerResponse) {
  const name = `${request.method} ${url.pathname.slice('/api/'.length)}`;
  const route = routes[name as keyof Routes];
  if (!route) throw new Refusal(404, `There is no ${name}.`);
  const answer = await route({ request, url, at: url.searchParams.get('at') ?? '' });
  // What is not there is no error, so that the page's many probes do not fill the browser's console.
  if (answer === null) response.writeHead(204).end();
  else if (answer instanceof Uint8Array)
    response.writeHead(200, { 'Content-Type': 'application/octet-stream' }).end(answer);
  else response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(answer));
}
