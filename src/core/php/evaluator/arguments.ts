import type { Node } from '../../tree/node.ts';
import { needArray, takeEntries } from '../arrays.ts';
import { Unknowable } from '../faults.ts';
import { parametersOf } from '../library/signatures.ts';
import type { Expression } from '../syntax.ts';
import { certainTable, known } from '../values.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';
import { read } from './variables.ts';

const namesOf = (callee: string) => parametersOf(callee)?.map(({ name }) => name) ?? [];

/** The expressions of the arguments. One whose name tells no position comes last. */
export function argumentsByPosition(callee: string, list: Expression[]): (Expression | undefined)[] {
  const placed: Expression[] = [];
  for (const argument of list) {
    const index = argument.kind === 'namedargument' ? namesOf(callee).indexOf(argument.name) : -1;
    placed[index === -1 ? placed.length : index] = argument.kind === 'namedargument' ? argument.value : argument;
  }
  return placed;
}

/** `written` are the arguments that the function writes to, which need not be set yet. */
export async function evaluateArguments(frame: Frame, list: Expression[], written: (Expression | undefined)[]) {
  const values: Node[] = [];
  const named = new Map<string, Node>();
  const valueOf = (syntax: Expression) => read(frame, syntax, written.includes(syntax));
  for (const argument of list) {
    if (argument.kind === 'namedargument') named.set(argument.name, await valueOf(argument.value));
    else if (argument.kind === 'variadic') {
      const unpacked = known(await evaluate(frame, argument.what));
      if (unpacked.kind === 'opaque') throw new Unknowable('Unpacking an object runs its code.');
      const array = needArray(unpacked);
      certainTable(array);
      for (const { key, value } of takeEntries(array)) {
        if (typeof key === 'string') named.set(key, value);
        else values.push(value);
      }
    } else values.push(await valueOf(argument));
  }
  return { values, named };
}

/** The arguments for a function of the host or of PHP, with gaps where named ones skip a parameter. */
export function inOrder(frame: Frame, callee: string, values: Node[], named?: Map<string, Node>): (Node | undefined)[] {
  const placed = [...values];
  for (const [name, value] of named ?? []) {
    const ofHost = Object.entries(frame.run.host.parameters ?? {}).find(([each]) => each.toLowerCase() === callee);
    const index = (ofHost?.[1] ?? namesOf(callee)).indexOf(name);
    if (index === -1 || placed[index]) throw new Unknowable(`The named argument ${name} is not evaluated.`);
    placed[index] = value;
  }
  return placed;
}
