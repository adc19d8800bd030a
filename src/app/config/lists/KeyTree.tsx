import clsx from 'clsx';
import { useEffect } from 'react';
import { countOf } from '../../../core/base/numbers.ts';
import type { KeyRow } from '../../../core/config-view/rows.ts';
import type { ListParams } from '../../../engine/config/list-queries.ts';
import { Button } from '../../../ui/Button.tsx';
import { Spinner } from '../../../ui/Placeholder.tsx';
import { ask, useAnswer, useRowWindow } from '../../session/state/answers.ts';
import { configView, NO_SELECTION, openAncestors, setOpen, useFolds } from '../../session/views/config-view.ts';
import { NoMatches } from '../NoMatches.tsx';
import { PagedList } from '../PagedList.tsx';
import { Elsewhere } from '../parts/Elsewhere.tsx';
import { CHANGE_GROUNDS, KeyRowContent } from './KeyRowContent.tsx';

function toggle({ key, isOpen }: KeyRow): void {
  if (isOpen !== null) setOpen([key], !isOpen);
}

function onKey(key: string, row: KeyRow, index: number, moveTo: (index: number) => void): boolean {
  if (key === ' ' || (key === 'ArrowRight' && row.isOpen === false) || (key === 'ArrowLeft' && row.isOpen)) toggle(row);
  else if (key === 'ArrowRight' && row.isOpen) moveTo(index + 1);
  else if (key === 'ArrowLeft' && row.parent >= 0) moveTo(row.parent);
  else return false;
  return true;
}

export function KeyTree({ request, fields }: ListParams) {
  const [window, follow] = useRowWindow();
  const folds = useFolds();
  const params = { request, fields, folds };
  const page = useAnswer('config.keys', { ...params, window }).data;
  useEffect(() => openAncestors(fields.key), [fields.key]);
  if (!page) return <Spinner label="Resolving" />;

  const showDefaults = page.amongDefaults > 0 && (
    <Button look={page.count === 0 ? 'plain' : 'quiet'} onClick={() => configView.set({ own: '0' })}>
      Show {countOf(page.amongDefaults, page.count === 0 ? 'key' : 'more key')} that this project does not set
    </Button>
  );
  if (page.count === 0) {
    return (
      <NoMatches noun="key" otherwise="The config has no key that passes the switches above.">
        {showDefaults}
        <Elsewhere request={request} q={fields.q} />
      </NoMatches>
    );
  }
  return (
    <>
      <PagedList<KeyRow>
        label="Keys"
        role="tree"
        page={page}
        fetchPage={(other) => ask('config.keys', { ...params, window: other })}
        onRangeChange={follow}
        resetKey={`${fields.q}\n${fields.layer}`}
        selected={fields.key}
        onSelect={(key) => configView.set({ ...NO_SELECTION, key })}
        onOpen={toggle}
        onKey={onKey}
        renderRow={(row) => <KeyRowContent row={row} onToggle={() => toggle(row)} />}
        rowProps={({ depth, isOpen, change }) => ({
          'aria-level': depth + 1,
          'aria-expanded': isOpen ?? undefined,
          className: clsx(change && CHANGE_GROUNDS[change.kind]),
        })}
      />
      {showDefaults && <div className="flex justify-center border-t py-1">{showDefaults}</div>}
    </>
  );
}
