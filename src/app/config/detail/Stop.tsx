import clsx from 'clsx';
import type { ReactNode } from 'react';

/** One stop of an ordered list that is drawn as a line with dots. */
export function Stop({ isLive, head, children }: { isLive: boolean; head: ReactNode; children?: ReactNode }) {
  return (
    <li className="group relative pb-2 pl-4 last:pb-0">
      <span aria-hidden className="absolute top-3 left-[3px] h-full w-px bg-line-strong group-last:hidden" />
      <span
        aria-hidden
        className={clsx(
          'absolute top-2 left-0 size-[7px] rounded-full',
          isLive ? 'bg-accent' : 'border border-line-strong bg-page',
        )}
      />
      <div className="flex min-h-6 flex-wrap items-center gap-x-2 text-xs">{head}</div>
      {children && <div className="line-clamp-6 leading-4">{children}</div>}
    </li>
  );
}
