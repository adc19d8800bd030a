import { memo, useState } from 'react';
import type { ListParams } from '../../engine/errors/lists.ts';
import { FilterBox } from '../../ui/FilterBox.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { useAnswer } from '../session/state/answers.ts';
import { errorsView, setFilter } from '../session/views/errors-view.ts';

const SETTLE_MS = 50;

export const ErrorFilter = memo(function ErrorFilter({ list, problem }: { list: ListParams; problem: string | null }) {
  const filter = errorsView.useFields().q;
  const [isFocused, setFocused] = useState(false);
  const settled = useSettled(filter, SETTLE_MS) ?? filter;
  const { data } = useAnswer('errors.completions', { ...list, filter: settled }, { enabled: isFocused, quiet: true });
  // While they are on their way, the last ones stay in sight if they are for the same term.
  const suggestions = data?.filter(({ text }) => text.startsWith(filter.replace(/"?[^\s:]*$/, '')));
  const isBeingTyped = isFocused && Boolean(suggestions?.length) && !filter.endsWith(' ');
  return (
    <div className="contents" onFocus={() => setFocused(true)} onBlur={() => setFocused(false)}>
      <FilterBox
        value={filter}
        onChange={setFilter}
        placeholder="Filter, such as id:argument.type path:src/* -mixed"
        suggestions={suggestions}
        problem={isBeingTyped ? null : problem}
      />
    </div>
  );
});
