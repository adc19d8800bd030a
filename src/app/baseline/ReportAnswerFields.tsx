import type { ReportAnswers } from '../../core/baseline/evidence/questions.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import { Select } from '../../ui/fields.tsx';
import { answerAboutReport } from '../session/edits/baseline-edits.ts';

const UNSAID = '';
const LEVELS = Array.from({ length: 11 }, (_, level) => ({ value: String(level), label: `At level ${level}` }));

/** How the report was made. The user can change each answer, also one that Strata worked out. */
export function ReportAnswerFields({
  report,
  given,
}: {
  report: NonNullable<Overview['report']>;
  given: ReportAnswers;
}) {
  const answer = (change: ReportAnswers): void => answerAboutReport(report.fingerprint, change);
  const inferred = given.made === undefined && report.made ? `Made ${report.made} the baseline, by its content` : null;
  return (
    <div className="mt-2 flex flex-col items-stretch gap-1.5">
      <Select
        label="Whether the baseline was in force"
        value={given.made ?? UNSAID}
        options={[
          { value: UNSAID, label: inferred ?? 'Made with or without the baseline' },
          { value: 'with', label: 'Made with the baseline' },
          { value: 'without', label: 'Made without the baseline' },
        ]}
        onChange={(made) => answer({ made: made || undefined })}
      />
      <Select
        label="What the run covered"
        value={given.covers ?? UNSAID}
        options={[
          { value: UNSAID, label: 'Over the folders that it shows' },
          { value: 'whole', label: 'Over the whole project' },
          { value: 'named', label: 'Over only the files that it names' },
        ]}
        onChange={(covers) => answer({ covers: covers || undefined })}
      />
      <Select
        label="The level of the run"
        value={String(given.level ?? UNSAID)}
        options={[{ value: UNSAID, label: 'At the level that its errors show' }, ...LEVELS]}
        onChange={(level) => answer({ level: level === UNSAID ? undefined : Number(level) })}
      />
    </div>
  );
}
