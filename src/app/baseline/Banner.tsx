import type { ReactNode } from 'react';
import { Callout } from '../../ui/Callout.tsx';
import type { Tone } from '../../ui/tones.ts';

export function Banner({
  tone,
  title,
  actions,
  children,
}: {
  tone: Tone;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}) {
  return (
    <Callout tone={tone}>
      <p>
        <strong className="font-semibold">{title}</strong> {children}
      </p>
      {actions && <div className="mt-1.5 mb-0.5 flex flex-wrap gap-2 empty:hidden">{actions}</div>}
    </Callout>
  );
}
