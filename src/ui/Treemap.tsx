import { hierarchy, treemap } from 'd3-hierarchy';
import { useRef } from 'react';
import type { Bar } from './Bars.tsx';
import { tint } from './tones.ts';
import { useSize } from './use-size.ts';

interface TreemapProps {
  label: string;
  tiles: readonly Bar[];
  onPick: (id: string, exclude: boolean) => void;
  height?: number;
}

/** One level of tiles, sized by count. Picking one is how the user goes a level down. Keys use the bars beside it. */
export function Treemap({ label, tiles, onPick, height = 150 }: TreemapProps) {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const root = hierarchy<Bar | null>(null, (tile) => (tile ? null : tiles))
    .sum((tile) => tile?.count ?? 0)
    .sort((a, b) => b.value! - a.value!);
  const placed = treemap<Bar | null>().size([width, height]).paddingInner(2).round(true)(root).children ?? [];

  return (
    <div ref={frame} role="group" aria-label={label} className="relative" style={{ height }}>
      {placed.map(({ data, x0, x1, y0, y1 }, index) => {
        const tile = data!;
        const name = `${tile.label}: ${tile.count.toLocaleString('en-US')}`;
        return (
          <button
            key={tile.id}
            type="button"
            tabIndex={-1}
            aria-label={name}
            title={name}
            onClick={(event) => onPick(tile.id, event.altKey)}
            className="absolute flex flex-col overflow-hidden rounded-[3px] text-left text-xs tinted hover:brightness-95"
            style={{ ...tint(index), left: x0, top: y0, width: x1 - x0, height: y1 - y0 }}
          >
            {x1 - x0 > 34 && y1 - y0 > 18 && (
              <span className="w-full shrink-0 truncate px-1 pt-0.5 font-medium">{tile.label}</span>
            )}
            {x1 - x0 > 34 && y1 - y0 > 34 && (
              <span className="px-1 tabular-nums">{tile.count.toLocaleString('en-US')}</span>
            )}
          </button>
        );
      })}
    </div>
  );
}
