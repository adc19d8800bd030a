import { CircleAlert, Equal } from 'lucide-react';
import { countOf } from '../../../core/base/numbers.ts';
import type { EnvironmentRow } from '../../../core/config-view/environments.ts';
import type { Value } from '../../../core/config/shown-value.ts';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { Placeholder, Spinner } from '../../../ui/Placeholder.tsx';
import { tint } from '../../../ui/tones.ts';
import { ask, useAnswer, useRowWindow } from '../../session/state/answers.ts';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import { NoMatches } from '../NoMatches.tsx';
import { NO_ENVIRONMENT } from '../overview.ts';
import { PagedList } from '../PagedList.tsx';
import { ValueText } from '../ValueText.tsx';
import { Cell, Matrix, NameCell } from './Matrix.tsx';

const LONGEST_SHARED_START = 12;

/** A narrow cell would show only the part in which long values agree. */
function withoutSharedStart(value: Value, cells: EnvironmentRow['cells']): Value {
  const texts = cells.flatMap((cell) => cell?.value.text ?? []);
  if (texts.every((text) => text === value.text)) return value;
  let shared = 0;
  while (texts.every((text) => text[shared] === value.text[shared])) shared++;
  const from = value.text.slice(0, shared).search(/\W?\w*\W?$/);
  return shared > LONGEST_SHARED_START && from > 1 ? { ...value, text: `…${value.text.slice(from)}` } : value;
}

export function EnvironmentMatrix({ request, fields }: ListParams) {
  const [window, follow] = useRowWindow();
  const page = useAnswer('config.environments', { request, fields, window }).data;
  if (!page) return <Spinner label="Resolving every environment" />;
  if (page.count === 0 && fields.q !== '') return <NoMatches noun="key" />;
  if (page.count === 0) return <Placeholder icon={Equal} title="No key differs between the environments" />;

  const names = page.columns.map(({ env }) => env ?? NO_ENVIRONMENT);
  const heads = page.columns.map(({ errors }, column) => (
    <>
      <span className="truncate text-ink" title={names[column]}>
        {names[column]}
      </span>
      {errors > 0 && (
        <CircleAlert size={12} role="img" aria-hidden={false} className="shrink-0 text-danger">
          <title>{`${countOf(errors, 'error')} in this environment`}</title>
        </CircleAlert>
      )}
    </>
  ));
  return (
    <Matrix corner="Key" heads={heads}>
      <PagedList
        label="Keys by environment"
        page={page}
        fetchPage={(other) => ask('config.environments', { request, fields, window: other })}
        onRangeChange={follow}
        resetKey={fields.q}
        selected={fields.key}
        onSelect={(key) => configView.set({ ...NO_SELECTION, key })}
        renderRow={({ key, cells }) => (
          <>
            <NameCell>
              {/* The end of a long path says most, so it is the beginning that is cut. */}
              <code dir="rtl" title={key} className="truncate">
                <bdi>{key.replace(/^parameters\./, '').replaceAll('"', '')}</bdi>
              </code>
            </NameCell>
            {cells.map((cell, column) =>
              cell ? (
                <Cell
                  key={column}
                  column={names[column]}
                  title={`${cell.value.text} (${cell.file})`}
                  className={cell.variant > 0 ? 'tinted *:text-inherit' : undefined}
                  style={tint(cell.variant + 1)}
                >
                  <ValueText value={withoutSharedStart(cell.value, cells)} />
                  {cell.variant > 0 && <span className="sr-only">differs</span>}
                </Cell>
              ) : (
                <Cell key={column} column={names[column]} className="bg-danger-soft text-xs text-danger">
                  missing
                </Cell>
              ),
            )}
          </>
        )}
      />
    </Matrix>
  );
}
