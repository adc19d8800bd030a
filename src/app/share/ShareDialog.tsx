import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { EMPTY_VIEW, linkTo } from '../../core/share/view-state.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field, Segmented, TextInput } from '../../ui/fields.tsx';
import { useSetting } from '../session/state/settings.ts';
import { useViewState } from '../session/state/view.ts';
import { useWorkspace } from '../session/state/workspace.ts';
import { callForJson, SERVER_TOKEN } from '../session/workspace/server-calls.ts';
import { CopyAs } from './CopyAs.tsx';
import { DataLink } from './DataLink.tsx';
import type { Consent } from './take-snapshot.ts';
import { ViewLink } from './ViewLink.tsx';

const MODES = [
  { value: 'data', label: 'With the data' },
  { value: 'view', label: 'View only' },
] as const;

/** The address that the command was given with `--base-url`, if it serves this page. */
function useFixedBase() {
  return useQuery({
    queryKey: ['base-url'],
    queryFn: () => callForJson<string>('base-url').catch(() => null),
    enabled: SERVER_TOKEN !== null,
  });
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const tab = useViewState((view) => view.tab) ?? 'errors';
  const isShared = useWorkspace(({ shared }) => shared !== null);
  const [mode, setMode] = useState<'data' | 'view'>('data');
  // Never remembered: each share is agreed to anew.
  const [consent, setConsent] = useState<Consent>({
    unfiltered: false,
    source: false,
    homePaths: false,
    secrets: false,
  });
  const [rememberedBase, setBase] = useSetting('linkBase', '');
  const { data: fixedBase, isLoading } = useFixedBase();
  if (isLoading) return null;
  const chosenBase = fixedBase ?? rememberedBase;
  const ownBase = location.origin + location.pathname;
  const base = chosenBase.trim() || ownBase;
  const valid = linkTo(base, { view: EMPTY_VIEW }) !== null;
  const hint = !valid
    ? 'This must be a whole address that starts with https:// or http://.'
    : `${fixedBase ? 'Set by --base-url' : 'The address of your team’s Strata'}. The data stands after the #, which browsers do not send to this address.`;

  return (
    <Dialog title="Share this view" onClose={onClose}>
      {!isShared && (
        <Segmented label="What to share" className="self-start" value={mode} options={MODES} onChange={setMode} />
      )}
      {mode === 'data' ? (
        <DataLink tab={tab} base={base} consent={consent} onConsent={setConsent} />
      ) : (
        <ViewLink tab={tab} base={base} />
      )}
      {mode === 'data' && tab !== 'config' && <CopyAs tab={tab} keepHomePaths={consent.homePaths} />}
      <hr />
      <Field label="Base URL" hint={hint}>
        <TextInput
          inputMode="url"
          aria-invalid={!valid}
          placeholder={ownBase}
          value={chosenBase}
          readOnly={Boolean(fixedBase)}
          onChange={(event) => setBase(event.target.value)}
        />
      </Field>
    </Dialog>
  );
}
