import type { Problem } from '../../../core/base/problem.ts';
import type { RefusalReason } from '../../../core/reports/refusal.ts';
import { notify } from '../../../ui/notices.ts';
import { ask } from '../state/answers.ts';
import { OPENING_TOPIC } from '../state/change-queue.ts';
import { configView, NO_SELECTION, showPlace } from '../views/config-view.ts';

/** Says why PHPStan refused to run, and offers the line of the open config that is at fault. */
export async function reportPhpstanRefusal({ message }: Problem, reasons: RefusalReason[]): Promise<void> {
  const problems = await ask('config.refusalProblems', { reasons });
  const { file = null, line = null } = problems.find((problem) => problem.file !== null) ?? {};
  const run = (): void => {
    configView.set({ ...NO_SELECTION, preset: 'phpstan' });
    showPlace({ file: file!, line });
  };
  const action = file === null ? undefined : { label: `Show ${file}:${line}`, run };
  notify({ tone: 'danger', topic: OPENING_TOPIC, title: 'PHPStan did not start', detail: message, action });
}
