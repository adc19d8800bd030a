import clsx from 'clsx';
import type { ReactNode } from 'react';

interface SectionProps {
  title: string;
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** One titled block of a side pane. */
export function Section({ title, actions, className, children }: SectionProps) {
  return (
    <section className={clsx('border-b px-3 py-2.5 last:border-b-0', className)}>
      <div className="mb-1.5 flex h-5 items-center justify-between gap-2">
        <h2 className="truncate text-xs font-semibold tracking-wide text-muted uppercase">{title}</h2>
        {actions && <div className="flex items-center gap-1">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
