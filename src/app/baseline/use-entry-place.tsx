import { type ReactNode, useState } from 'react';
import type { AnswerOf } from '../../engine/features.ts';
import { useAnswer } from '../session/state/answers.ts';
import { useWorkspace } from '../session/state/workspace.ts';

type Detail = NonNullable<AnswerOf<'baseline.detail'>>;

const MOST_LINES = 12;

interface EntryPlace {
  /** Null unless the entry is for one file. */
  path: string | null;
  /** Null if none is known, and undefined while it is being looked for. */
  line: number | null | undefined;
  /** Whether PHPStan reported the line. Otherwise it is only where the message's name was found. */
  isReported: boolean;
  /** Says where the line comes from, and offers the others. */
  caption: ReactNode;
}

/** Where to show an entry's source: at its errors in the report, or else at what its message names. */
export function useEntryPlace({ entry: { id, paths, message }, occurrences }: Detail): EntryPlace {
  const [only = ''] = paths;
  const path = paths.length === 1 && /^[^*?]*\.\w+$/.test(only) ? only : null;
  const hasFolder = useWorkspace(({ folder, shared }) => folder !== null && shared === null);
  const reported = [...new Set(occurrences.flatMap(({ line }) => line ?? []))];
  const isSearched = hasFolder && path !== null && message !== undefined && reported.length === 0;
  const params = { path: only, message: message ?? '' };
  const found = useAnswer('message.namedPlace', params, { enabled: isSearched, keepPrevious: false }).data;
  const named = isSearched ? found : null;
  const [picked, pick] = useState({ id: '', line: 0 });
  const lines = named?.lines ?? reported;
  const line = picked.id === id && lines.includes(picked.line) ? picked.line : lines[0];

  if (line === undefined) {
    const caption = named === null && 'A baseline keeps no lines. A report would show where this is.';
    return { path, line: named === undefined ? undefined : null, isReported: false, caption };
  }
  const caption = (
    <p className="wrap-anywhere">
      {named ? (
        <>
          A baseline keeps no lines. <code>{named.name}</code> is {named.how} on
        </>
      ) : (
        'The report has it on'
      )}
      {lines.length === 1 ? ` line ${line}.` : ' lines '}
      {lines.length > 1 &&
        lines.slice(0, MOST_LINES).map((each) => (
          <button
            key={each}
            type="button"
            aria-label={`Line ${each}`}
            aria-pressed={each === line}
            onClick={() => pick({ id, line: each })}
            className="-my-1 h-6 min-w-6 rounded px-1 tabular-nums hover:bg-hover aria-pressed:bg-accent-soft aria-pressed:text-accent"
          >
            {each}
          </button>
        ))}
      {lines.length > MOST_LINES && ` and ${lines.length - MOST_LINES} more`}
    </p>
  );
  return { path, line, isReported: !named, caption };
}
