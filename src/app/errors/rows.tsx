import clsx from 'clsx';
import { basename } from '../../core/files/paths.ts';
import type { Grouping } from '../../core/filter/order.ts';
import type { RowState } from '../../core/reports/list/error-list.ts';
import type { ListedError, OutlineItem } from '../../core/reports/list/outline.ts';
import { Chip } from '../../ui/Chip.tsx';
import type { Tone } from '../../ui/tones.ts';
import { GroupHeading } from '../common/list/GroupHeading.tsx';
import { RowMessage } from '../common/list/RowMessage.tsx';

const STATE_TONES: Record<RowState, Tone> = { new: 'danger', fixed: 'ok', baselined: 'neutral' };

export function StateChip({ state }: { state: RowState | null }) {
  return state && <Chip tone={STATE_TONES[state]}>{state}</Chip>;
}

export function GroupRow({ group, grouping }: { group: Extract<OutlineItem, { kind: 'group' }>; grouping: Grouping }) {
  const { name, count, isOpen, isGeneral } = group;
  return (
    <>
      <span
        aria-hidden
        className={clsx(
          'mr-0.5 size-1.5 shrink-0 border-r border-b border-muted',
          isOpen ? '-mt-0.5 rotate-45' : '-rotate-45',
        )}
      />
      <GroupHeading name={name} noFile={isGeneral ? 'General errors' : 'No file'} grouping={grouping} errors={count} />
    </>
  );
}

export function ErrorRow({ error, grouping }: { error: ListedError; grouping: Grouping }) {
  const { path, line, message, context, state, warning } = error;
  const byFile = grouping === 'file';
  const place = byFile
    ? context && `in ${basename(context)}`
    : path && basename(path) + (line === null ? '' : `:${line}`);
  return (
    <>
      <span className={clsx('shrink-0 text-right text-xs text-muted tabular-nums', byFile ? 'min-w-8' : 'w-2')}>
        {byFile && line}
      </span>
      <RowMessage message={message} />
      {warning && <Chip tone="warn">warning</Chip>}
      <StateChip state={state} />
      {place && <span className="max-w-[25%] truncate text-xs text-muted max-sm:hidden">{place}</span>}
    </>
  );
}
