// The files of composer.json's `autoload.files` run before any config file does. They are not run here: only the
// functions and constants that they declare are taken from them, and only once a name is missed.
import { ProblemError } from '../../base/problem.ts';
import { readSource } from '../../files/file-tree.ts';
import { textOf } from '../../files/source.ts';
import { Thrown, Unknowable } from '../faults.ts';
import { Names } from '../names.ts';
import { readComposer } from '../project/composer.ts';
import type { Statement, StatementOf, Syntax } from '../syntax.ts';
import { toText } from '../values.ts';
import { locate } from './disk.ts';
import { evaluate } from './expressions.ts';
import { Frame } from './frame.ts';
import { declareFunction } from './functions.ts';
import { statementsOf } from './includes.ts';
import type { Run } from './run.ts';
import { execute, hoist } from './statements.ts';

const UNLESS_DECLARED = /^(?:!\s*|false\s*===?\s*)\\?(?:function_exists|defined)\s*\([^()]*\)$/i;

/** Declares the project's helper functions and constants. False if that was done before, or there is no project. */
export async function loadHelperFiles(run: Run): Promise<boolean> {
  const { project, standalone } = run.host;
  if (!project || standalone || run.helperFiles) return false;
  run.helperFiles = new Set();
  // They have run for sure, even where the call that needs them may not.
  const { doubt } = run;
  run.doubt = 0;
  try {
    for (const path of (await readComposer(project.tree)).autoload.files) await loadFile(run, path);
  } finally {
    run.doubt = doubt;
  }
  return true;
}

async function loadFile(run: Run, path: string): Promise<void> {
  const { helperFiles, host } = run;
  if (!host.project || !helperFiles || helperFiles.has(path)) return;
  helperFiles.add(path);
  try {
    const source = (await readSource(host.project.tree, path))?.source;
    if (!source) return;
    const frame = new Frame(run, source);
    const statements = statementsOf(run, source);
    hoist(frame, statements, frame.names);
    await takeDeclarations(frame, statements);
    run.files.set(path, source);
  } catch (error) {
    // What the file declares stays unknown, which is no fault of the config file.
    if (!(error instanceof ProblemError || error instanceof Thrown || error instanceof Unknowable)) throw error;
  }
}

async function takeDeclarations(frame: Frame, statements: (Statement | null)[]): Promise<void> {
  for (const statement of statements) {
    if (statement?.kind === 'namespace') frame.names = Names.of(statement);
    switch (statement?.kind) {
      case 'namespace':
      case 'block':
      case 'declare':
        await takeDeclarations(frame, statement.children);
        break;
      case 'usegroup':
        frame.names.use(statement);
        break;
      case 'if':
        if (UNLESS_DECLARED.test(textOf(frame.span(statement.test)))) await takeDeclarations(frame, [statement.body]);
        break;
      case 'function':
        declareUnlessTaken(frame, statement);
        break;
      case 'constantstatement':
        await execute(frame, statement);
        break;
      case 'expressionstatement':
        if (statement.expression.kind === 'include') await follow(frame, statement.expression);
        else if (/^\\?define\s*\(/i.test(textOf(frame.span(statement)))) await execute(frame, statement);
        break;
      default:
    }
  }
}

/** Composer runs the packages' files first, so a framework's function beats the project's copy. */
function declareUnlessTaken(frame: Frame, syntax: StatementOf<'function'>): void {
  const { functions, host } = frame.run;
  const name = frame.names.declared(syntax.name.name).toLowerCase();
  if (!functions.has(name) && !host.otherFunctions?.has(name)) declareFunction(frame, syntax, frame.names);
}

async function follow(frame: Frame, { target }: Syntax<'include'>): Promise<void> {
  const { kind, path } = await locate(frame.run.host, toText(await evaluate(frame, target)));
  if (kind === 'file') await loadFile(frame.run, path);
}
