import { Kbd } from '../../ui/Chip.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { currentCommands } from '../session/state/commands.ts';
import { describeKeys } from '../session/state/keyboard.ts';

const ALWAYS = [
  { label: 'Next row', keys: 'j' },
  { label: 'Previous row', keys: 'k' },
  { label: 'Open the row, or go from the filter to the list', keys: 'Enter' },
  { label: 'Leave an editor', keys: 'Esc, then Tab' },
];

export default function KeysDialog({ onClose }: { onClose: () => void }) {
  const shortcuts = [
    ...ALWAYS,
    ...currentCommands().flatMap(({ label, keys }) => (keys ? [{ label, keys: describeKeys(keys) }] : [])),
  ];
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl className="divide-y">
        {shortcuts.map(({ label, keys }) => (
          <div key={label} className="flex justify-between gap-4 py-1.5">
            <dt>{label}</dt>
            <dd className="whitespace-nowrap">
              <Kbd>{keys}</Kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
