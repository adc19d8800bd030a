import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { Placeholder, Spinner } from '../../../ui/Placeholder.tsx';
import { ask, useAnswer, useRowWindow } from '../../session/state/answers.ts';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import { LayerChip } from '../LayerChip.tsx';
import { NoMatches } from '../NoMatches.tsx';
import { PagedList } from '../PagedList.tsx';

export const SEVERITIES = {
  error: { Icon: CircleAlert, colour: 'text-danger', tone: 'danger' },
  warning: { Icon: TriangleAlert, colour: 'text-warn', tone: 'warn' },
  note: { Icon: Info, colour: 'text-muted', tone: 'neutral' },
} as const;

export function ProblemList({ request, fields }: ListParams) {
  const [window, follow] = useRowWindow();
  const page = useAnswer('config.problems', { request, fields, window }).data;
  if (!page) return <Spinner label="Checking" />;
  if (page.total === 0) return <Placeholder icon={CircleCheck} title="No problem was found" />;
  if (page.count === 0) return <NoMatches noun="problem" />;
  return (
    <PagedList
      label="Problems"
      rowHeight={52}
      page={page}
      fetchPage={(other) => ask('config.problems', { request, fields, window: other })}
      onRangeChange={follow}
      resetKey={fields.q}
      selected={fields.problem}
      onSelect={(problem) => configView.set({ ...NO_SELECTION, problem })}
      rowProps={() => ({ className: 'border-b' })}
      renderRow={({ severity, message, file, line }) => {
        const { Icon, colour } = SEVERITIES[severity];
        return (
          <>
            <Icon size={15} role="img" aria-label={severity} aria-hidden={false} className={`shrink-0 ${colour}`} />
            <span className="line-clamp-2 min-w-0 flex-1 wrap-anywhere whitespace-normal">{message}</span>
            {file !== null && <LayerChip file={file} line={line} className="max-w-[38%]!" />}
          </>
        );
      }}
    />
  );
}
