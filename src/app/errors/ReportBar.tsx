import type { ListParams } from '../../engine/errors/lists.ts';
import { Callout } from '../../ui/Callout.tsx';
import { HiddenSwitch } from '../live/HiddenSwitch.tsx';
import type { Page } from '../session/views/errors-view.ts';
import { Comparison } from './Comparison.tsx';
import { ReportChoices } from './ReportChoices.tsx';

/** Says which reports the list is made of, and what to know about them. */
export function ReportBar({ page, list }: { page: Page; list: ListParams }) {
  const { sources, notes, loaded, isComparison } = page;
  const prefix = (source: string): string => (sources.length > 1 ? `${source}: ` : '');
  const remarks = notes.filter(({ severity }) => severity === 'note').map(({ source, text }) => prefix(source) + text);
  const { name, formatLabel } = sources[0]!;
  const about = sources.length > 1 || page.hidden ? [] : [`${loaded.length > 1 ? '' : `${name}: `}${formatLabel}.`];
  return (
    <section aria-label="Reports" className="flex shrink-0 flex-col gap-1.5 border-b px-3 py-1.5 empty:hidden">
      {loaded.length > 1 && <ReportChoices loaded={loaded} choice={list} />}
      {page.hidden && <HiddenSwitch count={page.hidden.count} />}
      {isComparison && <Comparison list={list} earlier={sources[1]!.name} />}
      {about.length + remarks.length > 0 && (
        <p className="text-xs text-muted wrap-anywhere">{[...about, ...remarks].join(' ')}</p>
      )}
      {notes
        .filter(({ severity }) => severity === 'warning')
        .map(({ source, text }) => (
          <Callout key={source} tone="warn">
            {prefix(source) + text}
          </Callout>
        ))}
    </section>
  );
}
