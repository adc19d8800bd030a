import { createContext, use } from 'react';
import type { Place } from '../../core/config/nodes.ts';
import { Chip } from '../../ui/Chip.tsx';
import { showPlace } from '../session/views/config-view.ts';
import type { ShownLayer } from './overview.ts';

export const Layers = createContext<readonly ShownLayer[]>([]);

const LONGEST_NAME = 26;

/** By name and not by place in the stack, so that a file keeps its colour when the layers are reordered. */
export function hueOf(layers: readonly ShownLayer[], id: string): number | undefined {
  const own = layers.filter(({ kind }) => kind !== 'built-in');
  const layer = own.find((each) => each.id === id) ?? own.find((each) => each.file === id);
  return layer && own.filter((each) => each.id < layer.id).length;
}

/** A layer's own label if it has one. A long path keeps as much of its end as tells it from the other layers. */
function shortName(layers: readonly ShownLayer[], id: string, file: string): string {
  const named = layers.find((layer) => layer.id === id && (layer.file ?? id) === file && layer.label !== file);
  if (named) return named.label;
  if (file.length <= LONGEST_NAME) return file;
  // Without its package, a package's file would pass for the project's own.
  const [, name, end] = /(?:^|\/)vendor\/[^/]+\/([^/]+)\/(?:.*\/)?([^/]+)$/.exec(file) ?? [];
  if (name) return `${name} ${end}`;
  const parts = file.split('/');
  for (let from = parts.length - 1; from > 0; from--) {
    const tail = `/${parts.slice(from).join('/')}`;
    if (!layers.some((other) => other.file !== file && `/${other.file}`.endsWith(tail))) return `…${tail}`;
  }
  return file;
}

interface LayerChipProps {
  file: string;
  /** Gives the colour, where the file is no layer itself. */
  layer?: string;
  line?: number | null;
  className?: string;
}

/** It runs right to left, so that a lack of room cuts the folders and not the file's name. */
export function LayerChip({ file, layer = file, line, className }: LayerChipProps) {
  const layers = use(Layers);
  return (
    <Chip hue={hueOf(layers, layer)} title={file} className={className} dir="rtl">
      <bdi>
        {shortName(layers, layer, file)}
        {line ? `:${line}` : ''}
      </bdi>
    </Chip>
  );
}

/** The chip as a button that opens its line. */
export function PlaceChip({ place, layer }: { place: Place; layer?: string }) {
  const chip = <LayerChip {...place} layer={layer} />;
  if (place.line === null) return chip;
  return (
    <button
      type="button"
      onClick={() => showPlace(place)}
      className="flex min-h-6 max-w-full min-w-0 items-center rounded hover:*:underline"
    >
      {chip}
    </button>
  );
}
