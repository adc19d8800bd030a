import { countOf } from '../../../core/base/numbers.ts';
import { Section } from '../../../ui/Section.tsx';
import type { PaneProps, ShownLayer } from '../overview.ts';
import { LayerButton } from './LayerButton.tsx';
import { isVariableFile } from './VariableFiles.tsx';

/** A longer run of layers that are not the project's is folded. */
const MOST_FOREIGN = 3;

function groupOf({ kind, file }: ShownLayer): string | null {
  return kind === 'built-in' ? 'built-in layer' : file?.startsWith('vendor/') ? 'package file' : null;
}

/** Highest first, with each included file under its includer: the stack and the include graph in one. */
export function LayerStack({ overview, fields }: PaneProps) {
  const layers = overview.layers.filter((layer) => !isVariableFile(layer)).toReversed();
  const ids = new Set<string>();
  const included = new Map<string | null, ShownLayer[]>();
  for (const layer of layers) {
    // An includer that ranks lower cannot be drawn above.
    const parent = layer.includedBy && ids.has(layer.includedBy.layer) ? layer.includedBy.layer : null;
    included.set(parent, [...(included.get(parent) ?? []), layer]);
    ids.add(layer.id);
  }

  function drawLayer(layer: ShownLayer) {
    const below = included.get(layer.id);
    return (
      <li key={layer.id}>
        <div className="flex">
          <LayerButton layer={layer} isSelected={layer.id === fields.layer} />
        </div>
        {below && (
          <ul aria-label={`Included by ${layer.label}`} className="ml-2.5 border-l border-line-strong pl-1">
            {below.map(drawLayer)}
          </ul>
        )}
      </li>
    );
  }

  const runs: ShownLayer[][] = [];
  for (const layer of included.get(null) ?? []) {
    const run = runs.at(-1);
    if (run && groupOf(run[0]!) === groupOf(layer)) run.push(layer);
    else runs.push([layer]);
  }
  return (
    <Section title="Layers" actions={<span className="text-xs text-muted">top wins</span>}>
      <ul className="-mx-1.5">
        {runs.map((run) => {
          const group = groupOf(run[0]!);
          if (group === null || run.length <= MOST_FOREIGN || run.some(({ state }) => state !== 'applied'))
            return run.map(drawLayer);
          return (
            <li key={`${group} ${runs.indexOf(run)}`}>
              <details open={run.some(({ id }) => id === fields.layer) || undefined}>
                <summary className="rounded px-1.5 leading-6 text-muted hover:bg-hover">
                  {countOf(run.length, group)}
                </summary>
                <ul>{run.map(drawLayer)}</ul>
              </details>
            </li>
          );
        })}
      </ul>
      {layers.length === 0 && <p className="text-muted">No config file was found.</p>}
    </Section>
  );
}
