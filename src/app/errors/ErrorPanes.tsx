import { memo, type ReactNode } from 'react';
import { shownOf } from '../../core/base/numbers.ts';
import { readOrder } from '../../core/filter/order.ts';
import type { Folding } from '../../core/reports/list/outline.ts';
import type { ListParams } from '../../engine/errors/lists.ts';
import { Panes, Status } from '../../ui/Panes.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { ConfirmErrorsDialog } from '../baseline/dialogs/ConfirmErrorsDialog.tsx';
import { BaseBar } from '../common/git/BaseBar.tsx';
import { OrderChoice } from '../common/list/OrderChoice.tsx';
import { useWorkspace } from '../session/state/workspace.ts';
import { errorsView, type Page, setFilter } from '../session/views/errors-view.ts';
import { Actions } from './Actions.tsx';
import { ErrorDetail } from './ErrorDetail.tsx';
import { ErrorFilter } from './ErrorFilter.tsx';
import { ErrorTree } from './ErrorTree.tsx';
import { SettledFacets } from './Facets.tsx';
import { NoRows } from './NoRows.tsx';
import { ReportBar } from './ReportBar.tsx';
import { useScoped } from './use-scoped.ts';

const SETTLE_MS = 60;
const PATIENCE_MS = 400;
const NONE: readonly number[] = [];

interface ErrorPanesProps {
  /** Null until the first rows are there. */
  page: Page | null;
  list: ListParams;
  /** The key of the error that the user selected; `''` leaves it at the first. */
  selected: string;
  folding: Folding;
  onFold: (folding: Folding) => void;
  onRangeChange: (start: number, end: number) => void;
}

export const ErrorPanes = memo(function ErrorPanes({
  page,
  list,
  selected: chosen,
  folding,
  onFold,
  onRangeChange,
}: ErrorPanesProps) {
  const revision = useWorkspace((workspace) => workspace.revision);
  const [marked, setMarked] = useScoped(`${revision}/${list.report}/${list.since}/${page?.filter}`, NONE);
  const first = page?.first?.key ?? '';
  const selected = (page?.shown !== 1 && chosen) || first;
  // The first error changes with each key that is typed, and its detail must not hold up the rows.
  const settledFirst = useSettled(first, SETTLE_MS) ?? '';
  const detailed = selected === chosen || page?.shown === 1 ? selected : settledFirst;
  const toolbar = (
    <>
      <ErrorFilter list={list} problem={page?.problem ?? null} />
      <Status>{page && shownOf(page.shown, page.total, 'error')}</Status>
      <div className="ml-auto flex items-center gap-1">
        <OrderChoice view={errorsView} />
        {page && <Actions page={page} marked={marked} selected={selected} onMark={setMarked} onFold={onFold} />}
      </div>
    </>
  );
  const detail =
    detailed === '' ? (
      page?.shown === 0 && <Placeholder title="No error is selected" />
    ) : (
      <ErrorDetail list={list} errorKey={detailed} />
    );
  return (
    <Panes
      toolbar={toolbar}
      sideLabel="Overview"
      side={page && page.total > 0 && <SettledFacets list={list} filter={page.filter} />}
      detail={page?.total === 0 ? null : detail}
    >
      {page && <ReportBar page={page} list={list} />}
      {page && <BaseBar filter={page.filter} onFilter={setFilter} />}
      <BusyWhileBehind page={page}>
        {page?.shown === 0 && <NoRows page={page} />}
        {page && page.shown > 0 && (
          <ErrorTree
            page={page}
            params={{ ...list, filter: page.filter, grouping: page.grouping, sorting: page.sorting, folding }}
            selected={selected}
            marked={marked}
            onMark={setMarked}
            onFold={onFold}
            onRangeChange={onRangeChange}
          />
        )}
      </BusyWhileBehind>
      <ConfirmErrorsDialog />
    </Panes>
  );
});

function BusyWhileBehind({ page, children }: { page: Page | null; children: ReactNode }) {
  const fields = errorsView.useFields();
  const { grouping, sorting } = readOrder(fields);
  const isBehind = page?.filter !== fields.q || page.grouping !== grouping || page.sorting !== sorting;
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
