import type { Reason } from '../../../core/phpstan/probes/reason.ts';
import { Callout } from '../../../ui/Callout.tsx';
import type { Tone } from '../../../ui/tones.ts';
import { PlaceChip } from '../LayerChip.tsx';

interface VerdictProps {
  title: string;
  tone: Tone;
  summary: string;
  reasons: Reason[];
  caveats: string[];
}

/** A probe's answer, and the lines of config behind it. */
export function Verdict({ title, tone, summary, reasons, caveats }: VerdictProps) {
  return (
    <div className="mt-2 flex flex-col gap-1.5">
      <Callout tone={tone} aria-live="polite">
        <strong className="font-semibold">{title}.</strong> {summary}
      </Callout>
      {reasons.length > 0 && (
        <ul aria-label="Deciding lines">
          {reasons.map(({ key, text, place }, index) => (
            <li key={index} className="flex min-h-6 flex-wrap items-center justify-between gap-x-2">
              <code className="min-w-0 wrap-anywhere">
                <span className="text-muted">{key}: </span>
                {text}
              </code>
              <PlaceChip place={place} />
            </li>
          ))}
        </ul>
      )}
      {caveats.map((caveat) => (
        <p key={caveat} className="text-xs wrap-anywhere text-muted">
          {caveat}
        </p>
      ))}
    </div>
  );
}
