import { messageOf } from '../../../core/base/problem.ts';
import { dismissTopic, notify } from '../../../ui/notices.ts';
import { changeQueue, worker } from '../state/services.ts';
import { type OpenFile, ownInputs, useWorkspace } from '../state/workspace.ts';
import { readFile } from './read-file.ts';

export const staleTopic = (name: string): string => `stale ${name}`;

/** The file as it now is on disk, or why that cannot be shown. */
async function reread(file: OpenFile): Promise<OpenFile | string> {
  const blob = await file.disk!.read().catch(messageOf);
  if (typeof blob === 'string') return blob;
  // A shell empties a report's file long before PHPStan fills it.
  if (file.kind === 'report' && blob.size === 0 && file.blob.size > 0)
    return 'It is empty now: a run is under way, or it found nothing.';
  const read = await readFile({ ...file, blob });
  if ('problem' in read) return read.problem.message;
  if (file.kind === 'report' && read.file.kind !== 'report') return 'It no longer holds a report.';
  return { ...read.file, name: file.name };
}

async function freshen(file: OpenFile): Promise<OpenFile> {
  const topic = staleTopic(file.name);
  const now = await reread(file);
  if (typeof now !== 'string') {
    dismissTopic(topic);
    return now;
  }
  notify({ tone: 'warn', topic, title: `“${file.name}” is shown as it was before`, detail: now });
  return file;
}

/** Reads the folder again, and those files that `isStale` picks, after they changed on disk. */
export function refresh(isStale = (file: OpenFile): boolean => file.kind !== 'report'): Promise<void> {
  return changeQueue.add(async () => {
    const files: OpenFile[] = [];
    for (const file of ownInputs().files) files.push(file.disk && isStale(file) ? await freshen(file) : file);
    const { shared } = useWorkspace.getState();
    if (!shared) return worker.arrange({ files });
    await worker.arrange({ shared: { ...shared, covered: { ...shared.covered, inputs: { ...ownInputs(), files } } } });
  });
}
