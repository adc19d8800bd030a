import type { Outcome, CheckReport } from '../../../core/checks/report.ts';
import { NO_ENVIRONMENT } from '../overview.ts';
import { PlaceLink } from '../PlaceLink.tsx';
import { ValueText } from '../ValueText.tsx';
import { StatusIcon } from './StatusIcon.tsx';

export function OutcomeValue({ outcome: { value, element, result }, wrap }: { outcome: Outcome; wrap?: boolean }) {
  return (
    <>
      {element && <code className="truncate">{element}:</code>}
      {value ? <ValueText value={value} wrap={wrap} /> : <span className="truncate text-xs text-muted">not set</span>}
      {result && wrap && (
        <>
          <span className="text-xs text-muted">gives</span>
          <ValueText value={result} wrap />
        </>
      )}
    </>
  );
}

/** One expectation in each environment. */
export function Outcomes({ environments, outcomes }: Pick<CheckReport, 'environments'> & { outcomes: Outcome[] }) {
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-3 gap-y-1.5">
      {outcomes.map((outcome, column) => (
        <div key={column} className="contents">
          <dt className="text-xs text-muted">{environments[column] ?? NO_ENVIRONMENT}</dt>
          <dd className="flex gap-1.5 *:first:mt-px">
            <StatusIcon status={outcome.status} />
            <div className="min-w-0 text-xs">
              <p className="flex flex-wrap items-baseline gap-x-1.5">
                <OutcomeValue outcome={outcome} wrap />
              </p>
              {outcome.message && <p className="mt-0.5 wrap-anywhere">{outcome.message}</p>}
              {outcome.message && outcome.place && <PlaceLink place={outcome.place} />}
              {outcome.parts && (
                <ul aria-label="Parts" className="mt-0.5 flex flex-wrap gap-x-3 font-mono">
                  {Object.entries(outcome.parts).map(([name, part]) => (
                    <li key={name} className="wrap-anywhere">
                      <span className="text-muted">{name}</span> {String(part)}
                    </li>
                  ))}
                </ul>
              )}
            </div>
          </dd>
        </div>
      ))}
    </dl>
  );
}
