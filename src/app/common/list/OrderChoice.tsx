import { type Grouping, GROUPINGS, readOrder, type Sorting, SORTINGS } from '../../../core/filter/order.ts';
import { Select } from '../../../ui/fields.tsx';
import { useCommands } from '../../session/state/commands.ts';

const GROUPING_WORDS: Record<Grouping, string> = {
  kind: 'kind',
  file: 'file',
  folder: 'folder',
  identifier: 'identifier',
  shape: 'message',
};
const SORTING_LABELS: Record<Sorting, string> = { name: 'A to Z', count: 'Most errors first' };

const GROUP_OPTIONS = GROUPINGS.map((value) => ({ value, label: `By ${GROUPING_WORDS[value]}` }));
const SORT_OPTIONS = SORTINGS.map((value) => ({ value, label: SORTING_LABELS[value] }));

interface OrderFields {
  group: string;
  sort: string;
}

interface OrderChoiceProps {
  /** The view whose URL fields hold the choice. */
  view: { useFields: () => OrderFields; set: (patch: Partial<OrderFields>) => void };
}

/** Chooses how a list is grouped and sorted. */
export function OrderChoice({ view }: OrderChoiceProps) {
  const { grouping, sorting } = readOrder(view.useFields());
  useCommands([
    ...GROUPINGS.map((group) => ({ label: `Group by ${GROUPING_WORDS[group]}`, run: () => view.set({ group }) })),
    ...SORTINGS.map((sort) => ({ label: `Sort by ${sort}`, run: () => view.set({ sort }) })),
  ]);
  return (
    <>
      <Select
        className="field-sizing-content"
        label="Group"
        value={grouping}
        options={GROUP_OPTIONS}
        onChange={(group) => view.set({ group })}
      />
      <Select
        className="field-sizing-content"
        label="Sort"
        value={sorting}
        options={SORT_OPTIONS}
        onChange={(sort) => view.set({ sort })}
      />
    </>
  );
}
