import { type KeyboardEvent, type MouseEvent, useState } from 'react';
import type { Folding, OutlineItem } from '../../core/reports/list/outline.ts';
import type { OutlineParams } from '../../engine/errors/lists.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { ask, useAnswer } from '../session/state/answers.ts';
import { errorsView, firstKeyOf, type Page } from '../session/views/errors-view.ts';
import { ErrorRow, GroupRow } from './rows.tsx';

interface ErrorTreeProps {
  page: Page;
  params: OutlineParams;
  selected: string;
  /** The rows of a selection of several. */
  marked: readonly number[];
  onMark: (rows: readonly number[]) => void;
  onFold: (folding: Folding) => void;
  onRangeChange: (start: number, end: number) => void;
}

const STEPS_OVER_HEADINGS: Record<string, number> = { j: 1, k: -1 };

function focusDetail(): void {
  const pane = document.querySelector<HTMLElement>('section[aria-label="Detail"]');
  pane?.focus();
  pane?.scrollIntoView({ block: 'nearest' });
}

export function ErrorTree({ page, params, selected, marked, onMark, onFold, onRangeChange }: ErrorTreeProps) {
  const resetKey = JSON.stringify([
    params.report,
    params.since,
    page.sources,
    page.filter,
    page.grouping,
    page.sorting,
    params.folding.closed,
  ]);
  // `anchor` is where a selection with Shift starts.
  const [cursor, setCursor] = useState({ resetKey: '', selected: '', line: -1, anchor: -1 });
  const itemAt = (line: number): OutlineItem | undefined => page.items[line - page.start];
  // Rows come and go under the cursor while PHPStan is watched.
  const underCursor = itemAt(cursor.line);
  const hasMoved = cursor.line >= page.lines || (underCursor?.kind === 'error' && underCursor.key !== selected);
  const hasCursor = cursor.resetKey === resetKey && cursor.selected === selected && !hasMoved;
  const firstLine = selected === page.first?.key ? page.first.line : null;
  const asksLine = selected !== '' && !hasCursor && firstLine === null;
  const found = useAnswer('errors.lineOf', { ...params, key: selected }, { enabled: asksLine, keepPrevious: false });
  const active = hasCursor ? cursor.line : (firstLine ?? (asksLine ? found.data : -1) ?? -1);
  const chosen = errorsView.get().sel;
  const isMarked = new Set(marked);

  function toggleGroup(name: string | null): void {
    const { closed, except } = params.folding;
    onFold({ closed, except: except.includes(name) ? except.filter((each) => each !== name) : [...except, name] });
  }

  function toggleMark(row: number): void {
    const before = marked.length === 0 && selected !== '' ? [Number.parseInt(selected, 10)] : marked;
    const others = before.filter((each) => each !== row);
    onMark(isMarked.has(row) ? others : [...others, row]);
  }

  async function activate(line: number, event: MouseEvent | KeyboardEvent): Promise<void> {
    const item = itemAt(line) ?? (await ask('errors.rows', { ...params, start: line, end: line + 1 }))?.items[0];
    const step = 'key' in event ? STEPS_OVER_HEADINGS[event.key] : undefined;
    if (item?.kind === 'group' && item.isOpen && step) return activate(line === 0 ? 1 : line + step, event);
    const key = item?.kind === 'error' ? item.key : selected;
    const anchor = event.shiftKey && active !== -1 ? (hasCursor ? cursor.anchor : active) : line;
    setCursor({ resetKey, selected: key, line, anchor });
    errorsView.set({ sel: key });
    if (anchor !== line) {
      onMark(await ask('errors.rowsOn', { ...params, start: Math.min(anchor, line), end: Math.max(anchor, line) + 1 }));
    } else if (event.type !== 'click') return;
    else if (item?.kind === 'group') toggleGroup(item.name);
    else if (item && (event.ctrlKey || event.metaKey)) toggleMark(item.row);
    else onMark([]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const item = itemAt(active);
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (item?.kind === 'group' && ['Enter', ' ', item.isOpen ? 'ArrowLeft' : 'ArrowRight'].includes(key)) {
      toggleGroup(item.name);
    } else if (item?.kind === 'error' && key === ' ') {
      onMark(isMarked.has(item.row) ? marked.filter((row) => row !== item.row) : [...marked, item.row]);
    } else if (item?.kind === 'error' && key === 'ArrowLeft') void activate(item.heading, event);
    else if (key === 'Escape' && marked.length > 0) onMark([]);
    else return;
    event.preventDefault();
  }

  return (
    <VirtualList
      label="Reported errors"
      role="tree"
      multiselectable
      count={page.lines}
      active={active}
      resetKey={resetKey}
      activeKey={`${resetKey} ${cursor.line} ${chosen && firstKeyOf(chosen)}`}
      onActivate={(line, event) => void activate(line, event)}
      onOpen={(line) => itemAt(line)?.kind === 'error' && focusDetail()}
      onKeyDown={onKeyDown}
      onRangeChange={onRangeChange}
      rowProps={(line) => {
        const item = itemAt(line);
        if (item?.kind === 'group') {
          return {
            'aria-level': 1,
            'aria-expanded': item.isOpen,
            'aria-selected': false,
            className: 'bg-panel select-none',
          };
        }
        const isSelected = item !== undefined && (marked.length > 0 ? isMarked.has(item.row) : item.key === selected);
        return { 'aria-level': 2, 'aria-selected': isSelected, className: 'select-none' };
      }}
      renderRow={(line) => {
        const item = itemAt(line);
        if (item?.kind === 'group') return <GroupRow group={item} grouping={page.grouping} />;
        return item && <ErrorRow error={item} grouping={page.grouping} />;
      }}
    />
  );
}
