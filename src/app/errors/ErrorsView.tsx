import { FileSearch } from 'lucide-react';
import { useMemo, useState } from 'react';
import { shownOf } from '../../core/numbers.ts';
import type { Folding } from '../../core/reports/list/outline.ts';
import { GROUPINGS, toGrouping } from '../../core/reports/list/view-fields.ts';
import { Select } from '../../ui/fields.tsx';
import { Panes, Status } from '../../ui/Panes.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { useBaselineState } from '../baseline/pending.ts';
import { CommandLine, REPORT_COMMAND } from '../shell/CommandLine.tsx';
import { useAnswer, useRowWindow } from '../state/answers.ts';
import { ChooseButton } from '../workspace/OpenInputs.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { Actions } from './Actions.tsx';
import { ErrorDetail } from './ErrorDetail.tsx';
import { ErrorFilter } from './ErrorFilter.tsx';
import { ErrorTree } from './ErrorTree.tsx';
import { Facets } from './Facets.tsx';
import { NoRows } from './NoRows.tsx';
import { ReportBar } from './ReportBar.tsx';
import { useSettled } from './use-settled.ts';
import { ALL_OPEN, errorsView } from './view.ts';

const GROUP_OPTIONS = GROUPINGS.map((value) => ({ value, label: `By ${value}` }));
const SETTLE_MS = 60;
const NONE: readonly number[] = [];

/** State that holds only while `scope` stays the same. */
function useScoped<T>(scope: string, initial: T): [T, (value: T) => void] {
  const [held, hold] = useState({ scope, value: initial });
  return [held.scope === scope ? held.value : initial, (value) => hold({ scope, value })];
}

export default function ErrorsView() {
  const { q: filter, group, sel, report, since } = errorsView.useFields();
  const grouping = toGrouping(group);
  const revision = useWorkspace((workspace) => workspace.revision);
  const hasProject = useWorkspace(({ root }) => root !== null);
  const edits = useBaselineState();
  // Matching the baseline waits until a report's first rows are drawn, unless the filter asks about it.
  const [isDrawn, setDrawn] = useScoped(`${useWorkspace(({ files }) => files.length)}/${report}/${since}`, false);
  const baseline = hasProject && (isDrawn || /\bis:/i.test(filter)) ? edits : null;
  const list = useMemo(() => ({ report, since, baseline }), [report, since, baseline]);
  const [folding, setFolding] = useScoped<Folding>(`${report}/${since}/${grouping}`, ALL_OPEN);
  const [marked, setMarked] = useScoped(`${revision}/${report}/${since}/${filter}`, NONE);
  const params = { ...list, filter, grouping, folding };

  const [window, onRangeChange] = useRowWindow();
  const { data: page, isPlaceholderData } = useAnswer('errors.rows', { ...params, ...window });
  if (hasProject && page && !isPlaceholderData && !isDrawn) setDrawn(true);
  const settledFilter = useSettled(page?.filter, SETTLE_MS) ?? null;
  if (page === undefined || (page === null && isPlaceholderData)) return <Spinner label="Listing the errors" />;
  if (page === null) return <NoReport />;

  const only = page.shown === 1 ? page.items.find((item) => item.kind === 'error') : undefined;
  const toolbar = (
    <>
      <ErrorFilter list={list} filter={filter} problem={page.problem} />
      <Status>{shownOf(page.shown, page.total, 'error')}</Status>
      <div className="ml-auto flex items-center gap-1">
        <Select
          label="Group"
          value={grouping}
          options={GROUP_OPTIONS}
          onChange={(by) => errorsView.set({ group: by })}
        />
        <Actions page={page} marked={marked} selected={sel} onMark={setMarked} onFold={setFolding} />
      </div>
    </>
  );
  return (
    <Panes
      toolbar={toolbar}
      sideLabel="Overview"
      side={settledFilter !== null && page.total > 0 && <Facets list={list} filter={settledFilter} />}
      detail={<ErrorDetail list={list} errorKey={only?.key ?? sel} hasRows={page.shown > 0} />}
    >
      <ReportBar page={page} list={list} filter={filter} />
      {page.shown === 0 ? (
        <NoRows page={page} />
      ) : (
        <ErrorTree
          page={page}
          params={params}
          selected={sel}
          marked={marked}
          isStale={page.filter !== filter || page.grouping !== grouping}
          onMark={setMarked}
          onFold={setFolding}
          onRangeChange={onRangeChange}
        />
      )}
    </Panes>
  );
}

function NoReport() {
  return (
    <Placeholder icon={FileSearch} title="No report is loaded">
      <p>Paste or drop the output of PHPStan, PHP_CodeSniffer or Psalm, in any format. JSON keeps the most:</p>
      <CommandLine command={REPORT_COMMAND} />
      <ChooseButton what="files" />
    </Placeholder>
  );
}
