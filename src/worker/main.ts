import { expose } from 'comlink';
import type { FileTree } from '../core/files/file-tree.ts';
import { type Arrangement, Engine } from '../engine/engine.ts';
import { servedGit } from './served-git.ts';

const engine = new Engine();

const api = {
  load: engine.load.bind(engine),
  loadShared: engine.loadShared.bind(engine),
  ask: engine.ask.bind(engine),
  // A comlink proxy answers to every property, `then` and `toJSON` too, so core code gets a plain object.
  arrange: (arrangement: Arrangement, remote: FileTree | null) =>
    engine.arrange(
      arrangement,
      remote && {
        read: (path) => remote.read(path),
        list: (path) => remote.list(path),
        kind: (path) => remote.kind(path),
      },
      arrangement.folder?.gitUrl === undefined ? undefined : servedGit(arrangement.folder.gitUrl),
    ),
};

export type WorkerApi = typeof api;

expose(api);
