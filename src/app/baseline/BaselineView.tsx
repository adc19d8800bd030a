import { ArrowLeft, ListChecks, SearchX } from 'lucide-react';
import { useState } from 'react';
import { countOf, shownOf } from '../../core/base/numbers.ts';
import type { Target } from '../../engine/baseline/intents.ts';
import type { FilterParams } from '../../engine/baseline/rows.ts';
import { Button } from '../../ui/Button.tsx';
import { FilterBox } from '../../ui/FilterBox.tsx';
import { Panes, Status } from '../../ui/Panes.tsx';
import { Placeholder, Spinner } from '../../ui/Placeholder.tsx';
import { useBaselineState } from '../session/edits/baseline-edits.ts';
import { useAnswer, useRowWindow } from '../session/state/answers.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { baselineView, setFilter } from '../session/views/baseline-view.ts';
import { ChooseButton } from '../session/workspace/OpenInputs.tsx';
import { Actions, CopyActions } from './Actions.tsx';
import { Banners } from './Banners.tsx';
import { Dialogs, type OpenDialog } from './dialogs/Dialogs.tsx';
import { edit } from './edit.ts';
import { EntryDetail } from './EntryDetail.tsx';
import { EntryList, type Marked, NO_MARKS, type Page } from './EntryList.tsx';
import { Facets } from './Facets.tsx';
import { Footer } from './Footer.tsx';
import { Selection } from './Selection.tsx';
import { Summary } from './Summary.tsx';

export default function BaselineView() {
  const { q: filter, entry } = baselineView.useFields();
  const state = useBaselineState();
  const params = { state, filter };
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const [window, onRangeChange] = useRowWindow();
  const page = useAnswer('baseline.rows', { ...params, ...window, selected: entry }).data;
  const overview = useAnswer('baseline.overview', { state }).data;
  const selected = (filter !== '' && page?.filter === filter && page.only) || entry;
  const found = useAnswer('baseline.detail', { state, id: selected }, { enabled: selected !== '' });
  const detail = selected === '' ? null : found.data;
  const isSelected = selected !== '' && (found.data !== null || found.isPlaceholderData);
  const [dialog, openDialog] = useState<OpenDialog | null>(null);
  // Marks are for the rows in sight, so they go when those change.
  const [marks, setMarks] = useState({ params, marked: NO_MARKS });
  const marked = marks.params.state === state && marks.params.filter === filter ? marks.marked : NO_MARKS;
  const mark = (next: Marked): void => setMarks({ params, marked: next });

  if (!page || overview === undefined) return <Spinner label="Reading the baseline" />;
  if (!overview && !isShared) return <NoBaseline />;

  const markedCount = marked === 'all' ? page.shown : marked.size;
  const selection: Target | null =
    marked === 'all' ? { filter } : markedCount > 0 ? { ids: [...marked] } : isSelected ? { ids: [selected] } : null;
  function editSelection(): void {
    if (selection) openDialog({ kind: 'rule', target: selection });
  }
  function deselect(): void {
    mark(NO_MARKS);
    baselineView.set({ entry: '' });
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
      <div className="ml-auto flex min-w-0 items-center gap-1.5">
        {overview ? (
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
      <>
        {overview && selected === entry && (
          <Button
            look="quiet"
            icon={ArrowLeft}
            onClick={() => baselineView.set({ entry: '' })}
            className="mx-1 mt-1 -mb-2 self-start text-xs"
          >
            Summary
          </Button>
        )}
        <EntryDetail detail={detail} editable={overview !== null} onEdit={editSelection} onRemove={remove} />
      </>
    ) : overview ? (
      <Summary overview={overview} state={state} onCompare={() => openDialog({ kind: 'compare' })} />
    ) : (
      <Placeholder title="Select an entry to see what it hides" />
    );
  return (
    <Panes toolbar={toolbar} sideLabel="Overview" side={<Facets {...params} />} detail={detailPane}>
      {overview && <Banners overview={overview} onReview={() => openDialog({ kind: 'clashes' })} />}
      {page.shown === 0 ? (
        <NoEntries page={page} />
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
          state={state}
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

function NoEntries({ page }: { page: Page }) {
  if (page.total === 0) {
    return (
      <Placeholder icon={ListChecks} title="No entries">
        Nothing is ignored. To baseline errors, select them in Errors.
      </Placeholder>
    );
  }
  return (
    <Placeholder icon={SearchX} title="No entry fits">
      <Button onClick={() => setFilter('')} className="text-ink">
        Show all entries
      </Button>
    </Placeholder>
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
