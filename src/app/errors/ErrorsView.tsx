import { useMemo } from 'react';
import { readOrder } from '../../core/filter/order.ts';
import { ALL_OPEN, type Folding } from '../../core/reports/list/outline.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { BeforeFirstResult } from '../live/BeforeFirstResult.tsx';
import { useBaselineState } from '../session/edits/baseline-edits.ts';
import { useAnswer, useRowWindow } from '../session/state/answers.ts';
import { useIsLive } from '../session/state/live.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { errorsView, listsHidden } from '../session/views/errors-view.ts';
import { ErrorPanes } from './ErrorPanes.tsx';
import { NoReport } from './NoReport.tsx';
import { useScoped } from './use-scoped.ts';

/** Asks for the rows and draws nothing itself, so that a keystroke reaches the worker without a redraw first. */
export default function ErrorsView() {
  const { q: filter, group, sort, sel, report, since, ...fields } = errorsView.useFields();
  const hidden = listsHidden({ ...fields, q: filter });
  const isLive = useIsLive();
  const { grouping, sorting } = readOrder({ group, sort });
  const hasProject = useWorkspace(({ root }) => root !== null);
  const fileCount = useWorkspace(({ files }) => files.length);
  const hasReport = useWorkspace(({ files }) => files.some(({ kind }) => kind === 'report'));
  const edits = useBaselineState();
  // Matching the baseline waits until a report's first rows are drawn, unless it decides which rows there are.
  const [isDrawn, setDrawn] = useScoped(`${fileCount}/${report}/${since}`, false);
  const baseline = hasProject && (isDrawn || isLive || /\bis:/i.test(filter)) ? edits : null;
  const list = useMemo(() => ({ report, since, baseline, hidden }), [report, since, baseline, hidden]);
  const [folding, setFolding] = useScoped<Folding>(`${report}/${since}/${grouping}`, ALL_OPEN);
  const [window, onRangeChange] = useRowWindow();
  const { data: page, isPlaceholderData } = useAnswer('errors.rows', {
    ...list,
    filter,
    grouping,
    sorting,
    folding,
    ...window,
  });
  if (hasProject && page && !isPlaceholderData && !isDrawn) setDrawn(true);

  // The empty panes are drawn while the worker lists the rows, and in a task of their own, so that none is long.
  const mayDrawPanes = useSettled(true, 0) && hasReport;

  if (page === null && !isPlaceholderData) return isLive ? <BeforeFirstResult /> : <NoReport />;
  if (!page && !mayDrawPanes) return null;
  return (
    <ErrorPanes
      page={page ?? null}
      list={list}
      selected={sel}
      folding={folding}
      onFold={setFolding}
      onRangeChange={onRangeChange}
    />
  );
}
