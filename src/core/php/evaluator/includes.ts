import { LIMITS } from '../../base/limits.ts';
import { perOwner } from '../../base/memo.ts';
import { readSource } from '../../files/file-tree.ts';
import { dirname, isAbsolute, join } from '../../files/paths.ts';
import type { Source, Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { OverLimit, Thrown, Unknowable } from '../faults.ts';
import { Names } from '../names.ts';
import { influenceOf, standAt, withVia } from '../origins.ts';
import { parsePhp } from '../parse.ts';
import type { Statement, Syntax } from '../syntax.ts';
import { nodeAt, toText, unknownAt } from '../values.ts';
import { type DiskEntry, locate } from './disk.ts';
import { evaluate } from './expressions.ts';
import { Frame } from './frame.ts';
import type { Run } from './run.ts';
import { runBody } from './statements.ts';

const parsed = perOwner((source: Source) => parsePhp(source));

export function statementsOf(run: Run, source: Source): Statement[] {
  run.admit(source);
  return parsed(source);
}

/** What a file returns. An included file shares the variables of the code that includes it. */
export async function runFile(frame: Frame): Promise<Node> {
  const { run, source } = frame;
  return runBody(frame, statementsOf(run, source), nodeAt({ source, start: 0, end: 0 }, 1));
}

/** `forEffect`: the value is dropped, so a file that cannot be read is taken to set variables. */
export async function include(frame: Frame, syntax: Syntax<'include'>, span: Span, forEffect: boolean): Promise<Node> {
  const { run } = frame;
  const target = await evaluate(frame, syntax.target);
  run.spendOnLookUp();
  let entry: DiskEntry;
  try {
    const instead = await run.interceptInclude?.(toText(target), span, syntax.require);
    if (instead && 'kind' in instead) return instead;
    entry = await find(frame, instead ? join(run.host.project?.root ?? '', instead.path) : toText(target));
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    const cause = unknownAt(span, error.message, error.via);
    run.hasUnseenCode = true;
    if (forEffect && !(error instanceof Autoloader)) frame.scope.forget(cause);
    return cause;
  }
  if (syntax.once && run.files.has(entry.path)) return nodeAt(span, true);
  const source =
    run.files.get(entry.path) ??
    (entry.kind === 'file' ? (await readSource(entry.tree, entry.path))?.source : undefined);
  if (!source) {
    if (syntax.require) throw new Thrown(`The required file ${entry.path} does not exist.`);
    run.warn(span, `The included file ${entry.path} does not exist.`);
    return nodeAt(span, false);
  }
  run.files.set(entry.path, source);
  const inner = new Frame(run, source, new Names(), frame.scope);
  try {
    if (++run.includeDepth > LIMITS.includeDepth) {
      throw new OverLimit(
        `Includes are nested over the limit of ${LIMITS.includeDepth}. Does ${entry.path} include itself?`,
      );
    }
    return withVia(standAt(span, await runFile(inner)), influenceOf([target]));
  } finally {
    run.includeDepth--;
    frame.scope = inner.scope;
  }
}

/** Composer's autoloader defines classes, functions and constants, but no variables. */
class Autoloader extends Unknowable {}

async function find({ run, source }: Frame, path: string): Promise<DiskEntry> {
  if (/(?:^|[\\/])vendor[\\/]autoload\.php$/.test(path)) throw new Autoloader("Composer's autoloader is not run.");
  const { project, workingDirectory } = run.host;
  if (isAbsolute(path) || !project || /^\.\.?[\\/]/.test(path)) return locate(run.host, path);
  // PHP tries the working directory, then the folder of the including file.
  const first = workingDirectory === undefined ? undefined : await locate(run.host, path);
  if (first?.kind) return first;
  const beside = await locate(run.host, join(project.root, dirname(source.path), path));
  return beside.kind ? beside : locate(run.host, path);
}
