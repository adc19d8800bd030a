import { GitBranch } from 'lucide-react';
import { countOf } from '../../../core/base/numbers.ts';
import { parseTerms, toggleTerm } from '../../../core/filter/terms.ts';
import { shortHash } from '../../../core/git/git.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useHasGit } from '../../session/state/workspace.ts';
import { baselineView } from '../../session/views/baseline-view.ts';
import { RevisionField } from './RevisionField.tsx';

interface BaseBarProps {
  filter: string;
  onFilter: (filter: string) => void;
}

/** While the filter has `is:changed`, says what the files are compared with, and lets the user choose another base. */
export function BaseBar({ filter, onFilter }: BaseBarProps) {
  const hasGit = useHasGit();
  const { base } = baselineView.useFields();
  const isAsked = parseTerms(filter).some(({ key, value }) => key === 'is' && value.toLowerCase() === 'changed');
  const branch = useAnswer('git.branch', base, { enabled: hasGit && isAsked }).data;
  useCommands([
    {
      label: isAsked ? 'Show all files, changed or not' : 'Show only the files that this branch changed',
      run: () => onFilter(toggleTerm(filter, 'is', 'changed')),
      disabled: !hasGit,
    },
  ]);
  if (!hasGit || !isAsked || !branch) return null;
  const isAbsent = 'absence' in branch;
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-1.5 text-muted">
      <GitBranch size={14} aria-hidden />
      Changed since
      <RevisionField
        label="Base branch"
        value={base || (isAbsent ? '' : branch.revision)}
        placeholder="Branch, tag or commit"
        isInvalid={isAbsent}
        onChange={(revision) => baselineView.set({ base: revision })}
        className="w-44 text-ink"
      />
      {!isAbsent && (
        <span title="That commit is the merge base. Uncommitted work counts.">
          {countOf(branch.files, 'file differs', 'files differ')} from <code>{shortHash(branch.commit)}</code>
        </span>
      )}
    </div>
  );
}
