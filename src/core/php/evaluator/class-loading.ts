import { ProblemError } from '../../base/problem.ts';
import { readSource } from '../../files/file-tree.ts';
import { readOwnAutoloader } from '../project/autoloading.ts';
import { readComposer } from '../project/composer.ts';
import { Frame } from './frame.ts';
import { statementsOf } from './includes.ts';
import type { DeclaredClass, Run } from './run.ts';
import { hoist } from './statements.ts';

/** The parents of PHP's own exceptions. */
const PARENTS = new Map(
  Object.entries({
    Throwable: 'Error Exception',
    Error: 'TypeError ValueError ArithmeticError UnhandledMatchError ParseError',
    TypeError: 'ArgumentCountError',
    ArithmeticError: 'DivisionByZeroError',
    Exception: 'LogicException RuntimeException JsonException ErrorException',
    LogicException: 'InvalidArgumentException DomainException LengthException OutOfRangeException',
    RuntimeException: 'UnexpectedValueException OutOfBoundsException RangeException',
  }).flatMap(([parent, children]) => children.split(' ').map((child) => [child.toLowerCase(), parent] as const)),
);
const WITHOUT_PARENTS = /^(?:throwable|stdclass|closure|unitenum|backedenum)$/;

/** A class of the files read so far, or else of the one file in which Composer would look for it. */
export async function findClass(run: Run, name: string): Promise<DeclaredClass | undefined> {
  const key = name.toLowerCase();
  const tree = run.host.project?.tree;
  if (!tree || run.classes.has(key) || run.soughtClasses.has(key) || /[^\w\\\x80-\uffff]/.test(name))
    return run.classes.get(key);
  run.soughtClasses.add(key);
  run.spendOnLookUp();
  run.filesOfClass ??= await readOwnAutoloader(tree, await readComposer(tree));
  for (const path of run.filesOfClass(name)) {
    const source = (await tree.kind(path)) === 'file' && (await readSource(tree, path))?.source;
    if (!source) continue;
    try {
      const frame = new Frame(run, source);
      hoist(frame, statementsOf(run, source), frame.names);
      run.files.set(path, source);
    } catch (error) {
      // The class may use syntax that is newer than our parser, which is no fault of the config file.
      if (!(error instanceof ProblemError)) throw error;
    }
    break;
  }
  return run.classes.get(key);
}

/** The class that it extends, if any, and then its interfaces. */
export function parentsOf({ syntax, names }: DeclaredClass): string[] {
  return [syntax.extends ?? [], syntax.implements ?? []].flat().map((name) => names.className(name));
}

/** The first thing that `pick` finds in a class or above it. The search ends at a class that is not fully seen. */
export async function inherited<T>(
  run: Run,
  className: string,
  pick: (declared: DeclaredClass) => T | undefined,
): Promise<T | undefined> {
  for (const pending = [className]; pending.length > 0;) {
    run.spend();
    const declared = await findClass(run, pending.shift()!);
    const found = declared && pick(declared);
    if (found || !declared || declared.syntax.body.some(({ kind }) => kind === 'traituse')) return found;
    pending.unshift(...parentsOf(declared));
  }
  return undefined;
}

/** `instanceof`; null where a class on the way is not seen. */
export async function isA(run: Run, className: string, wanted: string): Promise<boolean | null> {
  let verdict: false | null = false;
  for (const pending = [className]; pending.length > 0;) {
    run.spend();
    const name = pending.pop()!;
    const key = name.toLowerCase();
    if (key === wanted.toLowerCase()) return true;
    const declared = await findClass(run, name);
    if (declared) pending.push(...parentsOf(declared));
    else if (PARENTS.has(key)) pending.push(PARENTS.get(key)!);
    else if (!WITHOUT_PARENTS.test(key)) verdict = null;
    if (declared?.syntax.kind === 'enum')
      pending.push(declared.syntax.valueType ? 'BackedEnum' : 'UnitEnum', 'UnitEnum');
  }
  // A class has this interface without naming it.
  return wanted.toLowerCase() === 'stringable' ? null : verdict;
}
