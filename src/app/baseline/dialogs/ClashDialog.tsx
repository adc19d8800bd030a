import { countOf } from '../../../core/base/numbers.ts';
import { type Allowance, formatAllowance } from '../../../core/baseline/compare/diff.ts';
import type { Clash } from '../../../core/baseline/compare/merge.ts';
import type { Overview } from '../../../engine/baseline/overview.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Segmented } from '../../../ui/fields.tsx';
import { MessageLine } from '../../common/message/MessageText.tsx';
import { edit } from '../edit.ts';

const MOST_SHOWN = 200;

const countText = (count: Allowance): string => (count === 0 ? 'none' : formatAllowance(count));

export function ClashDialog({ clashes, onClose }: { clashes: Overview['clashes']; onClose: () => void }) {
  const hasBase = clashes.every(({ base }) => base !== undefined);
  return (
    <Dialog wide title="Changed on both sides" footer={<Button onClick={onClose}>Done</Button>} onClose={onClose}>
      <p className="text-muted">
        {hasBase
          ? 'Each count is ours + theirs − base. That is right if the two sides fixed different errors, and too low if they fixed the same one.'
          : 'Without git’s base section an addition cannot be told from a removal, so the higher count is kept. Shrinking with a fresh report takes out what is too much.'}
      </p>
      <ul className="divide-y">
        {clashes.slice(0, MOST_SHOWN).map(({ now, ...clash }, index) => (
          <ClashRow key={index} clash={clash} now={now} />
        ))}
      </ul>
      {clashes.length > MOST_SHOWN && (
        <p className="text-muted">and {countOf(clashes.length - MOST_SHOWN, 'more', 'more')}</p>
      )}
    </Dialog>
  );
}

function ClashRow({ clash, now }: { clash: Clash; now: Allowance }) {
  const sides = (['merged', 'ours', 'theirs'] as const).filter((side) => side !== 'merged' || clash.base !== undefined);
  const options = [...new Set(sides.map((side) => clash[side]))].map((count) => ({
    value: String(count),
    label: `${sides.filter((side) => clash[side] === count).join(', ')}: ${countText(count)}`,
  }));
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-1 py-1.5">
      <div className="min-w-56 flex-1 whitespace-nowrap">
        <MessageLine message={clash.message ?? clash.identifier ?? ''} className="block" />
        <p className="truncate text-xs text-muted">
          {clash.path ?? 'Any file'}
          {clash.base !== undefined && ` · base: ${countText(clash.base)}`}
        </p>
      </div>
      <Segmented
        label={`Count for ${clash.message ?? clash.identifier}`}
        value={String(now)}
        options={options}
        onChange={(value) => edit({ kind: 'settle', clash, count: value === 'null' ? null : Number(value) })}
      />
    </li>
  );
}
