import type { Span } from '../files/source.ts';
import type { VariableTable } from './variables.ts';

/** Another line that sets a variable: one that lost, or one that would win inside a service of a compose file. */
export interface Rival {
  span: Span;
  value: string | null;
  /** The service in which it would win. Absent for a line that lost. */
  service?: string;
}

/** Those that lost come first, the strongest of them first. */
export function rivalsOf(table: VariableTable | undefined, name: string): Rival[] {
  const definitions = table?.variables.find((variable) => variable.name === name)?.definitions ?? [];
  const winner = definitions.find(({ wins }) => wins)?.span;
  const lost: Rival[] = [];
  const possible: Rival[] = [];
  for (const { source: id, span, value, wins, wouldChange } of definitions) {
    const source = table?.sources.find((each) => each.id === id);
    // A service's `env_file` is often the very .env that the application reads.
    if (wins || !span || (span.source === winner?.source && span.start === winner.start)) continue;
    if (wouldChange) possible.push({ span, value, service: source?.service });
    else if (source?.isRead) lost.unshift({ span, value });
  }
  return [...lost, ...possible];
}

/** Whether the variable's value is one that the user gave to the process. */
export function isSetByProcess(table: VariableTable | undefined, name: string): boolean {
  const definitions = table?.variables.find((variable) => variable.name === name)?.definitions ?? [];
  return definitions.some(({ wins, span }) => wins && span === null);
}
