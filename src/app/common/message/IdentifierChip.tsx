import { Chip } from '../../../ui/Chip.tsx';

/** An error's identifier in a detail pane. A click filters the list by it. */
export function IdentifierChip({ identifier, onClick }: { identifier: string; onClick: () => void }) {
  return (
    <button type="button" title="Show only this identifier" onClick={onClick} className="flex max-w-full">
      <Chip tone="accent">{identifier}</Chip>
    </button>
  );
}
