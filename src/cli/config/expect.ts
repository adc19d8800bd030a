import { countOf } from '../../core/base/numbers.ts';
import { formatProblem, type Problem } from '../../core/base/problem.ts';
import { readExpectations } from '../../core/checks/file.ts';
import { checkExpectations, overallStatus, type CheckReport } from '../../core/checks/report.ts';
import type { ConfigRequest } from '../../core/config-view/request.ts';
import { resolveRequest } from '../../core/config-view/resolved.ts';
import type { ResolveOptions } from '../../core/config/model.ts';
import { type Expectation, labelOf, subjectOf } from '../../core/config/typed/model.ts';
import { decodeSource } from '../../core/files/file-tree.ts';
import type { Project } from '../../core/files/project.ts';
import { listParts } from '../../core/presets/parts.ts';
import type { PresetName } from '../../core/presets/registry.ts';
import { readInput, reportProblems } from '../io.ts';
import { table } from './text.ts';

const WORDS = { pass: 'ok', fail: 'FAILS', unknown: 'cannot tell' };

const nameOf = (env: string | null): string => env ?? '(default)';

/** Expectations are about the application's config, so PHPStan's is passed over unless it is asked for. */
export async function presetToCheck(
  project: Project,
  { entry, folder }: ResolveOptions,
): Promise<PresetName | undefined> {
  if (entry !== undefined || folder !== undefined) return undefined;
  return (await listParts(project)).find(({ preset }) => preset !== 'phpstan')?.preset ?? 'plain';
}

/** Null, with its problems reported, if the file cannot be read. */
export async function checkFile(file: string, project: Project, request: ConfigRequest) {
  const { expectations, lines, problems: faults } = readExpectations(decodeSource(file, await readInput(file)).source);
  if (faults.length > 0) {
    reportProblems(faults);
    return null;
  }
  const { env } = request.options;
  const only = env === undefined ? undefined : [env];
  const report = await checkExpectations((each) => resolveRequest(project, each), request, expectations, only);
  const checks = report.outcomes.flatMap((outcomes, row) =>
    outcomes.map(({ status, message, parts, place }, column) => {
      const { key, variable, check } = expectations[row]!;
      const where = place?.line ? place : { file, line: lines[row]! };
      return { key, variable, check, env: report.environments[column]!, status, message, parts, ...where };
    }),
  );
  const unmet = checks.flatMap(({ env: name, status, message, file: at, line }): Problem[] =>
    message === null
      ? []
      : [
          {
            severity: status === 'fail' ? 'error' : 'warning',
            message: inEnvironment(name, message),
            file: at,
            line,
            column: null,
          },
        ],
  );
  return { checks, problems: [...configProblems(report), ...unmet], text: formatReport(expectations, report) };
}

function inEnvironment(env: string | null, message: string): string {
  return env === null ? message : `In ${env}: ${message}`;
}

/** A problem that all environments have is told once. */
function configProblems({ environments, problems }: CheckReport): Problem[] {
  const texts = problems.map((list) => new Set(list.map(formatProblem)));
  return problems.flatMap((list, column) =>
    list.flatMap((problem) => {
      if (texts.every((others) => others.has(formatProblem(problem)))) return column === 0 ? [problem] : [];
      return [{ ...problem, message: inEnvironment(environments[column]!, problem.message) }];
    }),
  );
}

function formatReport(expectations: Expectation[], { environments, outcomes }: CheckReport): string {
  const rows = expectations.map((each, row) => [
    subjectOf(each),
    labelOf(each),
    ...outcomes[row]!.map(({ status }) => WORDS[status]),
  ]);
  const count = (status: string) => outcomes.filter((each) => overallStatus(each) === status).length;
  const counts = `${count('pass')} met, ${count('fail')} failed, ${count('unknown')} cannot be told`;
  const summary = `${countOf(rows.length, 'expectation')} in ${countOf(environments.length, 'environment')}: ${counts}.`;
  return `${table([['Key', 'Check', ...environments.map(nameOf)], ...rows], '')}\n\n${summary}`;
}
