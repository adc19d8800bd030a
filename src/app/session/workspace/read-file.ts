import { formatProblem, type Problem } from '../../../core/base/problem.ts';
import type { Refusal } from '../../../engine/load-file.ts';
import { type Notice, notify } from '../../../ui/notices.ts';
import { OPENING_TOPIC } from '../state/change-queue.ts';
import { worker } from '../state/services.ts';
import { type IncomingFile, type OpenFile, randomId, useWorkspace } from '../state/workspace.ts';

type Read = { file: OpenFile; uselessAlone: Problem | null } | Refusal;

/** Has the worker read a file, with progress shown. Only a stored one comes with its key. */
export async function readFile(incoming: IncomingFile, key = randomId()): Promise<Read> {
  const label = `Reading ${incoming.name}`;
  useWorkspace.setState({ busy: { label, share: null } });
  const result = await worker.load({ ...incoming, key }, (share) =>
    useWorkspace.setState(({ busy }) => ({ busy: busy && { label, share } })),
  );
  if ('problem' in result) return result;
  const { uselessAlone, ...found } = result;
  return { file: { ...incoming, ...found, key }, uselessAlone };
}

export function reportRefusal(name: string, problem: Problem, action?: Notice['action']): void {
  const detail = problem.line === null ? problem.message : formatProblem(problem);
  notify({ tone: 'danger', topic: OPENING_TOPIC, title: `Could not load “${name}”`, detail, action });
}
