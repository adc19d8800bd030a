import clsx from 'clsx';
import { ChevronRight, Layers2 } from 'lucide-react';
import { shownOf } from '../../../core/base/numbers.ts';
import type { KeyRow } from '../../../core/config-view/rows.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { LayerChip } from '../LayerChip.tsx';
import { ValueText } from '../ValueText.tsx';

export const CHANGE_TONES = { added: 'ok', changed: 'warn', removed: 'danger' } as const;
export const CHANGE_GROUNDS = { added: 'bg-ok-soft', changed: 'bg-warn-soft', removed: 'bg-danger-soft' };

const MOST_CHIPS = 2;
const DEEPEST_INDENT = 12;

export function KeyRowContent({ row, onToggle }: { row: KeyRow; onToggle: () => void }) {
  const { name, isItem, depth, isOpen, value, size, shownSize, origins, variableFile, overrides, lost, change } = row;
  const struck = change?.kind === 'changed' ? change.before : lost;
  return (
    <>
      <span className="-mr-1.5 -ml-1 flex h-full shrink-0" aria-hidden>
        {Array.from({ length: Math.min(depth, DEEPEST_INDENT) }, (_, level) => (
          <span key={level} className="ml-2 w-1.5 border-l" />
        ))}
        <span
          onClick={onToggle}
          onDoubleClick={(event) => event.stopPropagation()}
          className={clsx('flex w-4 items-center justify-center text-muted', isOpen !== null && 'cursor-pointer')}
        >
          {isOpen !== null && <ChevronRight size={13} className={clsx(isOpen && 'rotate-90')} />}
        </span>
      </span>
      <code className={clsx('max-w-[55%] shrink-0 truncate', isItem ? 'text-muted' : size !== null && 'font-semibold')}>
        {name}
      </code>
      <span className="flex min-w-0 flex-1 items-baseline gap-2 overflow-hidden">
        {size !== null && (isOpen || (size > 3 && !isItem)) && (
          <span className="shrink-0 text-xs text-muted">
            {shownOf(isOpen === null ? size : shownSize, size, 'entry', 'entries')}
          </span>
        )}
        {struck && <ValueText value={struck} lost className="max-w-1/2 shrink-0" />}
        {!isOpen && <ValueText value={value} lost={change?.kind === 'removed'} />}
      </span>
      {change && <Chip tone={CHANGE_TONES[change.kind]}>{change.kind}</Chip>}
      {!change && row.hidesChange && <Chip tone="warn">changed inside</Chip>}
      {overrides && (
        <Layers2
          size={12}
          role="img"
          aria-label="overrides a value"
          aria-hidden={false}
          className="shrink-0 text-muted"
        >
          <title>Overrides a value</title>
        </Layers2>
      )}
      {row.wouldChange && !isOpen && (
        <Chip
          tone="warn"
          title={`Inside the service ${row.wouldChange.service}, ${row.wouldChange.file} changes this value`}
          className="@max-md:hidden"
        >
          ≠ {row.wouldChange.file}
        </Chip>
      )}
      {variableFile && !isOpen && <LayerChip file={variableFile} className="@max-md:hidden" />}
      {origins.slice(0, MOST_CHIPS).map((origin, nth) => (
        <LayerChip key={origin.file} {...origin} className={clsx('max-w-[38%]!', nth > 0 && '@max-md:hidden')} />
      ))}
      {origins.length > MOST_CHIPS && <Chip>+{origins.length - MOST_CHIPS}</Chip>}

      {!isOpen && <span className="min-w-8 shrink-0 text-right text-xs text-muted @max-md:sr-only">{value.type}</span>}
    </>
  );
}
