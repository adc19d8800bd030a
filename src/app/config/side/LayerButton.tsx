import clsx from 'clsx';
import { use } from 'react';
import { countOf, formatCount } from '../../../core/base/numbers.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { tint } from '../../../ui/tones.ts';
import { showLayer } from '../../session/views/config-view.ts';
import { hueOf, Layers } from '../LayerChip.tsx';
import type { ShownLayer } from '../overview.ts';

export const STATE_TONES = { applied: 'ok', missing: 'warn', broken: 'danger', skipped: 'neutral' } as const;

/** Shows what the layer contributes; pressed again, every layer. */
export function LayerButton({ layer, isSelected }: { layer: ShownLayer; isSelected: boolean }) {
  const { id, label, state, supplied } = layer;
  const hue = hueOf(use(Layers), id);
  return (
    <button
      type="button"
      aria-pressed={isSelected}
      title={layer.file ?? label}
      onClick={() => showLayer(isSelected ? '' : id)}
      className="flex h-6 min-w-0 flex-1 items-center gap-1.5 rounded px-1.5 hover:bg-hover aria-pressed:bg-accent-soft"
    >
      <span
        aria-hidden
        style={tint(hue ?? 0)}
        className={clsx(
          'size-2 shrink-0 rounded-full',
          hue === undefined ? 'bg-line-strong' : 'bg-[oklch(0.68_0.13_var(--hue))]',
        )}
      />
      {/* The end of a long path says most, so it is the beginning that is cut. */}
      <span dir="rtl" className={clsx('truncate', state !== 'applied' && 'text-muted')}>
        <bdi>{label}</bdi>
      </span>
      <span className="ml-auto flex shrink-0">
        {state !== 'applied' ? (
          <Chip tone={STATE_TONES[state]}>{state}</Chip>
        ) : (
          supplied > 0 && (
            <span title={`Supplies ${countOf(supplied, 'value')}`} className="text-xs text-muted tabular-nums">
              {formatCount(supplied)}
            </span>
          )
        )}
      </span>
    </button>
  );
}
