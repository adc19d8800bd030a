import { countOf } from '../../core/base/numbers.ts';
import { replaceTerms } from '../../core/filter/terms.ts';
import { Checkbox } from '../../ui/fields.tsx';
import { useCommands } from '../session/state/commands.ts';
import { errorsView, listsHidden } from '../session/views/errors-view.ts';

function listHidden(isListed: boolean): void {
  const { q } = errorsView.get();
  if (isListed) errorsView.set({ hidden: '1' });
  else
    errorsView.set({ hidden: '', q: replaceTerms(q, ({ key, value }) => key === 'is' && value === 'baselined', null) });
}

/** Adds the errors that the entries hide to a watched project's list. */
export function HiddenSwitch({ count }: { count: number }) {
  const isListed = listsHidden(errorsView.useFields());
  useCommands([{ label: `${isListed ? 'Leave out' : 'Show'} the hidden errors`, run: () => listHidden(!isListed) }]);
  if (count === 0) return <p className="text-xs leading-6 text-muted">The baseline and ignoreErrors hide no error.</p>;
  return (
    <Checkbox checked={isListed} onChange={listHidden}>
      Show the {countOf(count, 'error')} that the baseline and ignoreErrors hide
    </Checkbox>
  );
}
