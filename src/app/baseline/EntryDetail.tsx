import { Pencil, Trash2 } from 'lucide-react';
import { countOf } from '../../core/base/numbers.ts';
import { type ShownEntry, textOfShown } from '../../core/baseline/view/shown.ts';
import type { AnswerOf } from '../../engine/features.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Chip } from '../../ui/Chip.tsx';
import { PathText } from '../../ui/PathText.tsx';
import { Section } from '../../ui/Section.tsx';
import { Explanation } from '../common/explain/Explanation.tsx';
import { IdentifierChip } from '../common/message/IdentifierChip.tsx';
import { MessageLine, MessageText } from '../common/message/MessageText.tsx';
import { TypeDiffSection } from '../common/message/TypeDiffSection.tsx';
import { ActionButton } from './ActionButton.tsx';
import { CountField } from './CountField.tsx';
import { edit } from './edit.ts';
import { toggleFilter } from './Facets.tsx';
import { StateChip, STATES } from './rows.tsx';

type Detail = NonNullable<AnswerOf<'baseline.detail'>>;

interface EntryDetailProps {
  detail: Detail;
  editable: boolean;
  onEdit: () => void;
  onRemove: () => void;
}

export function EntryDetail({ detail, editable: canEdit, onEdit, onRemove }: EntryDetailProps) {
  const { entry, lock, canCount, written, occurrences } = detail;
  const { id, message, identifiers, hint, paths, count, state, comments } = entry;
  const editable = canEdit && lock === null;
  return (
    <>
      <div className="flex flex-col gap-2 border-b px-3 py-2.5">
        <h2 className="font-medium whitespace-pre-line wrap-anywhere">
          <PathText path={paths.join('\n') || 'Any file'} />
        </h2>
        {message === undefined ? (
          <p className={entry.patterns && 'font-mono text-xs whitespace-pre-wrap wrap-anywhere'}>
            {entry.patterns?.join('\n') ?? textOfShown(entry)}
          </p>
        ) : (
          <MessageText
            message={message}
            onPick={({ kind, text }) => toggleFilter(kind === 'class' || kind === 'type' ? kind : 'symbol', text)}
          />
        )}
        <div className="flex flex-wrap items-center gap-1.5">
          {identifiers.map((identifier) => (
            <IdentifierChip key={identifier} identifier={identifier} onClick={() => toggleFilter('id', identifier)} />
          ))}
          {hint === 'inferred' && (
            <Chip title="The entry has no identifier. This one is told from the wording.">inferred</Chip>
          )}
          {hint === 'noted' && (
            <Chip title="It stands in a comment or in the file’s name. PHPStan does not test it.">not applied</Chip>
          )}
          {state && <StateChip state={state} />}
          {!(editable && canCount) && <Chip>{count === undefined ? 'any number' : countOf(count, 'time')}</Chip>}
        </div>
        {comments && (
          <p className="border-l-2 pl-2 whitespace-pre-line text-muted wrap-anywhere">{comments.join('\n')}</p>
        )}
        <Standing entry={entry} editable={editable} />
        {canEdit && lock && <Callout>This entry cannot be edited. {lock}</Callout>}
        {editable && (
          <div className="flex flex-wrap items-center gap-2">
            {canCount && (
              <CountField
                key={`${id} ${count}`}
                count={count}
                onChange={(next) => edit({ kind: 'recount', target: { ids: [id] }, count: next })}
              />
            )}
            <Button icon={Pencil} onClick={onEdit}>
              Edit
            </Button>
            <Button icon={Trash2} look="danger" onClick={onRemove}>
              Remove
            </Button>
          </div>
        )}
      </div>
      {occurrences.length > 0 && <Occurrences detail={detail} />}
      {message !== undefined && <TypeDiffSection message={message} />}
      <Section title="As written">
        <p className="text-xs text-muted wrap-anywhere">
          {entry.file}
          {entry.line !== undefined && `:${entry.line}`}
          {entry.edit && ` · ${entry.edit}, not yet saved`}
        </p>
        {written && (
          <pre className="mt-1.5 rounded-md bg-panel p-2 text-xs whitespace-pre-wrap wrap-anywhere [tab-size:2]">
            {written}
          </pre>
        )}
      </Section>
      {(message ?? identifiers[0]) && (
        <Explanation
          message={message ?? ''}
          identifier={identifiers[0] ?? null}
          tip={null}
          inferred={hint === 'inferred'}
          ignorable
        />
      )}
    </>
  );
}

function describeState({ state, hits, count, reason }: ShownEntry): string | undefined {
  if (state === 'unknown') return reason;
  if (state === 'stale') return 'It hides no error.';
  if (count === undefined || hits === undefined)
    return state === 'under' ? 'Some of its paths or messages hide no error.' : undefined;
  return state === 'covered'
    ? undefined
    : `It expects ${countOf(count, 'error')}, and ${hits === 1 ? 'there is' : 'there are'} ${state === 'under' ? 'only ' : ''}${hits}.`;
}

/** What the report says of an entry, and the edit that follows from it. */
function Standing({ entry, editable }: { entry: ShownEntry; editable: boolean }) {
  const { id, state, hits, count, near } = entry;
  const text = describeState(entry);
  if (!state || !text) return null;
  const target = { ids: [id] };
  const fix =
    state === 'under' ? (
      <ActionButton label="Shrink this entry" run={() => edit({ kind: 'shrink', target })}>
        {count === undefined ? 'Drop those' : `Lower to ${hits}`}
      </ActionButton>
    ) : (
      state === 'over' && (
        <ActionButton
          label="Raise the count to fit the report"
          run={() => edit({ kind: 'recount', target, count: hits! })}
        >{`Raise to ${hits}`}</ActionButton>
      )
    );
  return (
    <Callout tone={STATES[state].tone} actions={editable && fix}>
      {text}
      {near && (
        <div className="mb-0.5 flex flex-col items-start gap-1.5">
          <p>
            {near.kind === 'moved'
              ? `Its file seems to have moved. This error in ${near.path} is new:`
              : 'Its message seems to have changed. This error is new:'}
          </p>
          <MessageText message={near.message} className="w-full rounded bg-page p-2" />
          {editable && (
            <ActionButton
              label="Update the entry to the error that it nearly fits"
              run={() => edit({ kind: 'follow', id })}
            >
              Update the entry to it
            </ActionButton>
          )}
        </div>
      )}
    </Callout>
  );
}

function Occurrences({ detail: { entry, occurrences } }: { detail: Detail }) {
  const isExact = entry.message !== undefined && entry.paths.length === 1;
  return (
    <Section title="In the report">
      <ul className={isExact ? 'flex flex-wrap gap-1.5' : 'flex flex-col gap-1'}>
        {occurrences.map(({ row, file, line, message, hidden }) => (
          <li key={row} className="flex min-w-0 items-center gap-2">
            <Chip tone={hidden ? 'neutral' : 'danger'} title={file ?? undefined}>
              {isExact ? 'line ' : `${file?.split(/[\\/]/).at(-1)}:`}
              {line}
              {!hidden && ', reported'}
            </Chip>
            {!isExact && <MessageLine message={message} className="flex-1" />}
          </li>
        ))}
      </ul>
    </Section>
  );
}
