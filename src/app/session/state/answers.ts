import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useCallback, useState } from 'react';
import type { AnswerOf, ParamsOf, QueryName } from '../../../engine/features.ts';
import { worker } from './services.ts';
import { WorkerStopped } from './worker-client.ts';
import { useWorkspace } from './workspace.ts';

/** Asks the worker once, as for an action. Views use `useAnswer`. */
export function ask<N extends QueryName>(name: N, params: ParamsOf<N>): Promise<AnswerOf<N>> {
  return worker.ask(name, params);
}

interface AnswerOptions {
  enabled?: boolean;
  /** Whether the last answer stays in sight while the next is on its way. True unless set. */
  keepPrevious?: boolean;
  /** Keeps a failure out of the error boundary, for an answer that the caller can do without. */
  quiet?: boolean;
}

/** A worker query's answer, asked again whenever the workspace changes. A query that throws shows in the boundary. */
export function useAnswer<N extends QueryName>(
  name: N,
  params: ParamsOf<N>,
  { enabled = true, keepPrevious = true, quiet = false }: AnswerOptions = {},
): UseQueryResult<AnswerOf<N>> {
  const revision = useWorkspace((workspace) => workspace.revision);
  return useQuery<AnswerOf<N>>({
    queryKey: [name, revision, params],
    queryFn: () => ask(name, params),
    enabled,
    throwOnError: (error) => !quiet && !(error instanceof WorkerStopped),
    placeholderData: keepPrevious ? keepPreviousData<AnswerOf<N>> : undefined,
  } as Parameters<typeof useQuery<AnswerOf<N>>>[0]);
}

const BLOCK = 32;

export interface RowWindow {
  start: number;
  end: number;
}

/** The rows to ask for: those that a `VirtualList` shows, widened so that scrolling rarely waits. */
export function useRowWindow(): [RowWindow, (start: number, end: number) => void] {
  const [window, setWindow] = useState({ start: 0, end: 3 * BLOCK });
  const follow = useCallback((first: number, last: number) => {
    const start = Math.max(0, Math.floor(first / BLOCK) - 1) * BLOCK;
    const end = Math.max(3, Math.ceil(last / BLOCK) + 1) * BLOCK;
    setWindow((old) => (old.start === start && old.end === end ? old : { start, end }));
  }, []);
  return [window, follow];
}
