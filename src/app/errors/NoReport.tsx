import { FileSearch, ListChecks } from 'lucide-react';
import { countOf, formatCount } from '../../core/base/numbers.ts';
import { Button } from '../../ui/Button.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { CommandLine, REPORT_COMMAND } from '../common/CommandLine.tsx';
import { HiddenErrorsHelp } from '../live/HiddenErrorsHelp.tsx';
import { useBaselineState } from '../session/edits/baseline-edits.ts';
import { useAnswer } from '../session/state/answers.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { baselineView } from '../session/views/baseline-view.ts';
import { ChooseButton } from '../session/workspace/OpenInputs.tsx';

export function NoReport() {
  return (
    <Placeholder icon={FileSearch} title="No report is loaded">
      <BaselinedErrors />
      <p>Paste or drop the output of PHPStan, PHP_CodeSniffer or Psalm, in any format. JSON keeps the most:</p>
      <CommandLine command={REPORT_COMMAND} />
      <HiddenErrorsHelp />
      <ChooseButton what="files" />
    </Placeholder>
  );
}

/** How many errors the entries that pass a filter stand for. A rule without a count adds none. */
function useBaselinedCount(filter: string): number {
  const enabled = useWorkspace(({ root, shared }) => root !== null || shared !== null);
  const order = { grouping: 'file', sorting: 'name' } as const;
  const params = { state: useBaselineState(), filter, order, start: 0, end: 0, selected: '' };
  return useAnswer('baseline.rows', params, { enabled, quiet: true }).data?.errors ?? 0;
}

/** Points to the errors that the baseline lists, which need no report. */
function BaselinedErrors() {
  const errors = useBaselinedCount('');
  const bugs = useBaselinedCount('is:bug');
  if (errors === 0) return null;
  return (
    <div className="mb-2 flex w-full flex-col items-center gap-2 border-b pb-5">
      <p>
        The baseline lists {countOf(errors, 'error')} that you can look at now.
        {bugs > 0 && ` ${formatCount(bugs)} of them ${bugs === 1 ? 'is likely a bug' : 'are likely bugs'}.`}
      </p>
      <Button look="primary" icon={ListChecks} onClick={() => baselineView.show({ q: '', entry: '', pane: '' })}>
        Show the baselined errors
      </Button>
    </div>
  );
}
