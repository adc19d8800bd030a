import { Ellipsis, Scissors } from 'lucide-react';
import { countOf, formatCount } from '../../core/base/numbers.ts';
import type { Target } from '../../engine/baseline/intents.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/fields.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { copyCommands } from '../common/copy-commands.ts';
import { discard, redo, undo, useHistory } from '../session/edits/baseline-edits.ts';
import { type Command, useCommands } from '../session/state/commands.ts';
import { baselineView, setFilter, showSummary } from '../session/views/baseline-view.ts';
import { useCanSaveInPlace } from '../session/workspace/save.ts';
import type { OpenDialog } from './dialogs/Dialogs.tsx';
import { edit } from './edit.ts';
import { copyPatch, downloadFiles, downloadPatch, save } from './saving.ts';
import { exportView } from './share.ts';

const EVERYTHING = { filter: '' };
const show = (source: string): void => baselineView.set({ source, entry: '' });
const COPYING = copyCommands(exportView);

function whyNotShrink({ report }: Overview): string {
  if (!report) return 'Shrinking needs a report of PHPStan.';
  return report.question
    ? 'The report cannot be used yet. The banner above the list says why.'
    : 'The report shows no entry that can be dropped or lowered.';
}

export function CopyActions() {
  useCommands(COPYING);
  return <Menu trigger={<IconButton icon={Ellipsis} label="More actions" />} items={COPYING} />;
}

interface ActionsProps {
  overview: Overview;
  filter: string;
  shown: number;
  /** Null while nothing is selected. */
  selection: Target | null;
  onMarkAll: () => void;
  onDeselect: () => void;
  onRemove: () => void;
  onOpen: (dialog: OpenDialog) => void;
}

export function Actions({ overview, filter, shown, selection, onMarkAll, onDeselect, onRemove, onOpen }: ActionsProps) {
  const { source, sources, report, reports, shrinkable, changes, files, clashes } = overview;
  const { steps, undone } = useHistory(source);
  const inPlace = useCanSaveInPlace(changes);
  const isSaved = changes.length === 0 && 'There are no unsaved changes.';
  const isUnedited = steps.length === 0 && 'There is no edit to undo.';
  const lacksSelection = !selection && 'No entry is selected.';
  const those = filter === '' ? 'all entries' : `the ${countOf(shown, 'entry', 'entries')} shown`;
  const shrink = {
    label: 'Shrink the baseline',
    run: () => {
      edit({ kind: 'shrink', target: EVERYTHING });
      showSummary();
    },
    disabled: overview.whyNotShrinkable ?? (shrinkable === 0 && whyNotShrink(overview)),
  };
  const editing: Command[] = [
    { label: `Select ${those}`, run: onMarkAll, disabled: shown === 0 && 'No entry is shown.' },
    { label: 'Rename a path…', run: () => onOpen({ kind: 'rename' }) },
    { label: 'Drop entries whose files are gone', run: () => edit({ kind: 'drop-gone', target: EVERYTHING }) },
  ];
  const writeRaw = {
    label: `Write ${those} as rawMessage`,
    run: () => edit({ kind: 'message-form', target: { filter }, raw: true }),
  };
  const converting: Command[] = [
    ...(overview.canWriteRawMessage ? [writeRaw] : []),
    { label: `Write ${those} as message`, run: () => edit({ kind: 'message-form', target: { filter }, raw: false }) },
    {
      label: 'Convert, split or join…',
      run: () => onOpen({ kind: 'layout' }),
      disabled: !files.some(({ role }) => role === 'baseline') && 'There is no baseline file.',
    },
    {
      label: 'Compare baselines…',
      run: () => onOpen({ kind: 'compare' }),
      disabled: sources.length < 2 && 'Open a second baseline first.',
    },
  ];
  const pending: Command[] = [
    { label: 'Download the patch', run: () => void downloadPatch(), disabled: isSaved },
    { label: 'Discard all edits', run: () => discard(source), disabled: isUnedited },
  ];
  useCommands([
    shrink,
    {
      label: 'Edit the selection, or replace it by one rule',
      keys: 'e',
      run: () => onOpen({ kind: 'rule', target: selection! }),
      disabled: lacksSelection,
    },
    { label: 'Remove the selection', keys: 'Delete', run: onRemove, disabled: lacksSelection },
    { label: 'Undo', keys: 'mod+z', run: () => undo(source), disabled: isUnedited },
    {
      label: 'Redo',
      keys: 'mod+shift+z',
      run: () => redo(source),
      disabled: undone.length === 0 && 'There is no edit to redo.',
    },
    {
      label: 'Save the baseline',
      keys: 'mod+s',
      run: () => (inPlace ? void save(overview) : onOpen({ kind: 'save' })),
      disabled: isSaved,
    },
    { label: 'Review the pending changes', run: () => onOpen({ kind: 'save' }), disabled: isSaved },
    { label: 'Download the changed files', run: () => void downloadFiles(overview), disabled: isSaved },
    { label: 'Copy the patch', run: () => void copyPatch(), disabled: isSaved },
    { label: 'Review what both sides changed', run: () => onOpen({ kind: 'clashes' }), disabled: clashes.length === 0 },
    { label: 'Clear the filter', run: () => setFilter(''), disabled: filter === '' },
    { label: 'Clear the selection', run: onDeselect, disabled: !selection },
    ...sources
      .filter(({ value }) => value !== source)
      .map(({ value, label }) => ({ label: `Show the entries of ${label}`, run: () => show(value) })),
    ...reports
      .filter(({ value }) => value !== report?.id)
      .map(({ value, label }) => ({ label: `Match with ${label}`, run: () => baselineView.set({ report: value }) })),
    ...editing,
    ...converting,
    ...pending,
    ...COPYING,
  ]);
  return (
    <>
      {sources.length > 1 && (
        <Select label="File to show" value={source} options={sources} onChange={show} className="max-w-60" />
      )}
      {report && (
        <Button
          icon={Scissors}
          look={shrinkable > 0 ? 'primary' : 'plain'}
          disabled={shrink.disabled}
          title="Drop stale entries and lower counts. Nothing is added."
          onClick={shrink.run}
        >
          Shrink{shrinkable > 0 && ` ${formatCount(shrinkable)}`}
        </Button>
      )}
      <Menu
        trigger={<IconButton icon={Ellipsis} label="More actions" />}
        items={[...editing, 'separator', ...converting, 'separator', ...COPYING, 'separator', ...pending]}
      />
    </>
  );
}
