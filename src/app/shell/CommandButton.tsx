import { Command as CommandIcon } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { useCommands } from '../session/state/commands.ts';

export const CommandPalette = onDemand(() => import('./CommandPalette.tsx'));

const DIALOGS = {
  palette: CommandPalette,
  keys: onDemand(() => import('./KeysDialog.tsx')),
};

/** The way to the command palette and to the list of keys. */
export function CommandButton() {
  const [shown, setShown] = useState<keyof typeof DIALOGS | null>(null);
  useCommands([
    { label: 'Command palette', keys: 'mod+k', run: () => setShown('palette') },
    { label: 'Keyboard shortcuts', keys: '?', run: () => setShown('keys') },
  ]);
  const Shown = shown && DIALOGS[shown];
  return (
    <>
      <IconButton icon={CommandIcon} label="Command palette" onClick={() => setShown('palette')} />
      {Shown && (
        <ErrorBoundary>
          <Shown onClose={() => setShown(null)} />
        </ErrorBoundary>
      )}
    </>
  );
}
