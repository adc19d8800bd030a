import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

const NAME_REM = 13;
const CELL_REM = 6.5;

/** A head of column names over a list of rows. It scrolls sideways where the columns do not fit. */
export function Matrix({ corner, heads, children }: { corner: string; heads: ReactNode[]; children: ReactNode }) {
  return (
    <div className="flex min-h-0 flex-1 overflow-x-auto">
      <div
        className="flex flex-1 flex-col [&>*]:[scrollbar-gutter:stable]"
        style={{ minWidth: `${NAME_REM + heads.length * CELL_REM}rem` }}
      >
        <div className="flex h-8 shrink-0 items-center gap-2 overflow-hidden border-b px-3 text-xs font-medium text-muted">
          <NameCell>{corner}</NameCell>
          {heads.map((head, column) => (
            <Cell key={column}>{head}</Cell>
          ))}
        </div>
        {children}
      </div>
    </div>
  );
}

export function NameCell({ children }: { children: ReactNode }) {
  return <span className="flex min-w-0 flex-[2_1_0] items-center gap-1.5">{children}</span>;
}

/** `column` is said to screen readers, for which the head is out of reach. */
export function Cell({ column, className, children, ...rest }: ComponentProps<'span'> & { column?: string }) {
  return (
    <span className="flex min-w-0 flex-[1_1_0]">
      <span
        className={clsx('flex h-5.5 min-w-0 flex-1 items-center gap-1 overflow-hidden rounded px-1.5', className)}
        {...rest}
      >
        {column !== undefined && <span className="sr-only">{column}:</span>}
        {children}
      </span>
    </span>
  );
}
