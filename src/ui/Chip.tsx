import clsx from 'clsx';
import type { ComponentProps } from 'react';
import { tint, type Tone, TONES } from './tones.ts';

interface ChipProps extends ComponentProps<'span'> {
  tone?: Tone;
  /** Colours the chip as the nth of many like things, in place of a tone. */
  hue?: number;
}

export function Chip({ tone = 'neutral', hue, className, ...rest }: ChipProps) {
  return (
    <span
      className={clsx(
        'inline-block max-w-full shrink-0 truncate rounded px-1.5 py-px align-middle font-sans text-xs',
        hue === undefined ? TONES[tone] : 'tinted',
        className,
      )}
      style={hue === undefined ? undefined : tint(hue)}
      {...rest}
    />
  );
}

export function Kbd({ children }: { children: string }) {
  return (
    <kbd className="rounded border border-line-strong bg-raised px-1 font-sans text-xs text-muted">{children}</kbd>
  );
}
