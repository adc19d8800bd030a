import { useState } from 'react';
import { basename, dirname, join } from '../../../core/files/paths.ts';
import type { Intent } from '../../../engine/baseline/intents.ts';
import type { Overview } from '../../../engine/baseline/overview.ts';
import { Field, Segmented, Select, TextInput } from '../../../ui/fields.tsx';
import { EditDialog } from './EditDialog.tsx';

type Way = 'convert' | 'split' | 'join';

/** Converts a baseline to the other syntax, splits it by identifier, or joins its parts. */
export function LayoutDialog({ overview, onClose }: { overview: Overview; onClose: () => void }) {
  const [baselines] = useState(() => overview.files.filter(({ role }) => role === 'baseline'));
  const [chosen, choose] = useState('');
  const [way, setWay] = useState<Way>('convert');
  const [typed, setTyped] = useState<Record<string, string>>({});
  const { path: file, syntax, parts } = baselines.find(({ path }) => path === chosen) ?? baselines[0]!;
  const other = syntax === 'neon' ? 'php' : 'neon';
  const isLoader = /^_?loader\./.test(basename(file));
  const stem = file.replace(/\.(?:neon|php)(?:\.dist)?$/i, '');
  const usual =
    way === 'split'
      ? isLoader
        ? dirname(file) || '.'
        : stem
      : isLoader
        ? join(dirname(dirname(file)), `phpstan-baseline.${syntax}`)
        : file;
  const place = typed[`${way} ${file}`] ?? usual;

  const ways: Record<Way, { label: string; about: string; intent: Intent }> = {
    convert: {
      label: `Convert to ${other.toUpperCase()}`,
      about: `${stem}.${other} takes the place of ${file}${parts > 0 ? ', and its parts are converted too' : ''}. An include of it is updated.`,
      intent: { kind: 'convert', file, syntax: other },
    },
    split: {
      label: 'Split by identifier',
      about: `Each identifier gets a file with its total. ${file} becomes the loader, so your config stays as it is.`,
      intent: { kind: 'split', file, folder: place },
    },
    join: {
      label: 'Join the parts',
      about: 'The parts become one file in PHPStan’s order, and are deleted. An include of the loader is updated.',
      intent: { kind: 'join', file, into: place },
    },
  };
  const options = (['convert', 'split', ...(parts > 0 ? ['join' as const] : [])] as const).map((value) => ({
    value,
    label: ways[value].label,
  }));
  return (
    <EditDialog
      title="Convert, split or join"
      action={ways[way].label}
      intent={place.trim() ? ways[way].intent : null}
      onClose={onClose}
    >
      {baselines.length > 1 && (
        <Select
          label="File"
          value={file}
          options={baselines.map(({ path }) => ({ value: path, label: path }))}
          onChange={choose}
        />
      )}
      <Segmented label="Change" value={way} options={options} onChange={setWay} className="self-start" />
      <p className="text-muted">{ways[way].about}</p>
      {way !== 'convert' && (
        <Field label={way === 'split' ? 'Folder for the parts' : 'Joined file'}>
          <TextInput
            value={place}
            onChange={(event) => setTyped({ ...typed, [`${way} ${file}`]: event.target.value })}
          />
        </Field>
      )}
    </EditDialog>
  );
}
