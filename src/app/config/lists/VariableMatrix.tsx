import clsx from 'clsx';
import { Check } from 'lucide-react';
import { VARIABLE_FLAGS } from '../../../core/config-view/variable-matrix.ts';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { Segmented } from '../../../ui/fields.tsx';
import { Spinner } from '../../../ui/Placeholder.tsx';
import { ask, useAnswer, useRowWindow } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import { LayerChip } from '../LayerChip.tsx';
import { NoMatches } from '../NoMatches.tsx';
import { PagedList } from '../PagedList.tsx';
import { Cell, Matrix, NameCell } from './Matrix.tsx';
import { FLAGS } from './variable-flags.ts';

export function VariableMatrix({ request, fields }: ListParams) {
  const [window, follow] = useRowWindow();
  const page = useAnswer('config.variables', { request, fields, window }).data;
  useCommands(
    VARIABLE_FLAGS.map((flag) => ({
      label: `List the variables: ${FLAGS[flag].choice.toLowerCase()}`,
      run: () => configView.set({ flag }),
    })).concat({ label: 'List all variables', run: () => configView.set({ flag: '' }) }),
  );
  if (!page) return <Spinner label="Reading the variables" />;

  const { columns } = page;
  const choices = page.flags
    .filter(({ flag, count }) => count > 0 || flag === fields.flag)
    .map(({ flag, count }) => ({ value: flag, label: `${FLAGS[flag].choice} ${count}` }));
  const heads = columns.map(({ id, isRead, note }) =>
    isRead ? (
      <LayerChip key={id} file={id} className="-ml-1.5" />
    ) : (
      <span key={id} className="truncate font-normal italic" title={`${id}: ${note ?? 'not read'}`}>
        {id}
        <span className="sr-only"> (not read)</span>
      </span>
    ),
  );
  return (
    <>
      <div className="border-b px-3 py-1.5">
        <Segmented<string>
          label="Variables to show"
          value={fields.flag}
          options={[{ value: '', label: 'All' }, ...choices]}
          onChange={(flag) => configView.set({ flag })}
          className="text-xs"
        />
      </div>
      {page.count === 0 ? (
        <NoMatches noun="variable" otherwise="None is of the kind chosen above." />
      ) : (
        <Matrix corner="Variable" heads={heads}>
          <PagedList
            label="Variables by file"
            page={page}
            fetchPage={(other) => ask('config.variables', { request, fields, window: other })}
            onRangeChange={follow}
            resetKey={`${fields.q}\n${fields.flag}`}
            selected={fields.variable}
            onSelect={(variable) => configView.set({ ...NO_SELECTION, variable })}
            renderRow={({ name, flags: [flag], cells }) => (
              <>
                <NameCell>
                  <code className="truncate" title={name}>
                    {name}
                  </code>
                  {flag && <Chip tone={FLAGS[flag].tone}>{FLAGS[flag].chip}</Chip>}
                </NameCell>
                {cells.map((cell, column) => (
                  <Cell
                    key={column}
                    column={cell ? columns[column]?.id : undefined}
                    title={cell?.value ?? undefined}
                    className={cell?.wins ? 'bg-ok-soft text-ok' : 'text-muted'}
                  >
                    {cell?.wins && (
                      <Check size={11} role="img" aria-label="wins" aria-hidden={false} className="shrink-0" />
                    )}
                    {cell && (
                      <code className={clsx('truncate', !cell.wins && columns[column]?.isRead && 'line-through')}>
                        {cell.value === '' ? "''" : (cell.value ?? '?')}
                      </code>
                    )}
                  </Cell>
                ))}
              </>
            )}
          />
        </Matrix>
      )}
    </>
  );
}
