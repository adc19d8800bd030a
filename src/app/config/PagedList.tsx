import type { HTMLAttributes, KeyboardEvent, ReactNode } from 'react';
import type { Page } from '../../engine/config/list-queries.ts';
import { VirtualList, type VirtualListProps } from '../../ui/VirtualList.tsx';
import type { RowWindow } from '../session/state/answers.ts';

type Identified<Row> = Row & { id: string };

interface PagedListProps<Row> extends Pick<
  VirtualListProps,
  'label' | 'role' | 'rowHeight' | 'resetKey' | 'onRangeChange'
> {
  page: Page<Row>;
  /** For a row that a key jumps to before it is in sight. */
  fetchPage: (window: RowWindow) => Promise<Page<Row>>;
  selected: string;
  onSelect: (id: string) => void;
  onOpen?: (row: Identified<Row>) => void;
  /** Returns whether it took the key. `moveTo` selects another row. */
  onKey?: (key: string, row: Identified<Row>, index: number, moveTo: (index: number) => void) => boolean;
  renderRow: (row: Identified<Row>) => ReactNode;
  rowProps?: (row: Identified<Row>) => HTMLAttributes<HTMLDivElement>;
}

/** A list whose rows come from the worker a page at a time, and are selected by id. */
export function PagedList<Row>({
  page,
  fetchPage,
  selected,
  onSelect,
  onOpen,
  onKey,
  renderRow,
  rowProps,
  ...list
}: PagedListProps<Row>) {
  const rowAt = (index: number) => page.rows[index - page.start];
  // The worker's answer may be a keystroke behind.
  const near = page.rows.findIndex(({ id }) => id === selected);
  const active = near === -1 ? page.active : page.start + near;

  function moveTo(index: number): void {
    const row = rowAt(index);
    if (row) onSelect(row.id);
    else void fetchPage({ start: index, end: index + 1 }).then(({ rows }) => rows[0] && onSelect(rows[0].id));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rowAt(active);
    if (row && !event.altKey && onKey?.(event.key, row, active, moveTo)) event.preventDefault();
  }

  const withRow =
    <T,>(draw: ((row: Identified<Row>) => T) | undefined) =>
    (index: number): T | undefined => {
      const row = rowAt(index);
      return row && draw?.(row);
    };

  return (
    <VirtualList
      {...list}
      count={page.count}
      active={active}
      onActivate={moveTo}
      onOpen={withRow(onOpen)}
      onKeyDown={onKeyDown}
      renderRow={withRow(renderRow)}
      rowProps={(index) => withRow(rowProps)(index) ?? {}}
    />
  );
}
