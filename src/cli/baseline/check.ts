import { countOf } from '../../core/base/numbers.ts';
import { joinContext } from '../../core/reports/context.ts';
import { toPhpstanJson } from '../../core/reports/export/phpstan-json.ts';
import { check as checkReport } from '../../engine/baseline/check.ts';
import { print, printJson, reportProblems } from '../io.ts';
import { configOf, openWithReport, type ProjectOptions } from './inputs.ts';

export interface CheckOptions extends ProjectOptions {
  json?: true;
}

export async function check(folder: string, options: CheckOptions): Promise<void> {
  const workspace = await openWithReport(folder, options);
  const { result, problems } = await checkReport(workspace, { config: configOf(options) });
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
