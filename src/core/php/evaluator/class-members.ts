import type { Span } from '../../files/source.ts';
import { childAt, type Node } from '../../tree/node.ts';
import { type Callable, objectAt, type PhpObject, STATE } from '../casts.ts';
import { conform, membersOf } from '../declared-types.ts';
import { Thrown } from '../faults.ts';
import { influenceOf, standAt, withVia } from '../origins.ts';
import type { Member } from '../syntax.ts';
import { ENUM_CASE, identical, nodeAt } from '../values.ts';
import { findClass, inherited } from './class-loading.ts';
import { evaluate } from './expressions.ts';
import { Frame, Scope } from './frame.ts';
import { callable } from './functions.ts';
import type { DeclaredClass, Run } from './run.ts';

export function frameIn(run: Run, declared: DeclaredClass): Frame {
  const frame = new Frame(run, declared.source, declared.names);
  frame.self = declared;
  return frame;
}

async function caseOf(frame: Frame, { name, value }: Extract<Member, { kind: 'enumcase' }>): Promise<PhpObject> {
  const span = frame.span(name);
  const properties = new Map([['name', nodeAt(span, name.name)]]);
  if (value) properties.set('value', await evaluate(frame, value));
  return { ...objectAt(span, frame.self!.name, nodeAt(span, properties)), [ENUM_CASE]: name.name };
}

/** A constant or an enum case, of the class itself or inherited. */
export async function classConstant(run: Run, className: string, name: string, span: Span): Promise<Node | undefined> {
  const value = await inherited(run, className, (declared): Promise<Node> | undefined => {
    for (const member of declared.syntax.body) {
      if (member.kind === 'enumcase' && member.name.name === name) return caseOf(frameIn(run, declared), member);
      const written = member.kind === 'classconstant' && member.constants.find((each) => each.name.name === name);
      if (written) return evaluate(frameIn(run, declared), written.value);
    }
    return undefined;
  });
  return value && standAt(span, value);
}

/** `cases()`, `from()` and `tryFrom()`. */
function enumMethod(frame: Frame, method: string): Callable {
  const { name, syntax, names } = frame.self!;
  return async ([given], span, { typing = 'lenient' } = {}) => {
    const cases: PhpObject[] = [];
    for (const member of syntax.body) if (member.kind === 'enumcase') cases.push(await caseOf(frame, member));
    if (method === 'cases') return nodeAt(span, cases);
    if (!given || !syntax.valueType) throw new Thrown(`${name}::${method}() needs a value, and an enum with values.`);
    const wanted = conform(given, membersOf(syntax.valueType, names), typing, `The value for ${name}`);
    const found = cases.find((each) => identical(childAt(each[STATE], 'value')!, wanted));
    if (!found && method === 'from') throw new Thrown(`No case of ${name} has this value.`, 'ValueError');
    return withVia(found ?? nodeAt(span, null), influenceOf([given]));
  };
}

/** A static method, or with `self` a method of that enum case. `called` is what `static` means inside it. */
export async function findMethod(
  run: Run,
  className: string,
  method: string,
  { self, called = className }: { self?: Node; called?: string } = {},
): Promise<Callable | undefined> {
  const key = method.toLowerCase();
  const own = await findClass(run, className);
  if (own?.syntax.kind === 'enum' && ['cases', 'from', 'tryfrom'].includes(key))
    return enumMethod(frameIn(run, own), key);
  return inherited(run, className, (declared) => {
    const found = declared.syntax.body.find((each) => each.kind === 'method' && each.name.name.toLowerCase() === key);
    if (found?.kind !== 'method' || !found.body || !(found.isStatic || self)) return undefined;
    const [frame, scope] = [frameIn(run, declared), new Scope()];
    frame.calledClass = called;
    if (self) scope.values.set('this', self);
    return callable(frame, { ...found, body: found.body }, declared.names, scope);
  });
}
