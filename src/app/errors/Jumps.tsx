import { useMemo, useRef } from 'react';
import { useCommands } from '../session/state/commands.ts';

const FIX = { label: 'Go to the fix', keys: 'f', word: 'Fix', heading: 'How to fix it' };
const SOURCE = { label: 'Go to the source', keys: 's', word: 'Source', heading: 'Source' };

/** Short cuts to the sections of the detail pane that a tall diff may push out of sight. */
export function Jumps({ hasSource }: { hasSource: boolean }) {
  const ref = useRef<HTMLDivElement>(null);
  const jumps = useMemo(
    () =>
      (hasSource ? [FIX, SOURCE] : [FIX]).map((jump) => ({ ...jump, run: () => scrollTo(jump.heading, ref.current!) })),
    [hasSource],
  );
  useCommands(jumps);
  return (
    <div ref={ref} className="ml-auto flex gap-2 text-xs">
      {jumps.map(({ label, keys, word, run }) => (
        <button
          key={word}
          type="button"
          aria-label={label}
          title={`${label} (${keys})`}
          onClick={run}
          className="h-6 text-muted hover:text-accent"
        >
          {word} ↓
        </button>
      ))}
    </div>
  );
}

function scrollTo(heading: string, inPane: Element): void {
  const headings = [...inPane.closest('section')!.querySelectorAll('h2')];
  const section = headings.find(({ textContent }) => textContent === heading)?.closest('section');
  section?.scrollIntoView({ block: 'nearest' });
}
