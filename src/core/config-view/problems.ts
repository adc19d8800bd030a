import type { Problem } from '../base/problem.ts';
import { compileSearch } from './search.ts';

const ORDER = { error: 0, warning: 1, note: 2 };

export function gravestFirst(problems: readonly Problem[]): Problem[] {
  return problems.toSorted((a, b) => ORDER[a.severity] - ORDER[b.severity]);
}

export function filterProblems(problems: readonly Problem[], query: string): Problem[] {
  const search = compileSearch(query);
  return problems.filter(({ message, file, severity }) => !search || search(message, file ?? '', severity));
}
