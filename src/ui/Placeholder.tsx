import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** Fills a pane that has nothing to show, and says what would put something there. */
export function Placeholder({
  icon: Icon,
  title,
  children,
}: {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
}) {
  return (
    <div className="flex h-full min-h-32 flex-1 flex-col items-center justify-center gap-2 p-6 text-center">
      {Icon && <Icon size={26} strokeWidth={1.5} className="text-muted" aria-hidden />}
      <p className="font-medium">{title}</p>
      {children && <div className="flex w-full max-w-lg flex-col items-center gap-3 text-muted">{children}</div>}
    </div>
  );
}

export function Spinner({ label }: { label: string }) {
  return (
    <div aria-busy className="flex h-full min-h-16 flex-1 items-center justify-center gap-2 text-muted">
      <LoaderCircle size={15} className="motion-safe:animate-spin" aria-hidden />
      {label}
    </div>
  );
}
