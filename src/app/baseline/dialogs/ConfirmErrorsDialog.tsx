import { countOf, formatCount } from '../../../core/base/numbers.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { useConfirmation } from '../add-errors.ts';

const MOST_SHOWN = 200;

/** Shows errors that were pieced together from a table, before they are baselined. */
export function ConfirmErrorsDialog() {
  const confirmation = useConfirmation();
  if (!confirmation) return null;
  const { groups, others, arePathsChecked, answer } = confirmation;
  const total = groups.reduce((sum, { count }) => sum + count, others);
  const footer = (
    <>
      <Button onClick={() => answer(undefined)}>Cancel</Button>
      {others > 0 && <Button onClick={() => answer('skip')}>Add only the other {formatCount(others)}</Button>}
      <Button look="primary" onClick={() => answer('add')}>
        Add {countOf(total, 'error')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Check ${countOf(groups.length, 'message')} first`}
      footer={footer}
      onClose={() => answer(undefined)}
    >
      <p>
        {arePathsChecked
          ? 'These are pieced together from the lines of PHPStan’s table, so their spaces may be wrong.'
          : 'PHPStan’s table shortens paths and breaks long messages. Open the project’s folder to have the paths checked.'}{' '}
        An entry hides its error only if it is exact.
      </p>
      <ul tabIndex={0} aria-label="Errors to check" className="max-h-[45vh] divide-y overflow-auto rounded-md border">
        {groups.slice(0, MOST_SHOWN).map(({ path, message }, index) => (
          <li key={index} className="px-3 py-2 wrap-anywhere">
            <p className="text-xs text-muted">{path}</p>
            <p className="font-mono text-xs whitespace-pre-wrap">{message}</p>
          </li>
        ))}
        {groups.length > MOST_SHOWN && (
          <li className="px-3 py-2 text-muted">and {formatCount(groups.length - MOST_SHOWN)} more</li>
        )}
      </ul>
    </Dialog>
  );
}
