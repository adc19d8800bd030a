import { Command as CommandIcon } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { useCommands } from '../state/commands.ts';

const DIALOGS = {
  palette: lazy(() => import('./CommandPalette.tsx')),
  keys: lazy(() => import('./KeysDialog.tsx')),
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
      <Suspense>{Shown && <Shown onClose={() => setShown(null)} />}</Suspense>
    </>
  );
}
