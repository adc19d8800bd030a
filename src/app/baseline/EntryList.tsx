import { type KeyboardEvent, type MouseEvent, useDeferredValue } from 'react';
import type { FilterParams } from '../../engine/baseline/rows.ts';
import type { AnswerOf } from '../../engine/features.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { GroupHeading } from '../common/list/GroupHeading.tsx';
import { ask } from '../session/state/answers.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { EntryRow } from './rows.tsx';

export type Page = AnswerOf<'baseline.rows'>;

/** The entries that an action is for, besides the selected one: some, or all that pass the filter. */
export type Marked = ReadonlySet<string> | 'all';

export const NO_MARKS: Marked = new Set();

interface EntryListProps {
  page: Page;
  params: FilterParams;
  selected: string;
  marked: Marked;
  quiet: boolean;
  onMark: (marked: Marked) => void;
  onOpen: () => void;
  onRangeChange: (start: number, end: number) => void;
}

export function EntryList({ page, params, selected, marked, quiet, onMark, onOpen, onRangeChange }: EntryListProps) {
  // Parsing the first screen of messages is slow, so React does it in slices, after the panes are laid out.
  const isLaidOut = useDeferredValue(true, false);
  const { grouping, sorting } = page.order;
  const rowAt = (index: number) => page.rows[index - page.start];
  const loaded = page.rows.findIndex((row) => 'id' in row && row.id === selected);
  const unloaded = selected === page.first ? 1 : page.active;
  const active = loaded === -1 ? unloaded : page.start + loaded;
  const idsOfRows = (from: number, to: number) => ask('baseline.idsOfRows', { ...params, order: page.order, from, to });
  const markedIds = (): string[] =>
    marked === 'all' ? [] : marked.size > 0 ? [...marked] : [selected].filter(Boolean);

  async function activate(index: number, event: MouseEvent | KeyboardEvent): Promise<void> {
    const { shiftKey, ctrlKey, metaKey } = event;
    const isClick = !('key' in event);
    const row = rowAt(index);
    // Keys pass over a heading. A click on one takes all of its entries.
    const skips = !isClick && row && !('id' in row) && index > 0 && index === active - 1;
    const target = skips ? rowAt(index - 1) : row && ('id' in row || isClick ? row : rowAt(index + 1));
    const ids = target && 'id' in target ? [target.id] : await idsOfRows(index, index);
    const [first] = ids;
    if (first === undefined) return;
    if (shiftKey && active !== -1) onMark(new Set([...markedIds(), ...(await idsOfRows(active, index)), first]));
    else if (ctrlKey || metaKey) {
      const before = markedIds();
      const isIn = ids.every((id) => before.includes(id));
      onMark(new Set(isIn ? before.filter((id) => !ids.includes(id)) : [...before, ...ids]));
    } else onMark(isClick && ids.length > 1 ? new Set(ids) : NO_MARKS);
    baselineView.set({ entry: first, pane: '' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'a' && (event.ctrlKey || event.metaKey)) onMark('all');
    else if (event.key === 'Escape' && (marked === 'all' || marked.size > 0)) onMark(NO_MARKS);
    else return;
    event.preventDefault();
  }

  return (
    <VirtualList
      label="Entries"
      multiselectable
      count={page.size}
      active={active}
      resetKey={`${params.state.source}/${params.state.commits}/${page.filter}/${grouping}/${sorting}`}
      onActivate={(index, event) => void activate(index, event)}
      onOpen={onOpen}
      onKeyDown={onKeyDown}
      onRangeChange={onRangeChange}
      rowProps={(index) => {
        const row = rowAt(index);
        if (!row || !('id' in row)) return { className: 'bg-panel select-none' };
        const isChosen = marked === 'all' || (marked.size > 0 ? marked.has(row.id) : index === active);
        return { className: 'select-none', 'aria-selected': isChosen };
      }}
      renderRow={(index) => {
        const row = isLaidOut ? rowAt(index) : undefined;
        if (row && 'id' in row) return <EntryRow entry={row} quiet={quiet} showsFile={grouping !== 'file'} />;
        return row && <GroupHeading name={row.name} noFile="Any file" grouping={grouping} errors={row.errors} />;
      }}
    />
  );
}
