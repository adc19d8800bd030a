import { useState } from 'react';
import type { Overview } from '../../engine/baseline/overview.ts';
import type { BaselineState } from '../../engine/baseline/state.ts';
import { Select } from '../../ui/fields.tsx';
import { DiffEditor } from '../common/editor/Editor.tsx';
import { useAnswer } from '../session/state/answers.ts';

const EXTENTS = {
  whole: null,
  changes: 'The file is large, so only the changed parts are shown.',
  start: 'The change is large, so only its start is shown. The patch has all of it.',
};

export function PendingDiff({
  overview: { changes },
  state,
  className,
}: {
  overview: Overview;
  state: BaselineState;
  className: string;
}) {
  const [chosen, choose] = useState('');
  const path = (changes.find((change) => change.path === chosen) ?? changes[0])?.path ?? '';
  const { data } = useAnswer('baseline.pendingDiff', { state, path });
  const options = changes.map((change) => ({ value: change.path, label: `${change.path} (${change.status})` }));
  return (
    <div className="flex flex-col gap-1.5">
      {changes.length > 1 ? (
        <Select label="Changed file" value={path} options={options} onChange={choose} className="self-start" />
      ) : (
        <p className="text-xs text-muted wrap-anywhere">{options[0]?.label}</p>
      )}
      {data ? (
        <DiffEditor
          path={data.path}
          before={data.before}
          after={data.after}
          lineNumbers={'lineNumbers' in data ? data.lineNumbers : undefined}
          className={className}
        />
      ) : (
        <div className={className} />
      )}
      {data && EXTENTS[data.extent] && <p className="text-xs text-muted">{EXTENTS[data.extent]}</p>}
    </div>
  );
}
