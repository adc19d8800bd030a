import { Ellipsis, Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/fields.tsx';
import { FilterBox } from '../../ui/FilterBox.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { Status } from '../../ui/Panes.tsx';
import { copyText } from '../../ui/transfer.ts';
import { useAnswer } from '../session/state/answers.ts';
import { useCommands } from '../session/state/commands.ts';
import { configView, foldAll, NO_SELECTION, useRevealed } from '../session/views/config-view.ts';
import { ExpectationsStatus } from './checks/ExpectationsStatus.tsx';
import { NO_ENVIRONMENT, type PaneProps } from './overview.ts';

const ExportDialog = onDemand(() => import('./ExportDialog.tsx'));

function setQuery(q: string): void {
  foldAll(null);
  // With no key selected, a filter that is a whole path looks that key up.
  configView.set({ q, key: '', at: '' });
}

export function Toolbar({ overview, request, fields, isLive, search }: PaneProps & { search: string }) {
  const [isExporting, setExporting] = useState(false);
  const status = useAnswer('config.status', { request, fields }).data;
  const canComplete = fields.mode === 'keys' && fields.q.includes('.');
  const completions = useAnswer(
    'config.completions',
    { request, typed: fields.q },
    { enabled: canComplete, keepPrevious: false },
  ).data;

  const { preset, environments } = overview;
  const setEnvironment = (env: string): void => configView.set({ preset, env, at: '' });
  const canReveal = isLive && (overview.hasSecrets || request.reveal);
  const revealLabel = request.reveal ? 'Mask secrets' : 'Reveal secrets';
  const toggleReveal = (): void => useRevealed.setState(!request.reveal);
  const isNoTree = fields.mode !== 'keys' && 'Only the list of keys folds.';
  const actions = [
    { label: 'Expand all keys', run: () => foldAll(true), disabled: isNoTree },
    { label: 'Collapse all keys', run: () => foldAll(false), disabled: isNoTree },
    {
      label: 'Export the values…',
      run: () => setExporting(true),
      disabled: !isLive && 'A shared view cannot be exported.',
    },
  ];
  useCommands([
    ...actions,
    { label: 'Clear the selection', keys: 'Escape', run: () => configView.set(NO_SELECTION) },
    { label: revealLabel, run: toggleReveal, disabled: !canReveal },
    { label: 'Switch to the default environment', run: () => setEnvironment(''), disabled: fields.env === '' },
    {
      label: "Copy the key's path",
      run: () => void copyText(fields.key),
      disabled: fields.key === '' && 'No key is selected.',
    },
    ...environments.map((env) => ({ label: `Switch to the environment ${env}`, run: () => setEnvironment(env) })),
  ]);

  const unchosen =
    fields.env === '' && overview.env !== null ? `${overview.env} ${NO_ENVIRONMENT}` : 'Default environment';
  const choices = [...new Set([...environments, fields.env])]
    .filter(Boolean)
    .map((env) => ({ value: env, label: env }));
  return (
    <>
      <FilterBox
        value={fields.q}
        onChange={setQuery}
        placeholder={`Search ${search}`}
        suggestions={completions?.map(({ key, type }) => ({ label: key, hint: type, text: key }))}
      />
      <Status>{fields.mode === 'checks' ? <ExpectationsStatus request={request} filter={fields.q} /> : status}</Status>
      <div className="ml-auto flex items-center gap-1.5">
        {isLive && choices.length > 0 && (
          <Select
            label="Environment"
            value={fields.env}
            options={[{ value: '', label: unchosen }, ...choices]}
            onChange={setEnvironment}
          />
        )}
        {canReveal && (
          <Button
            look={request.reveal ? 'danger' : 'quiet'}
            icon={request.reveal ? EyeOff : Eye}
            onClick={toggleReveal}
          >
            {revealLabel}
          </Button>
        )}
        <Menu trigger={<IconButton icon={Ellipsis} label="More actions" />} items={actions} />
      </div>
      {isExporting && (
        <ExportDialog
          request={request}
          selectedKey={fields.key}
          hasSecrets={overview.hasSecrets}
          onClose={() => setExporting(false)}
        />
      )}
    </>
  );
}
