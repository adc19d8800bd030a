import { countOf } from '../../core/base/numbers.ts';
import { checkProject } from '../../core/baseline/match/check-project.ts';
import { joinContext } from '../../core/reports/context.ts';
import { toPhpstanJson } from '../../core/reports/export/phpstan-json.ts';
import { print, printJson, reportProblems } from '../io.ts';
import { openWithReport, type ProjectOptions } from './inputs.ts';

export interface CheckOptions extends ProjectOptions {
  json?: true;
}

export async function check(folder: string, options: CheckOptions): Promise<void> {
  const { project, report } = await openWithReport(folder, options);
  const { result, problems } = await checkProject(project, report, options.entry);
  reportProblems(problems);
  if (!result) return;
  const { errors, general } = result;
  const remaining = errors.length + general.length;
  if (remaining > 0) process.exitCode = 1;
  if (options.json) return printJson(toPhpstanJson(errors, general));
  const lines = errors.map(
    ({ file, context, line, message }) => `${joinContext(file ?? '', context)}:${line ?? '?'}: ${message}`,
  );
  print(
    [...lines, ...general, remaining === 0 ? 'No errors remain.' : `${countOf(remaining, 'error')} remaining.`].join(
      '\n',
    ),
  );
}
