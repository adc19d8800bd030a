import clsx from 'clsx';
import { GripVertical } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, useState } from 'react';
import { Section } from '../../../ui/Section.tsx';
import { pendingPlain, setPlain } from '../../session/edits/config-edits.ts';
import { useCommands } from '../../session/state/commands.ts';
import type { PaneProps } from '../overview.ts';
import { LayerButton } from './LayerButton.tsx';
import { PlainOptions } from './PlainOptions.tsx';
import { isVariableFile } from './VariableFiles.tsx';

/** The layers of loose files, highest first, for the user to order and switch. */
export function PlainLayers({ overview, fields }: PaneProps) {
  const { settings } = pendingPlain.useValue();
  const [drag, setDrag] = useState<{ from: number; to: number } | null>(null);
  const [announcement, announce] = useState('');
  // The user's own order is drawn at once, without waiting for the worker.
  const chosen = new Map(settings.layers?.map(({ file, enabled }, rank) => [file, { enabled, rank }]));
  const rows = overview.layers
    .filter(({ kind }) => kind === 'file')
    .map((layer, index) => ({
      layer,
      file: layer.file ?? layer.id,
      enabled: layer.state !== 'skipped',
      rank: chosen.size + index,
      ...chosen.get(layer.file ?? layer.id),
    }))
    .toSorted((a, b) => b.rank - a.rank);
  const store = (ordered: typeof rows): void =>
    setPlain({ layers: ordered.map(({ file, enabled }) => ({ file, enabled })).toReversed() });

  function move(from: number, to: number): void {
    if (to === from || !rows[to]) return;
    store(rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]!));
    announce(`${rows[from]!.file} is now ${to + 1} of ${rows.length}`);
  }

  const toggle = (index: number): void => store(rows.with(index, { ...rows[index]!, enabled: !rows[index]!.enabled }));
  useCommands(
    rows.flatMap(({ file, enabled }, index) => [
      { label: `${enabled ? 'Leave out' : 'Apply'} the layer ${file}`, run: () => toggle(index) },
      { label: `Raise the layer ${file}`, run: () => move(index, index - 1), disabled: index === 0 },
    ]),
  );

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    move(index, index + (event.key === 'ArrowUp' ? -1 : 1));
  }

  // Pointer events, because the page takes every native drag for a file, and a touch screen has none.
  function onPointerMove({ currentTarget, clientY }: PointerEvent): void {
    if (!drag) return;
    const { top, height } = currentTarget.closest('ul')!.getBoundingClientRect();
    setDrag({
      ...drag,
      to: Math.max(0, Math.min(rows.length - 1, Math.floor(((clientY - top) / height) * rows.length))),
    });
  }

  return (
    <>
      <Section title="Layers" actions={<span className="text-xs text-muted">top wins</span>}>
        <div className="-mx-1.5">
          {overview.layers
            .filter((layer) => layer.kind !== 'file' && !isVariableFile(layer))
            .map((layer) => (
              <div key={layer.id} className="flex">
                <LayerButton layer={layer} isSelected={layer.id === fields.layer} />
              </div>
            ))}
          <ul aria-label="Order of the files">
            {rows.map((row, index) => (
              <li
                key={row.file}
                className={clsx(
                  'flex items-center',
                  drag?.from === index && 'rounded bg-hover',
                  drag?.to === index && drag.from > index && 'shadow-[0_-2px_var(--color-accent)]',
                  drag?.to === index && drag.from < index && 'shadow-[0_2px_var(--color-accent)]',
                )}
              >
                <button
                  type="button"
                  aria-label={`Move ${row.file}`}
                  title="Drag, or press the up and down arrows"
                  onKeyDown={(event) => onKeyDown(event, index)}
                  onPointerDown={(event) => {
                    event.currentTarget.setPointerCapture(event.pointerId);
                    setDrag({ from: index, to: index });
                  }}
                  onPointerMove={onPointerMove}
                  onPointerUp={() => drag && move(drag.from, drag.to)}
                  onLostPointerCapture={() => setDrag(null)}
                  className="flex size-6 shrink-0 cursor-grab! touch-none items-center justify-center rounded text-muted hover:bg-hover"
                >
                  <GripVertical size={13} aria-hidden />
                </button>
                <label className="flex size-6 shrink-0 items-center justify-center">
                  <input
                    type="checkbox"
                    aria-label={`Apply ${row.file}`}
                    checked={row.enabled}
                    onChange={() => toggle(index)}
                  />
                </label>
                <LayerButton layer={row.layer} isSelected={row.layer.id === fields.layer} />
              </li>
            ))}
          </ul>
        </div>
        {rows.length === 0 && <p className="text-muted">No config file was found.</p>}
        <p aria-live="polite" className="sr-only">
          {announcement}
        </p>
      </Section>
      <PlainOptions settings={settings} />
    </>
  );
}
