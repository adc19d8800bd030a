import { useWorkspace } from '../state/workspace.ts';

const LIST = new Intl.ListFormat('en');
const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeStyle: 'short' });

/** Says what a shared view holds and when it was made. The first links carry neither. */
export function SharedSummary() {
  const { extents = [], madeAt } = useWorkspace(({ shared }) => shared) ?? {};
  return (
    <>
      This is a shared view
      {extents.length > 0 && (
        <>
          {' '}
          of <b>{LIST.format(extents)}</b>
        </>
      )}
      {madeAt && (
        <>
          , made on <time dateTime={madeAt}>{WHEN.format(new Date(madeAt))}</time>
        </>
      )}
      .
    </>
  );
}
