import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { type Tone, TONES } from './tones.ts';

const ICONS = { neutral: Info, accent: Info, ok: CircleCheck, warn: TriangleAlert, danger: CircleAlert };

interface CalloutProps extends ComponentProps<'div'> {
  tone?: Tone;
  actions?: ReactNode;
}

export function Callout({ tone = 'neutral', actions, className, children, ...rest }: CalloutProps) {
  const Icon = ICONS[tone];
  return (
    <div className={clsx('flex items-start gap-2 rounded-md px-2.5 py-1.5', TONES[tone], className)} {...rest}>
      <Icon size={14} className="mt-[3px] shrink-0" aria-hidden />
      <div className="min-w-0 flex-1 wrap-anywhere text-ink">{children}</div>
      {actions && <div className="-my-1 flex shrink-0 items-center gap-1">{actions}</div>}
    </div>
  );
}
