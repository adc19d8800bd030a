import clsx from 'clsx';
import {
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useSize } from './use-size.ts';

// Browsers cap an element's height (Firefox near 17 million pixels), so a longer list scrolls at a scale.
const MAX_HEIGHT = 8_000_000;
const OVERSCAN = 6;

export interface VirtualListProps {
  label: string;
  role?: 'listbox' | 'tree';
  multiselectable?: boolean;
  count: number;
  rowHeight?: number;
  /** The row that the keys move from, kept in sight; -1 for none. */
  active: number;
  /** Names what is active. While it stays the same, rows that come and go above it do not make the list scroll. */
  activeKey?: string;
  /** `event` tells a click from a key, and which modifiers were held. */
  onActivate: (index: number, event: MouseEvent | KeyboardEvent) => void;
  /** Enter or a double click. */
  onOpen?: (index: number) => void;
  /** Runs first; call `preventDefault` to keep a key from the list. */
  onKeyDown?: (event: KeyboardEvent) => void;
  onRangeChange?: (start: number, end: number) => void;
  /** The list returns to its top, or to the active row, when this changes. */
  resetKey?: string;
  /** A row holds nothing focusable: the list is one tab stop. */
  renderRow: (index: number) => ReactNode;
  rowProps?: (index: number) => HTMLAttributes<HTMLDivElement>;
  ref?: Ref<HTMLDivElement>;
}

/** Rows of one height, drawn only where they are seen. Its cost does not depend on `count`. */
export function VirtualList(props: VirtualListProps) {
  const { label, role = 'listbox', count, rowHeight = 26, active, resetKey, ref } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => scroller.current!, []);
  const height = useSize(scroller).height || window.innerHeight;
  const [scrolled, setScrolled] = useState(0);

  const fullHeight = count * rowHeight;
  const drawnHeight = Math.min(fullHeight, MAX_HEIGHT);
  const scale = fullHeight > MAX_HEIGHT ? (fullHeight - height) / (MAX_HEIGHT - height) : 1;
  const scrollTop = Math.min(scrolled, Math.max(0, drawnHeight - height));
  const offset = scrollTop * scale;
  const start = Math.max(0, Math.floor(offset / rowHeight) - OVERSCAN);
  const end = Math.min(count, Math.ceil((offset + height) / rowHeight) + OVERSCAN);

  const scrollTo = (top: number): void => {
    if (top === scrolled) return;
    scroller.current!.scrollTop = top;
    setScrolled(scroller.current!.scrollTop);
  };
  const reveal = useEffectEvent((index: number, from: number = offset) => {
    const top = Math.max(index, 0) * rowHeight;
    const far = top < from - height || top > from + 2 * height;
    const wanted = far ? top - height / 3 : Math.min(top, Math.max(from, top + rowHeight - height));
    scrollTo(Math.max(0, wanted / scale));
  });
  const revealFromTop = useEffectEvent(() => reveal(active, 0));
  useLayoutEffect(() => revealFromTop(), [resetKey]);
  const revealedKey = useRef<string>(undefined);
  const revealIfNew = useEffectEvent(() => {
    if (props.activeKey === undefined || props.activeKey !== revealedKey.current) reveal(active);
    revealedKey.current = props.activeKey;
  });
  useLayoutEffect(() => {
    if (active >= 0) revealIfNew();
  }, [active]);

  const reportRange = useEffectEvent((from: number, to: number) => props.onRangeChange?.(from, to));
  useEffect(() => reportRange(start, end), [start, end]);

  function onKeyDown(event: KeyboardEvent): void {
    props.onKeyDown?.(event);
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || count === 0) return;
    const target = targetOfKey(event.key, active, count, Math.floor(height / rowHeight) - 1);
    if (target !== undefined) props.onActivate(Math.max(0, Math.min(count - 1, target)), event);
    else if (event.key === 'Enter' && active >= 0) props.onOpen?.(active);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      role={count === 0 ? 'group' : role}
      aria-label={label}
      aria-multiselectable={count === 0 ? undefined : props.multiselectable}
      aria-activedescendant={active >= start && active < end ? `${id}-${active}` : undefined}
      data-list
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
      className="min-h-0 flex-1 overflow-x-hidden overflow-y-auto contain-strict focus-visible:outline-1"
    >
      {/* Below the focus ring, which rows with a background would otherwise cut up. */}
      <div className="relative -z-10 overflow-hidden" style={{ height: drawnHeight }}>
        {Array.from({ length: Math.max(0, end - start) }, (_, nth) => {
          const index = start + nth;
          const { className, ...own } = props.rowProps?.(index) ?? {};
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              role={role === 'tree' ? 'treeitem' : 'option'}
              aria-selected={index === active}
              onClick={(event) => props.onActivate(index, event)}
              onDoubleClick={() => props.onOpen?.(index)}
              className={clsx(
                'absolute inset-x-0 flex cursor-default items-center gap-2 px-3 whitespace-nowrap contain-strict hover:bg-hover aria-selected:bg-accent-soft',
                index === active && 'shadow-[inset_2px_0_var(--color-accent)]',
                className,
              )}
              style={{ height: rowHeight, top: index * rowHeight - offset + scrollTop }}
              {...own}
            >
              {props.renderRow(index) ?? <span className="sr-only">Loading</span>}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function targetOfKey(key: string, active: number, count: number, page: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowDown: 1,
    j: 1,
    ArrowUp: -1,
    k: -1,
    PageDown: page,
    PageUp: -page,
    Home: -count,
    End: count,
  };
  return Object.hasOwn(steps, key) ? active + steps[key]! : undefined;
}
