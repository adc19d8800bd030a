import { countOf } from '../../../core/base/numbers.ts';
import { Chip } from '../../../ui/Chip.tsx';
import type { ShownLayer } from '../overview.ts';
import { PlaceLink } from '../PlaceLink.tsx';
import { STATE_TONES } from '../side/LayerButton.tsx';

export function LayerDetail({ layer: { label, state, note, supplied, includedBy } }: { layer: ShownLayer }) {
  return (
    <div className="flex flex-col gap-1 p-3">
      <div className="flex items-start justify-between gap-2">
        <h2 className="font-semibold wrap-anywhere">{label}</h2>
        <Chip tone={STATE_TONES[state]}>{state}</Chip>
      </div>
      {note && <p className="wrap-anywhere">{note}</p>}
      <p className="text-xs text-muted">
        {supplied > 0 && `It supplies ${countOf(supplied, 'value')}. `}
        {includedBy && (
          <>
            Included at <PlaceLink place={includedBy} />
          </>
        )}
      </p>
    </div>
  );
}
