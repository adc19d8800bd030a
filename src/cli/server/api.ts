import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { normalize } from '../../core/files/paths.ts';
import type { ServedChange, ServedInputs } from '../../core/inputs/served.ts';
import type { GivenPaths } from '../given-paths.ts';
import { Refusal } from './refusal.ts';
import { saveFile } from './saving.ts';
import { Watcher } from './watcher.ts';

/** Null is "not there". It is no error, so that the page's many probes do not fill the browser's console. */
function send(response: ServerResponse, answer: object | string | null): void {
  if (answer === null) response.writeHead(204).end();
  else if (answer instanceof Uint8Array)
    response.writeHead(200, { 'Content-Type': 'application/octet-stream' }).end(answer);
  else response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(answer));
}

/** The page's way to the given paths. The caller has checked the token. */
export class Api {
  readonly #given: GivenPaths;
  readonly #root: string | null;
  readonly #listeners = new Set<ServerResponse>();
  readonly #watcher = new Watcher((changed) => this.#announce(changed));

  constructor(given: GivenPaths, root: string | null) {
    this.#given = given;
    this.#root = root;
    for (const file of given.files) if (file.path !== null) this.#watcher.followFile(file.path);
  }

  async handle(request: IncomingMessage, url: URL, response: ServerResponse): Promise<void> {
    const argument = url.searchParams.get('at') ?? '';
    const route = `${request.method} ${url.pathname.slice('/api/'.length)}`;
    switch (route) {
      case 'GET inputs':
        return send(response, this.#describe());
      case 'GET changes':
        return this.#listen(response);
      case 'GET input':
        return send(response, await this.#givenFile(argument).read());
      case 'PUT input':
        return send(response, await this.#saveGiven(request, argument));
      case 'GET read':
        return send(response, await this.#look('read', argument));
      case 'GET list':
        return send(response, await this.#look('list', argument));
      case 'GET kind':
        return send(response, await this.#look('kind', argument));
      case 'PUT file':
      case 'DELETE file':
        return send(response, await this.#saveInFolder(request, argument));
      default:
        throw new Refusal(404, `There is no ${route}.`);
    }
  }

  close(): void {
    this.#watcher.close();
  }

  #describe(): ServedInputs {
    const { folders, files } = this.#given;
    return {
      folder: folders && { name: path.basename(folders.root) || 'root', path: normalize(folders.root) },
      files: files.map((file) => ({ name: file.name, path: file.path })),
      root: this.#root,
    };
  }

  #givenFile(index: string) {
    const file = /^\d+$/.test(index) ? this.#given.files[Number(index)] : undefined;
    if (!file) throw new Refusal(404, 'No such file was given to strata.');
    return file;
  }

  async #look(how: 'read' | 'list' | 'kind', file: string) {
    const { folders } = this.#given;
    if (!folders) return null;
    const real = await folders.locate(file);
    if (real !== null && how === 'list') this.#watcher.followListing(real);
    else if (real !== null) this.#watcher.followFile(real);
    return folders.tree[how](file);
  }

  async #saveGiven(request: IncomingMessage, index: string): Promise<null> {
    const file = this.#givenFile(index);
    if (file.path === null) throw new Refusal(403, 'Standard input cannot be written.');
    await saveFile(request, file.path, path.basename(file.path));
    return null;
  }

  async #saveInFolder(request: IncomingMessage, file: string): Promise<null> {
    const { folders } = this.#given;
    const real = await folders?.locate(file);
    if (!folders || !real) throw new Refusal(403, `${file} lies outside the paths given to strata.`);
    await saveFile(request, real, path.relative(folders.root, real));
    return null;
  }

  #listen(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
  }

  #announce(changed: ReadonlySet<string>): void {
    const files = this.#given.files.flatMap((file, index) =>
      file.path !== null && changed.has(file.path) ? [index] : [],
    );
    for (const listener of this.#listeners)
      listener.write(`data: ${JSON.stringify({ files } satisfies ServedChange)}\n\n`);
  }
}
