import { LIMITS } from '../base/limits.ts';
import { type Problem, ProblemError } from '../base/problem.ts';
import type { Source } from '../files/source.ts';
import type { Decoded, Node } from '../tree/node.ts';
import { Invocation } from './evaluator/call.ts';
import { classConstant } from './evaluator/class-members.ts';
import { guarded } from './evaluator/expressions.ts';
import { Frame } from './evaluator/frame.ts';
import { runFile } from './evaluator/includes.ts';
import { Run } from './evaluator/run.ts';
import { OverLimit, Thrown } from './faults.ts';
import type { PhpHost } from './host.ts';
import { nodeAt } from './values.ts';

export interface Evaluated extends Decoded {
  /** The other files that were read. */
  files: Source[];
}

/** What a PHP file returns, worked out without running it. Parts that cannot be known are unknown nodes. */
export function evaluatePhp(source: Source, host: PhpHost = {}): Promise<Evaluated> {
  return attempt(source, host, async (frame) => {
    if (host.goesOnAfterErrors) frame.run.forgivingFrame = frame;
    if (!/<\?(?:php\b|=)/i.test(source.text)) {
      frame.run.warn(
        { source, start: 0, end: 0 },
        'This file has no <?php tag, so PHP prints it instead of running it.',
      );
    }
    const returned = await runFile(frame);
    const { afterwards } = host;
    if (!afterwards) return returned;
    const call = new Invocation(frame, returned, []);
    return guarded(frame, { loc: { start: { offset: 0 }, end: { offset: 0 } } }, async () =>
      nodeAt(returned, await afterwards(call, returned)),
    );
  });
}

/** A constant of the first class in the file that has one of that name. */
export function evaluateClassConstant(source: Source, name: string, host: PhpHost = {}): Promise<Evaluated> {
  return attempt(source, host, async (frame) => {
    const span = await runFile(frame);
    for (const declared of frame.run.classes.values()) {
      const value = await classConstant(frame.run, declared.name, name, span);
      if (value) return value;
    }
    throw new Thrown(`No class in this file has a constant ${name}.`);
  });
}

async function attempt(source: Source, host: PhpHost, work: (frame: Frame) => Promise<Node>): Promise<Evaluated> {
  const run = new Run(host);
  let root: Node | null = null;
  const errors: Problem[] = [];
  try {
    root = await work(new Frame(run, source));
  } catch (error) {
    errors.push(problemOf(error, source));
  }
  return {
    root,
    problems: [...run.warnings, ...run.errors.map((error) => problemOf(error, source)), ...errors],
    files: [...run.files.values()],
  };
}

function problemOf(error: unknown, source: Source): Problem {
  if (error instanceof ProblemError) return error.problem;
  if (error instanceof Thrown || error instanceof OverLimit) {
    return (error.span?.source ?? source).problemAt(error.span?.start ?? 0, error.message);
  }
  // The stack, or the longest string, of the JavaScript engine.
  if (error instanceof RangeError)
    return source.problemAt(0, `A value is too large, or nested over ${LIMITS.nesting} levels.`);
  throw error;
}
