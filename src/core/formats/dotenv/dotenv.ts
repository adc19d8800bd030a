import { type Problem, ProblemError } from '../../base/problem.ts';
import type { Source, Span } from '../../files/source.ts';
import type { Environment } from '../../php/environment.ts';

/** One library's way to read a .env file into `environment`. What it would refuse is an error, and the rest is still read. */
export type DotenvDialect = (source: Source, environment: Environment) => Problem[];

export interface Line extends Span {
  text: string;
}

export function linesOf(source: Source): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const { index, 0: lineEnd } of source.text.matchAll(/\r\n|\n|\r|$/g)) {
    lines.push({ source, start, end: index, text: source.text.slice(start, index) });
    start = index + lineEnd.length;
  }
  return lines;
}

/** The part of a line between two of its columns, without the blanks around it. */
export function trimmedPart({ source, start, text }: Line, from = 0, to = text.length): Line {
  const part = text.slice(from, to);
  const begin = start + from + (part.trim() === '' ? 0 : part.length - part.trimStart().length);
  return { source, start: begin, end: begin + part.trim().length, text: part.trim() };
}

/** Runs one step of a reader and keeps its fault, so that one bad line does not hide the others. */
export function collectFault(problems: Problem[], step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(error.problem);
    return false;
  }
}
