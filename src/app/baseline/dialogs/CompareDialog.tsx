import { useState } from 'react';
import { formatCount } from '../../../core/base/numbers.ts';
import { type EntryChange, formatAllowance } from '../../../core/baseline/compare/diff.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Select } from '../../../ui/fields.tsx';
import { VirtualList } from '../../../ui/VirtualList.tsx';
import { MessageLine } from '../../common/message/MessageText.tsx';
import { useAnswer, useRowWindow } from '../../session/state/answers.ts';
import { useTrend } from '../Trend.tsx';

/** Two saved baselines, entry by entry. */
export function CompareDialog({ onClose }: { onClose: () => void }) {
  const options = useTrend().map(({ key, label }) => ({ value: key, label }));
  const [chosen, choose] = useState<{ older?: string; newer?: string }>({});
  const { older = options.at(-2)?.value ?? '', newer = options.at(-1)?.value ?? '' } = chosen;
  const [window, onRangeChange] = useRowWindow();
  const [active, setActive] = useState(-1);
  const { data } = useAnswer('baseline.comparison', { older, newer, ...window }, { enabled: options.length > 0 });
  return (
    <Dialog wide title="Compare baselines" onClose={onClose}>
      <div className="flex flex-wrap items-center gap-2">
        <Select label="Older" value={older} options={options} onChange={(key) => choose({ ...chosen, older: key })} />
        to
        <Select label="Newer" value={newer} options={options} onChange={(key) => choose({ ...chosen, newer: key })} />
        {data && (
          <p className="ml-auto text-muted">
            {formatCount(data.added)} added, {formatCount(data.removed)} removed, {formatCount(data.recounted)}{' '}
            recounted
          </p>
        )}
      </div>
      <div className="flex h-[55vh] flex-col overflow-hidden rounded-md border">
        {data?.size === 0 && <p className="p-6 text-center text-muted">Both have the same entries and counts.</p>}
        <VirtualList
          label="Differences"
          count={data?.size ?? 0}
          rowHeight={42}
          active={active}
          resetKey={`${older}/${newer}`}
          onActivate={setActive}
          onRangeChange={onRangeChange}
          renderRow={(index) => {
            const change = data?.rows[index - data.start];
            return change && <ChangeRow {...change} />;
          }}
        />
      </div>
    </Dialog>
  );
}

function ChangeRow({ message, identifier, path, before, after }: EntryChange) {
  const grew = (after ?? Infinity) > (before ?? Infinity);
  const [from, to] = [before, after].map(formatAllowance);
  return (
    <>
      <span className="w-24 shrink-0">
        <Chip tone={grew ? 'danger' : 'ok'}>
          {before === 0 ? `added ${to}` : after === 0 ? `removed ${from}` : `${from} → ${to}`}
        </Chip>
      </span>
      <span className="min-w-0 flex-1" title={message ?? undefined}>
        <MessageLine message={message ?? 'Any message'} className="block" />
        <span className="block truncate text-xs text-muted">
          {[path ?? 'Any file', identifier].filter(Boolean).join(' · ')}
        </span>
      </span>
    </>
  );
}
