import type { VariableMatrix, VariableRow } from '../../../core/config-view/variable-matrix.ts';
import type { Place } from '../../../core/config/nodes.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Section } from '../../../ui/Section.tsx';
import { PlaceChip } from '../LayerChip.tsx';
import { FLAGS } from '../lists/variable-flags.ts';
import { KeyLink } from '../PlaceLink.tsx';
import { VariableForm } from '../side/VariableForm.tsx';
import { ValueText } from '../ValueText.tsx';
import { Stop } from './Stop.tsx';

interface VariableSelection {
  row: VariableRow;
  columns: VariableMatrix['columns'];
}

/** The winner first, then what it beat, then the files that are not read. */
function definitionsOf({ row, columns }: VariableSelection) {
  return columns
    .flatMap((source, column) => (row.cells[column] ? [{ ...source, ...row.cells[column] }] : []))
    .toReversed()
    .toSorted((a, b) => Number(b.wins) - Number(a.wins) || Number(b.isRead) - Number(a.isRead));
}

export function variablePlace(selection: VariableSelection): Place | null {
  const written = definitionsOf(selection).find(({ file }) => file !== null);
  return written ? { file: written.file ?? written.id, line: written.line } : (selection.row.uses[0] ?? null);
}

export function VariableDetail({ row, columns, isLive }: VariableSelection & { isLive: boolean }) {
  const definitions = definitionsOf({ row, columns });
  return (
    <>
      <div className="flex flex-col gap-2 border-b p-3">
        <h2 className="font-mono font-semibold wrap-anywhere">{row.name}</h2>
        {row.flags.map((flag) => (
          <Callout key={flag} tone={FLAGS[flag].tone}>
            {FLAGS[flag].meaning}
          </Callout>
        ))}
        {isLive && <VariableForm key={row.name} name={row.name} />}
      </div>
      {definitions.length > 0 && (
        <Section title="Set in">
          <ol aria-label="Set in">
            {definitions.map(({ id, file, line, value, wins, isRead, note }) => (
              <Stop
                key={id}
                isLive={wins}
                head={
                  <>
                    <PlaceChip place={{ file: file ?? id, line }} />
                    <span className="text-muted">{wins ? 'wins' : isRead ? 'overridden' : (note ?? 'not read')}</span>
                  </>
                }
              >
                {value !== null && <ValueText value={{ type: 'string', text: value }} lost={isRead && !wins} wrap />}
              </Stop>
            ))}
          </ol>
        </Section>
      )}
      {row.uses.length > 0 && (
        <Section title="Used by">
          <ul aria-label="Used by">
            {row.uses.map(({ key, file, line, hasDefault }, nth) => (
              <li key={nth} className="flex flex-wrap items-center gap-x-2">
                {key !== null && <KeyLink dotted={key} />}
                <PlaceChip place={{ file, line }} />
                {hasDefault && <span className="text-xs text-muted">with a default</span>}
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
