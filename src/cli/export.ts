import { readFile, realpath } from 'node:fs/promises';
import path from 'node:path';
import { formatBytes } from '../core/base/numbers.ts';
import { fileProblem, ProblemError } from '../core/base/problem.ts';
import { encodeText } from '../core/files/text.ts';
import { numberedName } from '../core/inputs/recognise.ts';
import { writeHtmlFile } from '../core/share/html-file.ts';
import { packSnapshot } from '../core/share/snapshot.ts';
import { Engine } from '../engine/engine.ts';
import { snapshotAllViews } from '../engine/share/all-views.ts';
import type { Workspace } from '../engine/workspace.ts';
import { unlessAbsent } from './disk-tree.ts';
import { makeFolder, writeAtomically } from './disk-write.ts';
import { type GivenPaths, openPaths } from './given-paths.ts';
import { print, reportProblems } from './io.ts';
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
  const named: { key: string; name: string }[] = [];
  for (const [index, { name, read }] of files.entries()) {
    const key = String(index);
    const loaded = await engine.load(
      { key, name, blob: new Blob([(await read()) as Uint8Array<ArrayBuffer>]) },
      () => {},
    );
    if ('problem' in loaded) throw new ProblemError(loaded.problem);
    if (loaded.uselessAlone && files.length === 1) throw new ProblemError(loaded.uselessAlone);
    const isTaken = named.some((file) => file.name === loaded.name);
    named.push({ key, name: isTaken ? numberedName(loaded.name, index + 1) : loaded.name });
  }
  await engine.arrange(
    { files: named, folder: folders && { root: folders.root }, chosenRoot: root, shared: false },
    folders?.tree ?? null,
  );
  return engine.workspace;
}

export async function exportHtml(paths: string[], options: ExportOptions): Promise<void> {
  const { out, filter = '', root = null, source = false, homePaths = false, reveal = false } = options;
  const given = await openPaths(paths);
  const target = await unlessAbsent(realpath(out));
  if (target !== null && given.files.some((file) => file.path === target))
    throw new ProblemError(fileProblem(out, 'This is one of the files to export. Name another for --out.'));
  const workspace = await loadWorkspace(given, root);
  for (const { name, report } of workspace.reports) {
    const doubt = report.format === 'empty' ? 'It is empty, as after a clean run or a crash.' : report.cut;
    if (doubt) reportProblems([fileProblem(name, doubt, 'warning')]);
  }
  const views = await snapshotAllViews(workspace, filter, { source, secrets: reveal });
  const title = given.folders ? path.basename(given.folders.root) : given.files.at(-1)!.name;
  const snapshot = await packSnapshot({ title, views, keepHomePaths: homePaths });
  if ('problem' in snapshot) throw new Error(snapshot.problem);

  const bytes = encodeText(
    writeHtmlFile(await readFile(path.join(pageFolder(), 'viewer.html'), 'utf8'), snapshot.packed),
  );
  await makeFolder(path.dirname(out));
  await writeAtomically(out, bytes);
  print([`Wrote ${out}, ${formatBytes(bytes.length)}:`, ...snapshot.contents.map((line) => `  ${line}`)].join('\n'));
}
