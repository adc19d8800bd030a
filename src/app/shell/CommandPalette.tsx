import { Command } from 'cmdk';
import { useState } from 'react';
import { reasonOf } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Chip.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { currentCommands } from '../session/state/commands.ts';
import { describeKeys } from '../session/state/keyboard.ts';

function holdsEveryWord(label: string, search: string): number {
  return Number(
    search
      .toLowerCase()
      .split(/\s+/)
      .every((word) => label.toLowerCase().includes(word)),
  );
}

/** The actions that can be taken, and after them those that can say why not. */
function listCommands() {
  const all = currentCommands().filter(({ keys }) => keys !== 'mod+k');
  return [...all.filter(({ disabled }) => !disabled), ...all.filter(({ disabled }) => reasonOf(disabled))];
}

export default function CommandPalette({ onClose }: { onClose: () => void }) {
  const [commands] = useState(listCommands);

  function choose(label: string): void {
    onClose();
    // After the dialog has given the focus back, so that the action may take it.
    setTimeout(
      () =>
        currentCommands()
          .find((command) => command.label === label)
          ?.run(),
      20,
    );
  }

  return (
    <Dialog title="Command palette" onClose={onClose}>
      <Command label="Find an action" filter={holdsEveryWord} loop>
        <Command.Input
          placeholder="Find an action"
          className="h-8 w-full rounded-md border border-line-strong bg-raised px-2.5"
        />
        <Command.Empty className="p-3 text-muted">No action has those words.</Command.Empty>
        <Command.List label="Actions" className="mt-2 max-h-[50vh] overflow-auto">
          {commands.map(({ label, keys, disabled }) => (
            <Command.Item
              key={label}
              value={label}
              disabled={Boolean(disabled)}
              onSelect={() => choose(label)}
              className="flex cursor-pointer items-center justify-between gap-3 rounded px-2.5 py-1.5 aria-disabled:cursor-default aria-disabled:text-muted aria-selected:bg-accent-soft"
            >
              <span>
                {label}
                {disabled && <span className="block text-xs">{disabled}</span>}
              </span>
              {keys && <Kbd>{describeKeys(keys)}</Kbd>}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}
