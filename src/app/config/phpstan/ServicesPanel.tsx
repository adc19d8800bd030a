import { Blocks, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import type { Place } from '../../../core/config/nodes.ts';
import type { Service } from '../../../core/phpstan/service-list.ts';
import { Chip } from '../../../ui/Chip.tsx';
import { Placeholder, Spinner } from '../../../ui/Placeholder.tsx';
import type { Tone } from '../../../ui/tones.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { showPlace } from '../../session/views/config-view.ts';
import { LayerChip, PlaceChip } from '../LayerChip.tsx';
import { NoMatches } from '../NoMatches.tsx';
import { ValueText } from '../ValueText.tsx';
import { MoreRows } from './MoreRows.tsx';

const FLAG_TONES: Record<Service['flags'][number], Tone> = {
  rule: 'neutral',
  off: 'warn',
  replaces: 'accent',
  altered: 'accent',
  removed: 'danger',
};

export default function ServicesPanel({ request, filter }: { request: ConfigRequest; filter: string }) {
  const services = useAnswer('config.services', { request, filter }).data;
  if (!services) return <Spinner label="Loading" />;
  if (services.total === 0) {
    return (
      <Placeholder icon={Blocks} title="This config registers no service or rule">
        PHPStan's own are not listed.
      </Placeholder>
    );
  }
  if (services.count === 0) return <NoMatches noun="service" />;
  return (
    <div className="relative min-h-0 flex-1 overflow-y-auto">
      <ul aria-label="Services">
        {services.rows.map((service, index) => (
          <ServiceRow key={service.name ?? `${service.factory} ${index}`} service={service} />
        ))}
      </ul>
      <MoreRows {...services} />
    </div>
  );
}

function ServiceRow({ service }: { service: Service }) {
  const { name, factory, flags, place, tags, history } = service;
  const title = name ?? factory ?? 'unnamed';
  const nameStart = name === null ? title.lastIndexOf('\\') + 1 : 0;
  return (
    <li className="border-b">
      <details className="group" onToggle={({ currentTarget }) => currentTarget.open && showPlace(place)}>
        <summary className="flex h-7 list-none items-center gap-2 px-3 hover:bg-hover">
          <ChevronRight size={14} className="shrink-0 text-muted group-open:rotate-90" aria-hidden />
          <code className="flex min-w-0" title={title}>
            <span className="truncate text-muted">{title.slice(0, nameStart)}</span>
            <span className="max-w-full shrink-0 truncate">{title.slice(nameStart)}</span>
          </code>
          {flags.map((flag) => (
            <Chip key={flag} tone={FLAG_TONES[flag]}>
              {flag}
            </Chip>
          ))}
          <LayerChip {...place} className="ml-auto max-w-[38%]!" />
        </summary>
        <dl className="pr-3 pb-2 pl-8.5">
          {factory !== null && (
            <Fact label="Class">
              <code>{factory}</code>
            </Fact>
          )}
          {service.arguments.map((argument) => (
            <Fact key={argument.name} label="Argument" place={argument.place}>
              <code>{argument.name}: </code>
              <ValueText value={argument.value} wrap />
            </Fact>
          ))}
          {tags.map((tag, index) => (
            <Fact key={index} label="Tag" place={tag.place}>
              <code>{tag.name}</code>
              {tag.condition !== null && (
                <span className="text-muted">
                  {' '}
                  is {tag.isOn === null ? 'decided' : tag.isOn ? 'on,' : 'off,'} by <code>{tag.condition}</code>
                </span>
              )}
            </Fact>
          ))}
          {history.map((touch, index) => (
            <Fact key={index} label="Origin" place={touch.place}>
              {touch.action === 'replaced'
                ? 'Started afresh with !'
                : index === 0 && factory !== null
                  ? 'Defined'
                  : 'Changed'}
              {touch.lost && ', then discarded'}
            </Fact>
          ))}
        </dl>
      </details>
    </li>
  );
}

function Fact({ label, place, children }: { label: string; place?: Place; children: ReactNode }) {
  return (
    <div className="flex gap-2">
      <dt className="w-16 shrink-0 text-xs leading-6 text-muted">{label}</dt>
      <dd className="flex min-h-6 min-w-0 flex-1 flex-wrap items-center justify-between gap-x-2">
        <span className="min-w-0 wrap-anywhere">{children}</span>
        {place && <PlaceChip place={place} />}
      </dd>
    </div>
  );
}
