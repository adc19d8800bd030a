import { FileSearch, ListChecks, SearchX } from 'lucide-react';
import { ENTRY_STATES } from '../../core/baseline/match/status.ts';
import { parseTerms } from '../../core/filter/terms.ts';
import { Button } from '../../ui/Button.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { CommandLine, REPORT_COMMAND } from '../common/CommandLine.tsx';
import { setFilter } from '../session/views/baseline-view.ts';
import type { Page } from './EntryList.tsx';

/** Only a report can put an entry in one of these states. */
const REPORTED_STATES = new Set<string>([...ENTRY_STATES, 'near']);

/** Says why the list is empty. */
export function NoEntries({
  page,
  lacksReport,
  listsChanges,
}: {
  page: Page;
  lacksReport: boolean;
  listsChanges: boolean;
}) {
  if (page.total === 0 && listsChanges) return <Placeholder icon={ListChecks} title="No entry came or went" />;
  if (page.total === 0) {
    return (
      <Placeholder icon={ListChecks} title="No entries">
        Nothing is ignored. To baseline errors, select them in Errors.
      </Placeholder>
    );
  }
  const showAll = (
    <Button onClick={() => setFilter('')} className="text-ink">
      Show all entries
    </Button>
  );
  const state = parseTerms(page.filter).find(
    ({ key, value, negated }) => key === 'is' && !negated && REPORTED_STATES.has(value.toLowerCase()),
  );
  if (state && lacksReport) {
    return (
      <Placeholder icon={FileSearch} title={`is:${state.value} needs a report`}>
        <p>Only a run of PHPStan shows which entries are still needed. Drop or paste its report:</p>
        <CommandLine command={REPORT_COMMAND} />
        {showAll}
      </Placeholder>
    );
  }
  return (
    <Placeholder icon={SearchX} title="No entry fits">
      <p>{page.problem === null ? 'The filter hides every entry.' : 'A term of the filter cannot be used here.'}</p>
      {showAll}
    </Placeholder>
  );
}
