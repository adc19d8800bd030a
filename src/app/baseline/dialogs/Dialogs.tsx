import type { Target } from '../../../engine/baseline/intents.ts';
import type { Overview } from '../../../engine/baseline/overview.ts';
import type { BaselineState } from '../../../engine/baseline/state.ts';
import { ClashDialog } from './ClashDialog.tsx';
import { CompareDialog } from './CompareDialog.tsx';
import { LayoutDialog } from './LayoutDialog.tsx';
import { RenameDialog } from './RenameDialog.tsx';
import { RuleDialog } from './RuleDialog.tsx';
import { SaveDialog } from './SaveDialog.tsx';

export type OpenDialog =
  | { kind: 'rule'; target: Target }
  | { kind: 'rename' | 'layout' | 'compare' | 'save' | 'clashes' };

interface DialogsProps {
  open: OpenDialog;
  overview: Overview;
  state: BaselineState;
  /** Of the selected entry. */
  path: string;
  onClose: () => void;
}

export function Dialogs({ open, overview, state, path, onClose }: DialogsProps) {
  switch (open.kind) {
    case 'rule':
      return <RuleDialog state={state} target={open.target} onClose={onClose} />;
    case 'rename':
      return <RenameDialog state={state} path={path} onClose={onClose} />;
    case 'layout':
      return <LayoutDialog overview={overview} onClose={onClose} />;
    case 'compare':
      return <CompareDialog onClose={onClose} />;
    case 'save':
      return <SaveDialog overview={overview} state={state} onClose={onClose} />;
    case 'clashes':
      return <ClashDialog clashes={overview.clashes} onClose={onClose} />;
  }
}
