import { mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { encodeText } from '../core/files/text.ts';
import { formatBytes } from '../core/numbers.ts';
import { ProblemError } from '../core/problem.ts';
import { writeHtmlFile } from '../core/share/html-file.ts';
import { packSnapshot } from '../core/share/snapshot.ts';
import { Engine } from '../worker/engine.ts';
import { snapshotAllViews } from '../worker/share/all-views.ts';
import type { Workspace } from '../worker/workspace.ts';
import { type GivenPaths, openPaths } from './given-paths.ts';
import { print, writeAtomically } from './io.ts';
import { pageFolder } from './page-folder.ts';

export interface ExportOptions {
  out: string;
  filter?: string;
  root?: string;
  source?: boolean;
  homePaths?: boolean;
  reveal?: boolean;
}

/** With the page's own engine, so that the file holds what the page would show. */
async function loadWorkspace({ folders, files }: GivenPaths, root: string | null): Promise<Workspace> {
  const engine = new Engine();
  const fileIds = files.map((_, index) => String(index));
  for (const [index, { name, read }] of files.entries()) {
    const blob = new Blob([(await read()) as Uint8Array<ArrayBuffer>]);
    const loaded = await engine.load({ id: fileIds[index]!, name, blob }, () => {});
    if ('problem' in loaded) throw new ProblemError(loaded.problem);
  }
  await engine.arrange(
    { fileIds, folder: folders && { root: folders.root }, chosenRoot: root, shared: false },
    folders?.tree ?? null,
  );
  return engine.workspace;
}

export async function exportHtml(paths: string[], options: ExportOptions): Promise<void> {
  const { out, filter = '', root = null, source = false, homePaths = false, reveal = false } = options;
  const given = await openPaths(paths);
  const views = await snapshotAllViews(await loadWorkspace(given, root), filter, { source, secrets: reveal });
  const title = given.folders ? path.basename(given.folders.root) : given.files.at(-1)!.name;
  const snapshot = await packSnapshot({ title, views, keepHomePaths: homePaths });
  if ('problem' in snapshot) throw new Error(snapshot.problem);

  const bytes = encodeText(
    writeHtmlFile(await readFile(path.join(pageFolder(), 'viewer.html'), 'utf8'), snapshot.packed),
  );
  await mkdir(path.dirname(out), { recursive: true });
  await writeAtomically(out, bytes);
  print([`Wrote ${out}, ${formatBytes(bytes.length)}:`, ...snapshot.contents.map((line) => `  ${line}`)].join('\n'));
}
