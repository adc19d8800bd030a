export type Severity = 'error' | 'warning' | 'note';

/** A fault in the input. Line and column count from 1, and are null where the fault has no such place. */
export interface Problem {
  severity: Severity;
  message: string;
  file: string | null;
  line: number | null;
  column: number | null;
}

export function fileProblem(file: string | null, message: string, severity: Severity = 'error'): Problem {
  return { severity, message, file, line: null, column: null };
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

/** `file:line:column`, as far as it is known. */
function formatPlace({ file, line, column }: Pick<Problem, 'file' | 'line' | 'column'>): string {
  if (file === null) return '';
  return line === null ? file : `${file}:${line}:${column ?? 1}`;
}

export function formatProblem(problem: Problem): string {
  const text = problem.severity === 'error' ? problem.message : `${problem.severity}: ${problem.message}`;
  return problem.file === null ? text : `${formatPlace(problem)}: ${text}`;
}

/** Carries a problem out of deep recursion, to the reader or command that turns it back into a value. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(formatProblem(problem));
    this.problem = problem;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
