import { memo, type ReactNode } from 'react';
import { shownOf } from '../../core/base/numbers.ts';
import type { Folding } from '../../core/reports/list/outline.ts';
import { GROUPINGS, toGrouping } from '../../core/reports/list/view-fields.ts';
import type { ListParams } from '../../engine/errors/lists.ts';
import { Select } from '../../ui/fields.tsx';
import { Panes, Status } from '../../ui/Panes.tsx';
import { Spinner } from '../../ui/Placeholder.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { errorsView, type Page } from '../session/views/errors-view.ts';
import { Actions } from './Actions.tsx';
import { ErrorDetail } from './ErrorDetail.tsx';
import { ErrorFilter } from './ErrorFilter.tsx';
import { ErrorTree } from './ErrorTree.tsx';
import { SettledFacets } from './Facets.tsx';
import { NoRows } from './NoRows.tsx';
import { ReportBar } from './ReportBar.tsx';
import { useScoped } from './use-scoped.ts';

const GROUP_OPTIONS = GROUPINGS.map((value) => ({ value, label: `By ${value}` }));
const PATIENCE_MS = 400;
const NONE: readonly number[] = [];

interface ErrorPanesProps {
  /** Null until the first rows are there. */
  page: Page | null;
  list: ListParams;
  selected: string;
  folding: Folding;
  onFold: (folding: Folding) => void;
  onRangeChange: (start: number, end: number) => void;
}

export const ErrorPanes = memo(function ErrorPanes({
  page,
  list,
  selected,
  folding,
  onFold,
  onRangeChange,
}: ErrorPanesProps) {
  const revision = useWorkspace((workspace) => workspace.revision);
  const [marked, setMarked] = useScoped(`${revision}/${list.report}/${list.since}/${page?.filter}`, NONE);
  const only = page?.shown === 1 ? page.items.find((item) => item.kind === 'error') : undefined;
  const toolbar = (
    <>
      <ErrorFilter list={list} problem={page?.problem ?? null} />
      <Status>{page && shownOf(page.shown, page.total, 'error')}</Status>
      <div className="ml-auto flex items-center gap-1">
        <GroupChoice />
        {page && <Actions page={page} marked={marked} selected={selected} onMark={setMarked} onFold={onFold} />}
      </div>
    </>
  );
  const detail = <ErrorDetail list={list} errorKey={only?.key ?? selected} hasRows={Boolean(page?.shown)} />;
  return (
    <Panes
      toolbar={toolbar}
      sideLabel="Overview"
      side={page && page.total > 0 && <SettledFacets list={list} filter={page.filter} />}
      detail={page?.total === 0 ? null : detail}
    >
      {page && <ReportBar page={page} list={list} />}
      <BusyWhileBehind page={page}>
        {page?.shown === 0 && <NoRows page={page} />}
        {page && page.shown > 0 && (
          <ErrorTree
            page={page}
            params={{ ...list, filter: page.filter, grouping: page.grouping, folding }}
            selected={selected}
            marked={marked}
            onMark={setMarked}
            onFold={onFold}
            onRangeChange={onRangeChange}
          />
        )}
      </BusyWhileBehind>
    </Panes>
  );
});

const GroupChoice = memo(function GroupChoice() {
  const grouping = toGrouping(errorsView.useFields().group);
  return (
    <Select label="Group" value={grouping} options={GROUP_OPTIONS} onChange={(group) => errorsView.set({ group })} />
  );
});

function BusyWhileBehind({ page, children }: { page: Page | null; children: ReactNode }) {
  const { q, group } = errorsView.useFields();
  const isBehind = page?.filter !== q || page.grouping !== toGrouping(group);
  return (
    <div aria-busy={isBehind} className="relative flex min-h-0 flex-1 flex-col">
      {children}
      {isBehind && <Working />}
    </div>
  );
}

/** Only a wait that can be felt is shown. */
function Working() {
  if (useSettled(true, PATIENCE_MS) === null) return null;
  return (
    <div className="absolute inset-0 bg-page/75">
      <Spinner label="Reading the messages" />
    </div>
  );
}
