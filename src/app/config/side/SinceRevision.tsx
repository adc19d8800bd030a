import { X } from 'lucide-react';
import { countOf, formatCount } from '../../../core/base/numbers.ts';
import { HOW_TO_GET_GIT, shortHash } from '../../../core/git/git.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Section } from '../../../ui/Section.tsx';
import { RevisionField } from '../../common/git/RevisionField.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { useHasGit } from '../../session/state/workspace.ts';
import { baselineView } from '../../session/views/baseline-view.ts';
import { configView, showPlace } from '../../session/views/config-view.ts';
import { NO_ENVIRONMENT, type PaneProps } from '../overview.ts';

const TITLE = 'Since a revision';

function compareWith(since: string): void {
  configView.set({ since, changed: since === '' ? '0' : '1', mode: 'keys' });
}

/** Chooses a git revision to mark the differences from, and says in which environments and files they are. */
export function SinceRevision({ overview: { preset }, request, fields: { since } }: PaneProps) {
  const hasGit = useHasGit();
  const branch = useAnswer('git.branch', baselineView.useFields().base, { enabled: hasGit }).data;
  const base = hasGit && branch && 'commit' in branch ? branch : null;
  const found = useAnswer('git.configChanges', request, { enabled: since !== '', keepPrevious: false }).data;
  const compareWithBase = (): void => compareWith(shortHash(base?.commit ?? ''));
  useCommands([
    { label: 'Show what this branch changed in the config', run: compareWithBase, disabled: !base },
    { label: 'Stop comparing with a revision', run: () => compareWith(''), disabled: since === '' },
  ]);
  const stop = since !== '' && (
    <IconButton icon={X} label="Stop comparing" onClick={() => compareWith('')} className="-mr-1.5" />
  );
  return (
    <Section title={TITLE} actions={stop}>
      <div className="flex flex-col gap-1.5 text-xs text-muted">
        {hasGit ? (
          <RevisionField
            label="Revision to compare with"
            value={since}
            placeholder="Branch, tag or commit"
            isInvalid={found?.absence !== undefined}
            onChange={compareWith}
            className="text-sm text-ink"
          />
        ) : (
          <p>{HOW_TO_GET_GIT}</p>
        )}
        {base && since === '' && (
          <button type="button" onClick={compareWithBase} className="link min-h-6 text-left wrap-anywhere">
            Where this branch left {base.revision}
          </button>
        )}
        {hasGit && found?.absence && <p className="text-danger wrap-anywhere">{found.absence}</p>}
        {found?.commit !== undefined && (
          <>
            <p>
              {countOf(found.size, 'value differs', 'values differ')} from <code>{found.commit}</code>.
            </p>
            <Counts
              label="Only in the environment"
              counts={found.environments}
              onPick={(env) => configView.set({ preset, env: env ?? '', at: '' })}
            />
            <Counts label="Through" counts={found.files} onPick={(file) => showPlace({ file, line: null })} />
            {found.problems.map((problem) => (
              <p key={problem} className="text-warn wrap-anywhere">
                {problem}
              </p>
            ))}
          </>
        )}
      </div>
    </Section>
  );
}

interface CountsProps<Name> {
  label: string;
  counts: { name: Name; count: number }[];
  onPick: (name: Name) => void;
}

function Counts<Name extends string | null>({ label, counts, onPick }: CountsProps<Name>) {
  if (counts.length === 0) return null;
  return (
    <div>
      <h3 className="font-medium">{label}</h3>
      <ul aria-label={label}>
        {counts.map(({ name, count }) => (
          <li key={name} className="flex items-center justify-between gap-2">
            <button type="button" onClick={() => onPick(name)} className="link min-h-6 text-left wrap-anywhere">
              {name ?? NO_ENVIRONMENT}
            </button>{' '}
            <span className="tabular-nums">{formatCount(count)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
