import { Regex, Trash2 } from 'lucide-react';
import { countOf } from '../../core/base/numbers.ts';
import type { Target } from '../../engine/baseline/intents.ts';
import { Button } from '../../ui/Button.tsx';
import { CountField } from './CountField.tsx';
import { edit } from './edit.ts';

interface SelectionProps {
  size: number;
  target: Target;
  onReplace: () => void;
  onRemove: () => void;
  onClear: () => void;
}

/** What can be done to several entries at once. */
export function Selection({ size, target, onReplace, onRemove, onClear }: SelectionProps) {
  return (
    <div className="flex flex-col gap-3 px-3 py-2.5">
      <div className="flex items-center justify-between gap-2">
        <h2 className="font-medium">{countOf(size, 'entry', 'entries')} selected</h2>
        <Button look="quiet" onClick={onClear}>
          Deselect
        </Button>
      </div>
      <div className="flex flex-wrap items-center gap-2">
        <CountField count={undefined} placeholder="" onChange={(count) => edit({ kind: 'recount', target, count })} />
        <Button icon={Regex} onClick={onReplace}>
          Replace by one rule
        </Button>
        <Button icon={Trash2} look="danger" onClick={onRemove}>
          Remove
        </Button>
      </div>
    </div>
  );
}
