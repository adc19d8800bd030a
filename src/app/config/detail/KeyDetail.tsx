import type { ReactNode } from 'react';
import { formatCount } from '../../../core/base/numbers.ts';
import type { KeyDetail as Detail } from '../../../core/config-view/detail.ts';
import type { AnswerOf } from '../../../engine/features.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { CopyButton } from '../../../ui/CopyButton.tsx';
import { Section } from '../../../ui/Section.tsx';
import { LayerChip } from '../LayerChip.tsx';
import { CHANGE_TONES } from '../lists/KeyRowContent.tsx';
import { NO_ENVIRONMENT, type PaneProps } from '../overview.ts';
import { KeyLink } from '../PlaceLink.tsx';
import { ValueText } from '../ValueText.tsx';
import { Chain } from './Chain.tsx';
import { History } from './History.tsx';

type KeySelection = Extract<AnswerOf<'config.selection'>, { kind: 'key' }>;

const MOST_DEPENDENTS = 50;

export function KeyDetail({
  selection: { key, detail, across, expression },
  overview,
  fields,
  expectations,
}: PaneProps & { selection: KeySelection; expectations: ReactNode }) {
  return (
    <>
      <div className="flex flex-col gap-2 border-b px-3 pt-2 pb-3">
        <div className="flex items-start justify-between gap-2">
          <h2 className="pt-1 font-mono font-semibold wrap-anywhere">{key}</h2>
          <CopyButton iconOnly label="Copy the key's path" text={key} />
        </div>
        {detail ? (
          <Summary detail={detail} />
        ) : (
          <p className="text-muted">
            {across ? 'The current environment lacks this key.' : 'This config has no such key.'}
          </p>
        )}
      </div>
      {fields.mode === 'checks' && expectations}
      {across && (
        <Section title="By environment">
          <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-3 gap-y-1">
            {across.map(({ env, cell }) => (
              <div key={env ?? ''} className="contents">
                <dt className="text-xs text-muted">{env ?? NO_ENVIRONMENT}</dt>
                <dd className="flex min-w-0 items-baseline justify-between gap-2">
                  {cell ? <ValueText value={cell.value} wrap /> : <span className="text-xs text-danger">missing</span>}
                  {cell && <LayerChip file={cell.file} />}
                </dd>
              </div>
            ))}
          </dl>
        </Section>
      )}
      {detail && (detail.history.length > 1 || detail.chain.length === 0) && <History steps={detail.history} />}
      {detail && detail.chain.length > 0 && (
        <Chain detail={detail} expression={expression} hasVariables={overview.hasVariables} />
      )}
      {fields.mode !== 'checks' && expectations}
      {detail && detail.dependents.length > 0 && (
        <Section title="Used by">
          <ul>
            {detail.dependents.slice(0, MOST_DEPENDENTS).map((dependent) => (
              <li key={dependent}>
                <KeyLink dotted={dependent} />
              </li>
            ))}
          </ul>
          {detail.dependents.length > MOST_DEPENDENTS && (
            <p className="text-xs text-muted">and {formatCount(detail.dependents.length - MOST_DEPENDENTS)} more</p>
          )}
        </Section>
      )}
    </>
  );
}

function Summary({ detail: { value, reason, change, facts } }: { detail: Detail }) {
  return (
    <>
      <div className="flex items-start gap-2 rounded-md bg-panel px-2.5 py-2">
        <ValueText value={value} lost={change?.kind === 'removed'} wrap className="flex-1 pt-px" />
        {value.masked && <Chip tone="warn">secret</Chip>}
        <Chip>{value.type}</Chip>
      </div>
      {change && (
        <p className="flex items-baseline gap-2">
          <Chip tone={CHANGE_TONES[change.kind]}>{change.kind} by the what-if</Chip>
          {change.kind === 'changed' && <ValueText value={change.before} lost />}
        </p>
      )}
      {reason !== undefined && <Callout tone="warn">Not known without running PHP: {reason}</Callout>}
      {facts?.description && <p className="wrap-anywhere whitespace-pre-line">{facts.description}</p>}
      {(facts?.type ?? facts?.default) && (
        <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-3 gap-y-0.5 text-xs">
          {facts.type && (
            <>
              <dt className="text-muted">Declared type</dt>
              <dd className="line-clamp-3 font-mono wrap-anywhere" title={facts.type}>
                {facts.type}
              </dd>
            </>
          )}
          {facts.default && (
            <>
              <dt className="text-muted">Default</dt>
              <dd className="line-clamp-3">
                <ValueText value={facts.default} wrap />
              </dd>
            </>
          )}
        </dl>
      )}
    </>
  );
}
