import { countOf } from '../../core/base/numbers.ts';
import { formatProblem } from '../../core/base/problem.ts';
import { NO_ANCESTOR } from '../../core/baseline/compare/diff.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { discard, rebase, useBaselineState, useHistory, useIsSaving } from '../session/edits/baseline-edits.ts';
import { ActionButton } from './ActionButton.tsx';
import { Banner } from './Banner.tsx';
import { ReportQuestions } from './ReportQuestions.tsx';

const MOST_FAULTS = 3;

/** What needs the user's attention or word before the list can be trusted. */
export function Banners({ overview, onReview }: { overview: Overview; onReview: () => void }) {
  const { source, basis, outdated, report, problems, conflicted, clashes, missed, failures } = overview;
  const { steps } = useHistory(source);
  const isSaving = useIsSaving();
  const { answers } = useBaselineState();
  const faults = problems.filter(({ severity }) => severity === 'error');
  const merged =
    conflicted.length > 0 ? `The conflicts in ${conflicted.join(', ')} are merged by entry.` : 'Your edits are merged.';
  return (
    <div className="flex shrink-0 flex-col gap-1.5 overflow-auto border-b p-2 empty:hidden wide:max-h-[45%]">
      {faults.slice(0, MOST_FAULTS).map((problem, index) => (
        <Callout key={index} tone="danger">
          {formatProblem(problem)}
        </Callout>
      ))}
      {outdated && !isSaving && steps.length > 0 && (
        <Banner
          tone="warn"
          title="The baseline changed on disk."
          actions={
            <>
              <ActionButton label="Merge my edits" run={() => rebase(source, basis)}>
                Merge my edits
              </ActionButton>
              <Button onClick={() => discard(source)}>Discard them</Button>
            </>
          }
        >
          It is shown as it is now, without your {countOf(steps.length, 'edit')}.
        </Banner>
      )}
      {(conflicted.length > 0 || clashes.length > 0 || missed > 0) && (
        <Banner
          tone="accent"
          title={merged}
          actions={
            clashes.length > 0 && (
              <Button onClick={onReview}>
                Review {countOf(clashes.length, 'entry', 'entries')} that both sides changed
              </Button>
            )
          }
        >
          {missed > 0 &&
            `${countOf(missed, 'entry', 'entries')} that you changed had been removed or reworded, and stay so. `}
          {conflicted.length > 0 && clashes.some(({ base }) => base === undefined) && `${NO_ANCESTOR} `}
          Save to keep the result.
        </Banner>
      )}
      {failures.map((failure) => (
        <Banner key={failure} tone="danger" title="An edit could not be made.">
          {failure}
        </Banner>
      ))}
      <ReportQuestions overview={overview} given={(report && answers[report.fingerprint]) ?? {}} />
      {report && report.classesNotFound.length > 0 && (
        <Callout>
          A trait has errors in {report.classesNotFound[0]}
          {report.classesNotFound.length > 1 &&
            ` and ${countOf(report.classesNotFound.length - 1, 'more class', 'more classes')}`}
          , whose file was not found. Entries that may cover them are kept.
        </Callout>
      )}
    </div>
  );
}
