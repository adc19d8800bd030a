import { useEffect } from 'react';
import type { FilterParams } from '../../../engine/baseline/rows.ts';
import { useSettled } from '../../../ui/use-settled.ts';
import { useAnswer } from '../../session/state/answers.ts';

const SETTLE_MS = 120;
const PROGRESS_MS = 300;

/** The chart, asked for again while the history is still being read. It leaves the worker to the rows at first. */
export function useChart({ state, filter }: FilterParams) {
  const settled = useSettled(filter, SETTLE_MS);
  const params = { state: { ...state, commits: undefined }, filter: settled ?? filter };
  const { data, dataUpdatedAt, refetch } = useAnswer('git.chart', params, { enabled: settled !== null });
  const isReading = data !== undefined && 'isFinished' in data && !data.isFinished;
  useEffect(() => {
    const timer = isReading ? setTimeout(() => void refetch(), PROGRESS_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isReading, dataUpdatedAt, refetch]);
  return data;
}
