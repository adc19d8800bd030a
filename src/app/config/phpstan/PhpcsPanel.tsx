import type { ConfigRequest } from '../../../core/config-view/request.ts';
import type { RulesetLine } from '../../../core/config/phpcs/ruleset.ts';
import { Callout } from '../../../ui/Callout.tsx';
import { Spinner } from '../../../ui/Placeholder.tsx';
import { Section } from '../../../ui/Section.tsx';
import { useAnswer } from '../../session/state/answers.ts';
import { showPlace } from '../../session/views/config-view.ts';
import { NoMatches } from '../NoMatches.tsx';
import { PlaceLink } from '../PlaceLink.tsx';

export default function PhpcsPanel({ request, filter }: { request: ConfigRequest; filter: string }) {
  const answer = useAnswer('config.phpcs', { request, filter }).data;
  if (!answer?.ruleset) return <Spinner label="Loading" />;
  const { file, name, description, groups, problems } = answer.ruleset;
  return (
    <div className="relative min-h-0 flex-1 overflow-y-auto">
      <div className="flex flex-col gap-1 border-b px-3 py-2">
        <div className="flex flex-wrap items-center justify-between gap-x-2">
          <p className="min-w-0 font-medium wrap-anywhere">{name ?? 'PHP_CodeSniffer ruleset'}</p>
          <PlaceLink place={{ file, line: 1 }} />
        </div>
        {description && <p className="wrap-anywhere text-muted">{description}</p>}
        {problems.map(({ severity, message, line }, index) => (
          <Callout key={index} tone={severity === 'error' ? 'danger' : 'warn'}>
            {message} <PlaceLink place={{ file, line }} />
          </Callout>
        ))}
      </div>
      {answer.count === 0 && answer.total > 0 && <NoMatches noun="line" />}
      {groups.map(({ title, lines }) =>
        lines.length === 0 ? null : (
          <Section key={title} title={title}>
            <Lines file={file} lines={lines} label={title} />
          </Section>
        ),
      )}
    </div>
  );
}

function Lines({ file, lines, label: title }: { file: string; lines: RulesetLine[]; label?: string }) {
  return (
    <ul aria-label={title} className={title ? '-mx-1.5' : 'ml-2.5 border-l pl-1.5'}>
      {lines.map(({ label, text, line, children }, index) => (
        <li key={index}>
          <button
            type="button"
            onClick={() => showPlace({ file, line })}
            className="flex min-h-6 w-full items-baseline gap-2 rounded px-1.5 py-0.5 text-left hover:bg-hover"
          >
            {label && <span className="shrink-0 text-xs text-muted">{label}</span>}
            <code className="min-w-0 flex-1 wrap-anywhere">{text}</code>
            <span className="shrink-0 text-xs text-muted tabular-nums">line {line}</span>
          </button>
          {children.length > 0 && <Lines file={file} lines={children} />}
        </li>
      ))}
    </ul>
  );
}
