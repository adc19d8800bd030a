import { RotateCcw, X } from 'lucide-react';
import { countOf } from '../../../core/base/numbers.ts';
import { isWhatIf } from '../../../core/config-view/request.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Field, Select } from '../../../ui/fields.tsx';
import { Section } from '../../../ui/Section.tsx';
import { tryLevel } from '../../live/actions.ts';
import { LevelTrial } from '../../live/LevelTrial.tsx';
import { discardDraft, pendingEdits, resetWhatIf, setVariable } from '../../session/edits/config-edits.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { useCommands } from '../../session/state/commands.ts';
import { configView, showPlace } from '../../session/views/config-view.ts';
import { useCanSaveInPlace } from '../../session/workspace/save.ts';
import type { PaneProps } from '../overview.ts';
import { downloadDrafts, saveDrafts } from '../save-drafts.ts';
import { VariableForm } from './VariableForm.tsx';

const LEVELS = [...Array.from({ length: 11 }, (_, level) => String(level)), 'max'];
const PHP_VERSIONS = ['70400', '80000', '80100', '80200', '80300', '80400', '80500'];

const versionName = (id: string): string => `${id.slice(0, -4)}.${Number(id.slice(-4, -2))}`;

export function WhatIf({ overview, typed: request, fields }: PaneProps) {
  const { drafts, isHarmless } = pendingEdits.useValue();
  const variables = useAnswer('config.shownVariables', request).data ?? [];
  const canSave = useCanSaveInPlace(drafts);
  const { preset, changes } = overview;
  const isActive = isWhatIf(request);
  const levels = preset === 'phpstan' ? LEVELS.map((level) => ({ value: level, label: level })) : [];
  const readsPhp = preset === 'phpstan' || overview.layers.some(({ file }) => /\.php$/i.test(file ?? ''));
  const versions = readsPhp ? PHP_VERSIONS.map((id) => ({ value: id, label: versionName(id) })) : [];
  function setLevel(level: string): void {
    configView.set({ preset, level });
    tryLevel(level);
  }
  useCommands([
    {
      label: 'Save the edited config files',
      keys: 'mod+s',
      run: () => saveDrafts(drafts),
      disabled:
        drafts.length === 0 ? 'No config file is edited.' : !canSave && 'These files can only be downloaded from here.',
    },
    { label: 'Download the edited config files', run: () => downloadDrafts(drafts), disabled: drafts.length === 0 },
    ...drafts.map((draft) => ({ label: `Discard the edits to ${draft.path}`, run: () => discardDraft(draft) })),
    ...variables.map(([name]) => ({ label: `Unset the variable ${name}`, run: () => setVariable(name, null) })),
    { label: 'Reset the what-if', run: resetWhatIf, disabled: !isActive },
    {
      label: 'Set a process variable',
      run: () => document.querySelector<HTMLElement>('[data-variable-form]')?.focus(),
    },
    ...levels.map(({ value }) => ({ label: `What if the level were ${value}`, run: () => setLevel(value) })),
    ...versions.map(({ value, label }) => ({
      label: `What if PHP were ${label}`,
      run: () => configView.set({ php: value }),
    })),
    ...overview.layers
      .flatMap(({ file, state }) =>
        file === null || state === 'missing'
          ? []
          : [{ label: `Edit ${file}`, run: () => showPlace({ file, line: null }) }],
      )
      .filter((command, nth, all) => all.findIndex(({ label }) => label === command.label) === nth),
  ]);

  return (
    <Section
      title="What if"
      actions={
        isActive && <IconButton icon={RotateCcw} label="Reset the what-if" onClick={resetWhatIf} className="-mr-1.5" />
      }
    >
      <div className="flex flex-col gap-2">
        {versions.length > 0 && (
          <div className="grid auto-cols-fr grid-flow-col gap-2">
            {levels.length > 0 && (
              <Field label="Level">
                <Select
                  label="Level"
                  value={fields.level}
                  options={[{ value: '', label: 'as set' }, ...levels]}
                  onChange={setLevel}
                />
              </Field>
            )}
            <Field label="PHP version">
              <Select
                label="PHP version"
                value={fields.php}
                options={[{ value: '', label: 'as set' }, ...versions]}
                onChange={(php) => configView.set({ php })}
              />
            </Field>
          </div>
        )}
        {levels.length > 0 && <LevelTrial level={fields.level} />}
        <VariableForm />
        {variables.length + drafts.length > 0 && (
          <ul aria-label="What is different">
            {variables.map(([name, value]) => (
              <li key={name} className="flex items-center justify-between">
                <code className="truncate">
                  {name}={value}
                </code>
                <IconButton
                  icon={X}
                  label={`Unset ${name}`}
                  onClick={() => setVariable(name, null)}
                  className="-mr-1.5"
                />
              </li>
            ))}
            {drafts.map(({ path }) => (
              <li key={path}>
                <button
                  type="button"
                  onClick={() => showPlace({ file: path, line: null })}
                  className="link min-h-6 text-left text-xs wrap-anywhere"
                >
                  {path}
                </button>
                <span className="text-xs text-muted"> is edited</span>
              </li>
            ))}
          </ul>
        )}
        <p className="text-xs text-muted">
          {isActive ? `${countOf(changes, 'value')} would change.` : 'Or type in any file’s source.'} Nothing is written
          until you save.
        </p>
        {isHarmless === false && (
          <p className="text-xs text-warn">These edits hold a secret, so a reload will drop them.</p>
        )}
      </div>
    </Section>
  );
}
