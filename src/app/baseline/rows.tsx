import { countOf, formatCount } from '../../core/base/numbers.ts';
import type { EntryState } from '../../core/baseline/match/status.ts';
import { type ShownEntry, textOfShown } from '../../core/baseline/view/shown.ts';
import { basename } from '../../core/files/paths.ts';
import { Chip } from '../../ui/Chip.tsx';
import type { Tone } from '../../ui/tones.ts';
import { RowMessage } from '../common/list/RowMessage.tsx';
import { ChangeChip } from './history/EntryAge.tsx';

export const STATES: Record<EntryState, { label: string; tone: Tone }> = {
  covered: { label: 'covered', tone: 'ok' },
  over: { label: 'over count', tone: 'danger' },
  under: { label: 'under count', tone: 'warn' },
  stale: { label: 'stale', tone: 'warn' },
  unknown: { label: 'cannot tell', tone: 'neutral' },
};

export function StateChip({ state }: { state: EntryState }) {
  return <Chip tone={STATES[state].tone}>{STATES[state].label}</Chip>;
}

/** A message as structured words, and a pattern as the code that it is. */
function EntryLine({ entry }: { entry: ShownEntry }) {
  if (entry.message !== undefined) return <RowMessage message={entry.message} />;
  const look = entry.patterns ? 'font-mono text-xs' : 'text-muted';
  return <span className={`min-w-0 flex-1 truncate ${look}`}>{textOfShown(entry)}</span>;
}

/** With `quiet`, entries that cannot be judged are not marked, as when that is so for all of them. */
export function EntryRow({ entry, quiet, showsFile }: { entry: ShownEntry; quiet: boolean; showsFile: boolean }) {
  const { count, paths, edit, state, near } = entry;
  return (
    <>
      <span className="min-w-8 shrink-0 text-right text-xs text-muted tabular-nums">
        {count === undefined ? 'any' : `${formatCount(count)}×`}
      </span>
      <EntryLine entry={entry} />
      {paths.length > 1 && <Chip title={paths.join('\n')}>+{countOf(paths.length - 1, 'path')}</Chip>}
      <ChangeChip entry={entry} />
      {edit && <Chip tone="accent">{edit}</Chip>}
      {near && <Chip>{near.kind === 'moved' ? 'file moved?' : 'message changed?'}</Chip>}
      {state && state !== 'covered' && !(quiet && state === 'unknown') && <StateChip state={state} />}
      {showsFile && paths[0] && (
        <span title={paths[0]} className="max-w-[25%] truncate text-xs text-muted max-sm:hidden">
          {basename(paths[0])}
        </span>
      )}
    </>
  );
}
