import { useState } from 'react';
import { labelOf, subjectOf } from '../../../core/config/typed/model.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { VirtualList } from '../../../ui/VirtualList.tsx';
import { configView, NO_SELECTION } from '../../session/views/config-view.ts';
import { Cell, Matrix, NameCell } from '../lists/Matrix.tsx';
import { NO_ENVIRONMENT } from '../overview.ts';
import { OutcomeValue } from './Outcomes.tsx';
import { StatusIcon } from './StatusIcon.tsx';

const BACKGROUNDS = { pass: undefined, fail: 'bg-danger-soft *:text-danger', unknown: 'bg-warn-soft' };

/** Every expectation by environment. Selecting one shows its key in the Detail pane. */
export function ExpectationMatrix({ report: { environments, rows } }: { report: AnswerOf<'expectations.report'> }) {
  const { key, variable, q } = configView.useFields();
  const [lastActive, setLastActive] = useState(-1);
  const isSelected = (row?: (typeof rows)[number]) =>
    row !== undefined && subjectOf(row.expectation) === (variable || key);
  const names = environments.map((env) => env ?? NO_ENVIRONMENT);

  function select(index: number): void {
    const { expectation } = rows[index]!;
    setLastActive(index);
    configView.set({
      ...NO_SELECTION,
      [expectation.variable === undefined ? 'key' : 'variable']: subjectOf(expectation),
    });
  }

  function renderRow(index: number) {
    const { expectation, outcomes } = rows[index]!;
    return (
      <>
        <NameCell>
          <code dir="rtl" title={subjectOf(expectation)} className="truncate">
            <bdi>{subjectOf(expectation)}</bdi>
          </code>
          <Chip title={labelOf(expectation)} className="ml-auto max-w-[40%]!">
            {labelOf(expectation)}
          </Chip>
        </NameCell>
        {outcomes.map((outcome, column) => (
          <Cell
            key={column}
            column={names[column]}
            title={outcome.message ?? undefined}
            className={BACKGROUNDS[outcome.status]}
          >
            <StatusIcon status={outcome.status} />
            <OutcomeValue outcome={outcome} />
          </Cell>
        ))}
      </>
    );
  }

  const heads = names.map((name) => (
    <span key={name} title={name} className="truncate text-ink">
      {name}
    </span>
  ));
  return (
    <Matrix corner="Key" heads={heads}>
      <VirtualList
        label="Expectations by environment"
        count={rows.length}
        active={isSelected(rows[lastActive]) ? lastActive : rows.findIndex(isSelected)}
        onActivate={select}
        resetKey={q}
        renderRow={renderRow}
      />
    </Matrix>
  );
}
