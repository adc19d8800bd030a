import { countOf } from '../../core/base/numbers.ts';
import type { OpenQuestion, ReportAnswers } from '../../core/baseline/evidence/questions.ts';
import type { Overview } from '../../engine/baseline/overview.ts';
import { answerAboutReport } from '../session/edits/baseline-edits.ts';
import { ActionButton } from './ActionButton.tsx';
import { Banner } from './Banner.tsx';

type MatchedReport = NonNullable<Overview['report']>;

interface Question {
  title: string;
  choices: [label: string, answer: ReportAnswers][];
}

function questionsFor(
  { suspectedLevel }: MatchedReport,
  level: number | null,
): Record<OpenQuestion['about'], Question> {
  return {
    kind: {
      title: 'Was this report made with the baseline in force?',
      choices: [
        ['Yes, made with it', { made: 'with' }],
        ['No, made without it', { made: 'without' }],
      ],
    },
    scope: {
      title: 'Does this report cover the whole project, at its usual level?',
      choices: [
        ['The whole project', { covers: 'whole' }],
        ['Only the files that it names', { covers: 'named' }],
      ],
    },
    level: {
      title: 'At which level did PHPStan run?',
      choices: [
        [level === null ? 'At the project’s usual level' : `At level ${level}, as configured`, { level: level ?? 10 }],
        ['At a lower level', { level: Math.min(suspectedLevel ?? 0, Math.max(0, (level ?? 10) - 1)) }],
      ],
    },
    cut: {
      title: 'This report is incomplete.',
      choices: [['Go by the files that it has in full', { covers: 'named' }]],
    },
    unfit: { title: 'This report cannot tell which entries are stale.', choices: [] },
  };
}

/** What the report leaves open, with the reason. Null once the user has answered, or where no answer would help. */
function nextQuestion({ question, gaps }: MatchedReport, given: ReportAnswers): OpenQuestion | null {
  if (question) return question;
  for (const about of ['scope', 'level'] as const) {
    const isAnswered = (about === 'scope' ? given.covers : given.level) !== undefined;
    const own = gaps.filter((gap) => gap.about === about);
    const entries = own.reduce((sum, gap) => sum + gap.entries, 0);
    if (isAnswered || entries === 0) continue;
    const skipped = about === 'scope' ? 'folders or traits' : 'higher levels';
    const lacking = countOf(entries, 'entry lacks its errors', 'entries lack their errors');
    return { about, reason: `${lacking}, but the run may have skipped ${skipped}. Shrink keeps those until you say.` };
  }
  return null;
}

/** Asks what the report itself cannot tell about how it was made. */
export function ReportQuestions({ overview: { report, level }, given }: { overview: Overview; given: ReportAnswers }) {
  const open = report && nextQuestion(report, given);
  if (!report || !open || (report.isStamped && !report.question)) return null;
  const { title, choices } = questionsFor(report, level)[open.about];
  return (
    <Banner
      tone={report.question ? 'warn' : 'neutral'}
      title={title}
      actions={choices.map(([label, answer]) => (
        <ActionButton key={label} label={`${title} ${label}`} run={() => answerAboutReport(report.fingerprint, answer)}>
          {label}
        </ActionButton>
      ))}
    >
      {open.reason}
    </Banner>
  );
}
