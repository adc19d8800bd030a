import { useState } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import { toggleTerm, withPath } from '../../../core/filter/terms.ts';
import { shortHash } from '../../../core/git/git.ts';
import type { ChangeTotal } from '../../../core/history/change-totals.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { Section } from '../../../ui/Section.tsx';
import { setFilter, showCommits } from '../../session/views/baseline-view.ts';
import { dayOf, Difference } from './format.tsx';

const FIRST_TOTALS = 8;

type Selection = NonNullable<AnswerOf<'git.selection'>>;

/** What the selected commits did to the entries that pass the filter. */
export function CommitsDetail({ selection, filter }: { selection: Selection; filter: string }) {
  const { size, commits, followsGap, all, folders, identifiers } = selection;
  return (
    <>
      <div className="flex flex-col gap-1.5 border-b px-3 py-2.5">
        <h2 className="font-medium wrap-anywhere">{size === 1 ? commits[0]?.subject : countOf(size, 'commit')}</h2>
        <p className="text-muted">
          {countOf(all.came, 'error')} came and {countOf(all.went, 'error')} went.{' '}
          <Difference by={all.came - all.went} />
        </p>
        {followsGap && (
          <Callout tone="warn">Versions before it are missing, so some of these changes may be older.</Callout>
        )}
      </div>
      <Totals
        title="By folder"
        totals={folders}
        unnamed="Any file"
        onPick={(folder) => setFilter(withPath(filter, folder ?? ''))}
      />
      <Totals
        title="By identifier"
        totals={identifiers}
        unnamed="No identifier"
        onPick={(identifier) => setFilter(toggleTerm(filter, 'id', identifier ?? 'none'))}
      />
      <Section title={size > commits.length ? `The newest ${commits.length} commits` : 'Commits'}>
        <ul className="flex flex-col gap-1.5">
          {commits.map(({ id, date, author, subject, level }) => (
            <li key={id}>
              <p className="truncate" title={subject}>
                {subject}
              </p>
              <p className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
                <CommitLink id={id} /> {dayOf(date)} · {author}
                {level && <Chip tone="warn">{`level ${level.before} → ${level.after}`}</Chip>}
              </p>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

export function CommitLink({ id }: { id: string }) {
  return (
    <button
      type="button"
      title="List what this commit changed"
      onClick={() => showCommits(id.slice(0, 12))}
      className="link min-h-6 font-mono text-xs"
    >
      {shortHash(id)}
    </button>
  );
}

interface TotalsProps {
  title: string;
  totals: ChangeTotal[];
  unnamed: string;
  onPick: (name: string | null) => void;
}

function Totals({ title, totals, unnamed, onPick }: TotalsProps) {
  const [showsAll, setShowsAll] = useState(false);
  if (totals.length === 0) return null;
  return (
    <Section title={title}>
      <ul aria-label={title} className="-mx-1.5">
        {(showsAll ? totals : totals.slice(0, FIRST_TOTALS)).map(({ name, came, went }) => (
          <li key={name}>
            <button
              type="button"
              title={name ?? undefined}
              onClick={() => onPick(name)}
              className="flex h-6 w-full items-center gap-2 rounded px-1.5 text-left hover:bg-hover"
            >
              <span className="min-w-0 flex-1 truncate">{name ?? unnamed}</span>{' '}
              <span className="w-12 text-right text-xs">
                <Difference by={came} />
              </span>{' '}
              <span className="w-12 text-right text-xs">
                <Difference by={-went} />
              </span>
            </button>
          </li>
        ))}
      </ul>
      {totals.length > FIRST_TOTALS && (
        <button
          type="button"
          onClick={() => setShowsAll(!showsAll)}
          className="h-6 text-xs text-accent hover:underline"
        >
          {showsAll ? 'Show fewer' : `Show ${totals.length - FIRST_TOTALS} more`}
        </button>
      )}
    </Section>
  );
}
