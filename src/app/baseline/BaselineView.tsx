import { ChartNoAxesColumn, ListChecks } from 'lucide-react';
import { useMemo, useState } from 'react';
import { countOf, shownOf } from '../../core/base/numbers.ts';
import { readOrder } from '../../core/filter/order.ts';
import type { Target } from '../../engine/baseline/intents.ts';
import type { FilterParams } from '../../engine/baseline/rows.ts';
import { Button } from '../../ui/Button.tsx';
import { FilterBox } from '../../ui/FilterBox.tsx';
import { Panes, Status } from '../../ui/Panes.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { BaseBar } from '../common/git/BaseBar.tsx';
import { OrderChoice } from '../common/list/OrderChoice.tsx';
import { useBaselineState } from '../session/edits/baseline-edits.ts';
import { useAnswer, useRowWindow } from '../session/state/answers.ts';
import { useCommands } from '../session/state/commands.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { baselineView, setFilter, showSummary } from '../session/views/baseline-view.ts';
import { ChooseButton } from '../session/workspace/OpenInputs.tsx';
import { Actions, CopyActions } from './Actions.tsx';
import { Banners } from './Banners.tsx';
import { Dialogs, type OpenDialog } from './dialogs/Dialogs.tsx';
import { edit } from './edit.ts';
import { EntryDetail } from './EntryDetail.tsx';
import { EntryList, type Marked, NO_MARKS, type Page } from './EntryList.tsx';
import { Facets } from './Facets.tsx';
import { Footer } from './Footer.tsx';
import { CommitsDetail } from './history/CommitsDetail.tsx';
import { HistoryPanel } from './history/HistoryPanel.tsx';
import { NoEntries } from './NoEntries.tsx';
import { Selection } from './Selection.tsx';
import { Summary } from './Summary.tsx';

const SETTLE_MS = 60;

export default function BaselineView() {
  const { q: filter, entry, pane, commits, ...fields } = baselineView.useFields();
  const today = useBaselineState();
  const state = useMemo(() => ({ ...today, commits: commits || undefined }), [today, commits]);
  const params = { state, filter };
  const picked = useAnswer('git.selection', params, { enabled: commits !== '' }).data;
  // What commits did is listed in place of the entries, and cannot be edited.
  const listsChanges = commits !== '' && picked !== null;
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const [window, onRangeChange] = useRowWindow();
  const page = useAnswer('baseline.rows', { ...params, ...window, order: readOrder(fields), selected: entry }).data;
  const overview = useAnswer('baseline.overview', { state: today }).data;
  const wantsSummary = (pane === 'summary' || listsChanges) && entry === '' && !isShared;
  const first = (!wantsSummary && page?.first) || '';
  const isOnly = filter !== '' && page?.filter === filter && page.shown === 1;
  const selected = (!isOnly && entry) || first;
  // The first entry changes with each key that is typed, and its detail must not hold up the rows.
  const settledFirst = useSettled(first, SETTLE_MS) ?? '';
  const detailed = selected === entry || isOnly ? selected : settledFirst;
  const found = useAnswer('baseline.detail', { state, id: detailed }, { enabled: detailed !== '' });
  const detail = selected === '' ? null : found.data;
  const isSelected = selected !== '' && (found.data !== null || found.isPlaceholderData);
  const [dialog, openDialog] = useState<OpenDialog | null>(null);
  // Marks are for the rows in sight, so they go when those change.
  const [marks, setMarks] = useState({ params, marked: NO_MARKS });
  const marked = marks.params.state === state && marks.params.filter === filter ? marks.marked : NO_MARKS;
  const mark = (next: Marked): void => setMarks({ params, marked: next });

  if (!page || overview === undefined) return <Spinner label="Reading the baseline" />;
  if (!overview && !isShared) return <NoBaseline />;

  const markedCount = listsChanges ? 0 : marked === 'all' ? page.shown : marked.size;
  const selection: Target | null =
    marked === 'all' ? { filter } : markedCount > 0 ? { ids: [...marked] } : isSelected ? { ids: [selected] } : null;
  function editSelection(): void {
    if (selection && !listsChanges) openDialog({ kind: 'rule', target: selection });
  }
  function deselect(): void {
    mark(NO_MARKS);
    baselineView.set({ entry: '' });
  }
  function toggleSummary(): void {
    mark(NO_MARKS);
    if (selection) showSummary();
    else baselineView.set({ entry: '', pane: '' });
  }
  function remove(): void {
    edit({ kind: 'recount', target: selection!, count: 0 });
    baselineView.set({ entry: markedCount > 0 ? '' : neighbourOf(page!, selected) });
  }

  const toolbar = (
    <>
      <EntryFilter {...params} problem={page.problem} />
      <Status>
        {shownOf(page.shown, page.total, 'entry', 'entries')}
        {page.errors > 0 && ` for ${countOf(page.errors, 'error')}`}
      </Status>
      <div className="ml-auto flex min-w-0 flex-wrap items-center justify-end gap-1.5">
        <OrderChoice view={baselineView} />
        {overview && <SummaryButton isPressed={!selection} onToggle={toggleSummary} />}
        {overview && !listsChanges ? (
          <Actions
            overview={overview}
            filter={filter}
            shown={page.shown}
            selection={selection}
            onMarkAll={() => mark('all')}
            onDeselect={deselect}
            onRemove={remove}
            onOpen={openDialog}
          />
        ) : (
          <CopyActions />
        )}
      </div>
    </>
  );
  const detailPane =
    overview && selection && markedCount > 0 ? (
      <Selection
        size={markedCount}
        target={selection}
        onReplace={editSelection}
        onRemove={remove}
        onClear={() => mark(NO_MARKS)}
      />
    ) : detail ? (
      <EntryDetail
        detail={detail}
        editable={overview !== null && !listsChanges}
        onEdit={editSelection}
        onRemove={remove}
      />
    ) : isSelected ? (
      false
    ) : listsChanges && picked ? (
      <CommitsDetail selection={picked} filter={filter} />
    ) : overview ? (
      <Summary overview={overview} state={today} onCompare={() => openDialog({ kind: 'compare' })} />
    ) : (
      <Placeholder title="Select an entry to see what it hides" />
    );
  return (
    <Panes toolbar={toolbar} sideLabel="Overview" side={<Facets {...params} />} detail={detailPane}>
      {overview && <Banners overview={overview} onReview={() => openDialog({ kind: 'clashes' })} />}
      <HistoryPanel {...params} />
      <BaseBar filter={filter} onFilter={setFilter} />
      {page.shown === 0 ? (
        <NoEntries page={page} lacksReport={overview?.report === null} listsChanges={listsChanges} />
      ) : (
        <EntryList
          page={page}
          params={params}
          selected={selected}
          marked={marked}
          quiet={Boolean(overview?.report?.question)}
          onMark={mark}
          onOpen={editSelection}
          onRangeChange={onRangeChange}
        />
      )}
      {overview && <Footer overview={overview} onReview={() => openDialog({ kind: 'save' })} />}
      {overview && dialog && (
        <Dialogs
          open={dialog}
          overview={overview}
          state={today}
          path={detail?.entry.paths[0] ?? ''}
          onClose={() => openDialog(null)}
        />
      )}
    </Panes>
  );
}

/** The entry after this one, or else the one before. */
function neighbourOf({ rows }: Page, id: string): string {
  const ids = rows.flatMap((row) => ('id' in row ? row.id : []));
  const index = ids.indexOf(id);
  return (index !== -1 && (ids[index + 1] ?? ids[index - 1])) || '';
}

function EntryFilter({ state, filter, problem }: FilterParams & { problem: string | null }) {
  const [isFocused, setFocused] = useState(false);
  const suggestions = useAnswer('baseline.completions', { state, filter }, { enabled: isFocused, quiet: true }).data;
  return (
    <div className="contents" onFocus={() => setFocused(true)} onBlur={() => setFocused(false)}>
      <FilterBox
        value={filter}
        onChange={setFilter}
        placeholder="is:stale path:src/*, or paste a “was not matched” line"
        suggestions={suggestions}
        problem={isFocused && suggestions?.length ? null : problem}
      />
    </div>
  );
}

/** Shows the baseline as a whole in the detail pane: its files, its report and its pending changes. */
function SummaryButton({ isPressed, onToggle }: { isPressed: boolean; onToggle: () => void }) {
  useCommands([{ label: isPressed ? 'Hide the summary' : 'Show the summary', keys: 'i', run: onToggle }]);
  return (
    <Button
      icon={ChartNoAxesColumn}
      aria-pressed={isPressed}
      title="The baseline’s files, report and pending changes (i)"
      onClick={onToggle}
      className="aria-pressed:border-accent/50 aria-pressed:bg-accent-soft! aria-pressed:text-accent"
    >
      <span className="max-sm:sr-only">Summary</span>
    </Button>
  );
}

function NoBaseline() {
  return (
    <Placeholder icon={ListChecks} title="No baseline is loaded">
      <p>Drop a project that uses PHPStan, or drop or paste a baseline, in NEON or PHP. Several can be compared.</p>
      <div className="flex gap-2">
        <ChooseButton what="folder" />
        <ChooseButton what="files" />
      </div>
    </Placeholder>
  );
}
