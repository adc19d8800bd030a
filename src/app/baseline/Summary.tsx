import { countOf } from '../../core/base/numbers.ts';
import { formatProblem } from '../../core/base/problem.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import type { BaselineState } from '../../engine/baseline/state.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { Chip } from '../../ui/Chip.tsx';
import { Select } from '../../ui/fields.tsx';
import { Section } from '../../ui/Section.tsx';
import { CommandLine, REPORT_COMMAND } from '../common/CommandLine.tsx';
import { baselineView } from '../session/views/baseline-view.ts';
import { HistorySummary } from './history/HistorySummary.tsx';
import { PendingDiff } from './PendingDiff.tsx';
import { ReportAnswerFields } from './ReportAnswerFields.tsx';
import { Trend } from './Trend.tsx';

const TONES = { error: 'danger', warning: 'warn', note: 'neutral' } as const;
const MOST_PROBLEMS = 20;

/** The baseline as a whole, shown in place of an entry. */
export function Summary({
  overview,
  state,
  onCompare,
}: {
  overview: Overview;
  state: BaselineState;
  onCompare: () => void;
}) {
  const { files, problems, changes, sources } = overview;
  return (
    <>
      {changes.length > 0 && (
        <Section title="Pending changes">
          <PendingDiff overview={overview} state={state} className="h-80" />
        </Section>
      )}
      <Section title="Files">
        <ul className="flex flex-col gap-1">
          {files.map(({ path, role, parts, entries }) => (
            <li key={path} className="flex items-center gap-2">
              <span className="min-w-0 flex-1 wrap-anywhere">{path}</span>
              {parts > 0 && <Chip>{countOf(parts, 'part')}</Chip>}
              {role !== 'baseline' && <Chip>{role}</Chip>}
              <span className="shrink-0 text-xs text-muted tabular-nums">{countOf(entries, 'entry', 'entries')}</span>
            </li>
          ))}
        </ul>
        {files.length === 0 && <p className="text-muted">None has entries yet.</p>}
      </Section>
      <ReportSection overview={overview} state={state} />
      <HistorySummary state={state} />
      {sources.length > 1 && (
        <Section title="Trend" actions={<Button onClick={onCompare}>Compare</Button>}>
          <Trend />
        </Section>
      )}
      {problems.length > 0 && (
        <Section title={countOf(problems.length, 'problem')}>
          <div className="flex flex-col gap-1.5">
            {problems.slice(0, MOST_PROBLEMS).map((problem, index) => (
              <Callout key={index} tone={TONES[problem.severity]}>
                {formatProblem(problem)}
              </Callout>
            ))}
          </div>
        </Section>
      )}
    </>
  );
}

function ReportSection({
  overview: { report, reports, shrinkable },
  state,
}: {
  overview: Overview;
  state: BaselineState;
}) {
  if (!report) {
    return (
      <Section title="Report">
        <p className="mb-2 text-muted">
          Drop or paste a report, made with or without this baseline, to see which entries are still needed.
        </p>
        <CommandLine command={REPORT_COMMAND} />
      </Section>
    );
  }
  return (
    <Section title="Report">
      <p className="wrap-anywhere">
        Matched with <span className="font-medium">{report.name}</span>.
        {report.isStamped && ' Strata made it, over the whole project and with every ignore off.'}
        {report.made === 'with' &&
          ' It was made with the baseline, so only its notices about entries say what is stale.'}
      </p>
      {!report.isStamped && <ReportAnswerFields report={report} given={state.answers[report.fingerprint] ?? {}} />}
      {shrinkable > 0 && (
        <p className="mt-1.5 text-muted">
          {countOf(shrinkable, 'entry allows', 'entries allow')} for errors that are gone. Shrink drops or lowers just
          those, and adds nothing.
        </p>
      )}
      {reports.length > 1 && (
        <Select
          label="Report to match"
          value={report.id}
          options={reports}
          onChange={(id) => baselineView.set({ report: id })}
          className="mt-2"
        />
      )}
    </Section>
  );
}
