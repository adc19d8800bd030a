import { Pencil, Trash2 } from 'lucide-react';
import { countOf } from '../../core/base/numbers.ts';
import { type ShownEntry, textOfShown } from '../../core/baseline/view/shown.ts';
import type { AnswerOf } from '../../engine/features.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Chip } from '../../ui/Chip.tsx';
import { Section } from '../../ui/Section.tsx';
import { DetailActions, DetailHead } from '../common/detail/DetailHead.tsx';
import { Explanation } from '../common/explain/Explanation.tsx';
import { IdentifierChip } from '../common/message/IdentifierChip.tsx';
import { MessageLine, MessageText } from '../common/message/MessageText.tsx';
import { TypeDiffSection } from '../common/message/TypeDiffSection.tsx';
import { OpenInEditor } from '../common/source/OpenInEditor.tsx';
import { Source } from '../common/source/Source.tsx';
import { ActionButton } from './ActionButton.tsx';
import { CountField } from './CountField.tsx';
import { edit } from './edit.ts';
import { toggleFilter } from './Facets.tsx';
import { ChangeChip, EntryAge } from './history/EntryAge.tsx';
import { StateChip, STATES } from './rows.tsx';
import { useEntryPlace } from './use-entry-place.tsx';

type Detail = NonNullable<AnswerOf<'baseline.detail'>>;

interface EntryDetailProps {
  detail: Detail;
  editable: boolean;
  onEdit: () => void;
  onRemove: () => void;
}

export function EntryDetail({ detail, editable: canEdit, onEdit, onRemove }: EntryDetailProps) {
  const { entry, lock, canCount, occurrences } = detail;
  const { id, message, identifiers, hint, paths, count, comments } = entry;
  const editable = canEdit && lock === null;
  const { path, line, isReported, caption } = useEntryPlace(detail);
  const place = path !== null && isReported ? `${path}:${line}` : paths.join('\n') || 'Any file';
  return (
    <>
      <DetailHead
        place={place}
        labels={
          <>
            <Labels entry={entry} showsCount={!(editable && canCount) && !entry.change} />
            <ChangeChip entry={entry} />
          </>
        }
      >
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
        {comments && (
          <p className="border-l-2 pl-2 whitespace-pre-line text-muted wrap-anywhere">{comments.join('\n')}</p>
        )}
        <Standing entry={entry} editable={editable} />
        {path !== null && <Source path={path} line={line} caption={caption} />}
        <DetailActions>
          {path !== null && <OpenInEditor path={path} line={line ?? null} />}
          {editable && (
            <>
              <Button icon={Pencil} onClick={onEdit}>
                Edit
              </Button>
              <Button icon={Trash2} onClick={onRemove}>
                Remove
              </Button>
            </>
          )}
          {editable && canCount && (
            <div className="ml-auto">
              <CountField
                key={`${id} ${count}`}
                count={count}
                onChange={(next) => edit({ kind: 'recount', target: { ids: [id] }, count: next })}
              />
            </div>
          )}
        </DetailActions>
        {!entry.change && <EntryAge id={id} />}
        {canEdit && lock && <Callout>This entry cannot be edited. {lock}</Callout>}
      </DetailHead>
      {message !== undefined && <TypeDiffSection message={message} />}
      {(message ?? identifiers[0]) && (
        <Explanation
          message={message ?? ''}
          identifier={identifiers[0] ?? null}
          tip={null}
          inferred={hint === 'inferred'}
          ignorable
          path={path}
          line={isReported ? (line ?? null) : null}
        />
      )}
      {occurrences.length > 0 && <Occurrences detail={detail} />}
      <AsWritten detail={detail} />
    </>
  );
}

function Labels({
  entry: { identifiers, hint, state, count },
  showsCount,
}: {
  entry: ShownEntry;
  showsCount: boolean;
}) {
  return (
    <>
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
      {showsCount && <Chip>{count === undefined ? 'any number' : countOf(count, 'time')}</Chip>}
    </>
  );
}

/** Where the entry stands. Its text repeats the message, so it is folded. */
function AsWritten({ detail: { entry, written } }: { detail: Detail }) {
  const line = entry.line === undefined ? '' : `:${entry.line}`;
  const where = `${entry.file}${line}${entry.edit ? ` · ${entry.edit}, not yet saved` : ''}`;
  return (
    <Section title="As written" className="text-muted wrap-anywhere">
      {written ? (
        <details>
          <summary className="w-fit leading-6 hover:text-accent">{where}</summary>
          <pre className="mt-1 rounded-md bg-panel p-2 whitespace-pre-wrap text-ink [tab-size:2]">{written}</pre>
        </details>
      ) : (
        <p>{where}</p>
      )}
    </Section>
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

function Occurrences({ detail: { entry, occurrences, moreOccurrences: more } }: { detail: Detail }) {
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
      {more > 0 && <p className="mt-1.5 text-muted">And {countOf(more, 'more error')}, which Errors lists.</p>}
    </Section>
  );
}
