import type { Place } from '../../core/config/nodes.ts';
import { showKey, showPlace } from '../session/views/config-view.ts';

/** `file:line`, which opens that line. A built-in layer has no line to open. */
export function PlaceLink({ place }: { place: Place }) {
  if (place.line === null) return <span className="text-xs text-muted">{place.file}</span>;
  return (
    <button type="button" onClick={() => showPlace(place)} className="link min-h-6 text-left text-xs wrap-anywhere">
      {place.file}:{place.line}
    </button>
  );
}

export function KeyLink({ dotted }: { dotted: string }) {
  return (
    <button
      type="button"
      onClick={() => showKey(dotted)}
      className="link min-h-6 text-left font-mono text-xs wrap-anywhere"
    >
      {dotted}
    </button>
  );
}
