import { memo } from 'react';
import type { Key } from '../../core/filter/terms.ts';
import type { MessageSymbol } from '../../core/messages/symbols.ts';
import type { ListParams } from '../../engine/errors/lists.ts';
import type { AnswerOf } from '../../engine/features.ts';
import { Chip, Kbd } from '../../ui/Chip.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { PathText } from '../../ui/PathText.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { ErrorInBaseline } from '../baseline/ErrorInBaseline.tsx';
import { Explanation } from '../common/explain/Explanation.tsx';
import { IdentifierChip } from '../common/message/IdentifierChip.tsx';
import { MessageText } from '../common/message/MessageText.tsx';
import { TypeDiffSection } from '../common/message/TypeDiffSection.tsx';
import { SourceSection } from '../common/source/SourceSection.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { toggleFilter } from '../session/views/errors-view.ts';
import { Jumps } from './Jumps.tsx';
import { StateChip } from './rows.tsx';

type Detail = NonNullable<AnswerOf<'errors.detail'>>;

function filterBy({ kind, text }: MessageSymbol): void {
  const key: Key = kind === 'class' || kind === 'type' ? kind : 'symbol';
  toggleFilter(key, text);
}

export const ErrorDetail = memo(function ErrorDetail(props: { list: ListParams; errorKey: string; hasRows: boolean }) {
  const { list, errorKey, hasRows } = props;
  const { data } = useAnswer('errors.detail', { ...list, key: errorKey }, { enabled: errorKey !== '' });
  const isShared = useWorkspace(({ shared }) => shared !== null);
  if (!data || errorKey === '') return hasRows && <NoSelection />;
  const { message, identifier, tip, ignorable, inferred, file, line, origin, tool, state } = data;
  const hasSource = file !== null && state !== 'fixed' && (!isShared || Boolean(data.excerpt));
  return (
    <>
      <div className="flex flex-col gap-2 border-b px-3 py-2.5">
        <Place detail={data} />
        <MessageText message={message} onPick={filterBy} />
        <div className="flex flex-wrap items-center gap-1.5">
          <Labels detail={data} />
          <Jumps hasSource={hasSource} />
        </div>
      </div>
      <TypeDiffSection message={message} />
      <Explanation
        message={message}
        identifier={identifier}
        tip={tip}
        ignorable={ignorable}
        inferred={inferred}
        ignoreComment={data.ignoreComment}
      >
        {hasSource && <SourceSection path={file} line={line} markers={data.markers} excerpt={data.excerpt} />}
      </Explanation>
      {origin && tool === 'phpstan' && <ErrorInBaseline reportId={origin.reportId} error={origin.index} />}
    </>
  );
});

function Place({ detail: { path, line, context, general } }: { detail: Detail }) {
  if (path === null) return general && <h2 className="font-medium">General error</h2>;
  const place = line === null ? path : `${path}:${line}`;
  return (
    <div className="flex items-start gap-1">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <h2 className="font-medium">
          <PathText path={place} />
        </h2>
        {context && <p className="text-xs text-muted">in context of {context}</p>}
      </div>
      <div className="-my-1">
        <CopyButton iconOnly label="Copy path and line" text={place} />
      </div>
    </div>
  );
}

function Labels({ detail: { identifier, inferred, ignorable, warning, state, source } }: { detail: Detail }) {
  return (
    <>
      {identifier && <IdentifierChip identifier={identifier} onClick={() => toggleFilter('id', identifier)} />}
      {inferred && <Chip title="The report gives no identifier. This one is told from the wording.">inferred</Chip>}
      {!ignorable && <Chip tone="warn">cannot be ignored</Chip>}
      {warning && <Chip tone="warn">warning</Chip>}
      <StateChip state={state} />
      {source && <Chip>{source}</Chip>}
    </>
  );
}

function NoSelection() {
  return (
    <Placeholder title="Select an error to see what it means">
      <p className="leading-7">
        <Kbd>j</Kbd> <Kbd>k</Kbd> move, <Kbd>/</Kbd> filters, <Kbd>?</Kbd> lists every key
      </p>
    </Placeholder>
  );
}
