import { formatCount } from '../../core/base/numbers.ts';
import { parseTerms, toggleTerm } from '../../core/filter/terms.ts';
import type { ListParams } from '../../engine/errors/lists.ts';
import { Segmented } from '../../ui/fields.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { CHANGES, errorsView, setFilter, withoutComparison } from '../session/views/errors-view.ts';

/** How the run differs from an earlier one. Each choice is a filter. */
export function Comparison({ list, earlier }: { list: ListParams; earlier: string }) {
  const filter = errorsView.useFields().q;
  const rest = withoutComparison(filter);
  const counts = useAnswer('errors.states', { ...list, filter: rest }).data;
  const terms = parseTerms(filter).filter(({ key, negated }) => key === 'is' && !negated);
  const picked = CHANGES.find((change) => terms.some(({ value }) => value === change));
  const options = CHANGES.map((value) => ({
    value,
    label: counts ? `${formatCount(counts.find(({ id }) => id === value)?.count ?? 0)} ${value}` : value,
  }));
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <span className="text-muted wrap-anywhere">Since {earlier}</span>
      <Segmented
        label="Changes"
        value={picked ?? 'all'}
        options={[{ value: 'all', label: 'All' }, ...options]}
        onChange={(value) => setFilter(value === 'all' ? rest : toggleTerm(rest, 'is', value))}
      />
    </div>
  );
}
