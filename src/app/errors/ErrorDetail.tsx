import { memo } from 'react';
import type { Key } from '../../core/filter/terms.ts';
import type { MessageSymbol } from '../../core/messages/symbols.ts';
import type { ListParams } from '../../engine/errors/lists.ts';
import type { AnswerOf } from '../../engine/features.ts';
import { Chip, Kbd } from '../../ui/Chip.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { ErrorInBaseline } from '../baseline/ErrorInBaseline.tsx';
import { DetailActions, DetailHead } from '../common/detail/DetailHead.tsx';
import { Explanation } from '../common/explain/Explanation.tsx';
import { IdentifierChip } from '../common/message/IdentifierChip.tsx';
import { MessageText } from '../common/message/MessageText.tsx';
import { TypeDiffSection } from '../common/message/TypeDiffSection.tsx';
import { DocblockSection } from '../common/source/DocblockSection.tsx';
import { OpenInEditor } from '../common/source/OpenInEditor.tsx';
import { Source } from '../common/source/Source.tsx';
import { NoticeActions } from '../live/NoticeActions.tsx';
import { useAnswer } from '../session/state/answers.ts';
import { toggleFilter } from '../session/views/errors-view.ts';
import { StateChip } from './rows.tsx';

type Detail = NonNullable<AnswerOf<'errors.detail'>>;

function filterBy({ kind, text }: MessageSymbol): void {
  const key: Key = kind === 'class' || kind === 'type' ? kind : 'symbol';
  toggleFilter(key, text);
}

export const ErrorDetail = memo(function ErrorDetail({ list, errorKey }: { list: ListParams; errorKey: string }) {
  const { data, isPlaceholderData } = useAnswer('errors.detail', { ...list, key: errorKey });
  if (!data) return data === null && !isPlaceholderData && <NoSelection />;
  const { message, identifier, tip, ignorable, inferred, ignoreComment, line, origin, tool, context, excerpt } = data;
  // A fixed error's line is gone from the code.
  const file = data.state === 'fixed' ? null : data.file;
  return (
    <>
      <DetailHead place={placeOf(data)} labels={<Labels detail={data} />}>
        {context && <p className="-mt-1 text-xs text-muted wrap-anywhere">in context of {context}</p>}
        <MessageText message={message} onPick={filterBy} />
        {file !== null && <Source path={file} line={line} markers={data.markers} excerpt={excerpt} />}
        <DetailActions>
          {file !== null && <OpenInEditor path={file} line={line} look="primary" />}
          {origin && tool === 'phpstan' && <ErrorInBaseline reportId={origin.reportId} error={origin.index} />}
          <NoticeActions message={message} />
          {ignoreComment && <CopyButton label="Copy ignore comment" text={ignoreComment} />}
        </DetailActions>
      </DetailHead>
      <TypeDiffSection message={message} tip={tip} />
      <Explanation
        message={message}
        identifier={identifier}
        tip={tip}
        ignorable={ignorable}
        inferred={inferred}
        ignoreComment={ignoreComment}
        path={file}
        line={line}
      />
      {file !== null && line !== null && <DocblockSection path={file} line={line} excerpt={excerpt} />}
    </>
  );
});

function placeOf({ path, line }: Detail): string | null {
  return path === null || line === null ? path : `${path}:${line}`;
}

function Labels({ detail: { identifier, inferred, ignorable, warning, state, source, general } }: { detail: Detail }) {
  return (
    <>
      {general && <h2 className="font-semibold">General error</h2>}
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
    <Placeholder title="The selected error is not in this report">
      <p>Select an error to see what it means.</p>
      <p className="leading-7">
        <Kbd>j</Kbd> <Kbd>k</Kbd> move, <Kbd>/</Kbd> filters, <Kbd>?</Kbd> lists every key
      </p>
    </Placeholder>
  );
}
