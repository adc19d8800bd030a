import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { normalize } from '../../core/files/paths.ts';
import type { ServedChange, ServedInputs } from '../../core/live/served.ts';
import type { GivenPaths } from '../given-paths.ts';
import { pathInRepository } from '../repository.ts';
import { Refusal } from './refusal.ts';
import type { Routes } from './routes.ts';
import { saveFile } from './saving.ts';
import { Watcher } from './watcher.ts';

/** The page's way to the given paths. */
export class DiskRoutes {
  readonly routes: Routes = {
    'GET input': ({ at }) => this.#givenFile(at).read(),
    'PUT input': ({ request, at }) => this.#saveGiven(request, at),
    'GET read': ({ at }) => this.#look('read', at),
    'GET list': ({ at }) => this.#look('list', at),
    'GET kind': ({ at }) => this.#look('kind', at),
    'PUT file': ({ request, at }) => this.#saveInFolder(request, at),
    'DELETE file': ({ request, at }) => this.#saveInFolder(request, at),
  };
  readonly #given: GivenPaths;
  readonly #watcher: Watcher;

  /** `onChange` is called when something that the page asked about has changed on disk. */
  constructor(given: GivenPaths, onChange: (change: ServedChange) => void) {
    this.#given = given;
    this.#watcher = new Watcher((changed) => {
      const files = given.files.flatMap((file, index) => (file.path !== null && changed.has(file.path) ? [index] : []));
      onChange({ kind: 'disk', files });
    });
    for (const file of given.files) if (file.path !== null) this.#watcher.followFile(file.path);
  }

  close(): void {
    this.#watcher.close();
  }

  async describe(): Promise<Pick<ServedInputs, 'folder' | 'files'>> {
    const { folders, files } = this.#given;
    return {
      folder: folders && {
        name: path.basename(folders.root) || 'root',
        path: normalize(folders.root),
        pathInRepository: await pathInRepository(folders.root),
      },
      files: files.map((file) => ({ name: file.name, path: file.path })),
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
}
