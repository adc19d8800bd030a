import { countOf } from '../../core/base/numbers.ts';
import { linkTo, type Tab } from '../../core/share/view-state.ts';
import { useViewState } from '../session/state/view.ts';
import { inputNames, useWorkspace } from '../session/state/workspace.ts';
import { LinkField } from './LinkField.tsx';

export function ViewLink({ tab, base }: { tab: Tab; base: string }) {
  const needs = inputNames(useWorkspace());
  const fields = Object.entries(useViewState((view) => view.fields)).filter(([name]) => name.startsWith(`${tab}.`));
  const link = linkTo(base, { view: { tab, fields: Object.fromEntries(fields) }, needs });
  return (
    <>
      <section aria-label="What is shared" className="rounded-lg border bg-panel px-3 py-2">
        <h3 className="flex justify-between font-medium">
          What is shared
          <span className="font-normal text-muted tabular-nums">{link && countOf(link.length, 'character')}</span>
        </h3>
        <p>Only the tab, the filter, the selection and these names. Whoever opens the link needs:</p>
        <ul className="my-1 list-disc pl-4 font-mono text-xs leading-5 wrap-anywhere">
          {needs.map((name) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
      </section>
      <LinkField link={link} placeholder="" isMain />
    </>
  );
}
