import { shortName } from '../php/names.ts';
import type { Expression } from '../php/syntax.ts';
import type { Outline, Placed, Syntax } from './outline.ts';

/** What a message says is done with the value at fault. Names have neither `$` nor `()`. */
export type Use =
  | { kind: 'member' | 'assigned'; name: string }
  | { kind: 'offset'; key: string | null }
  | { kind: 'argument'; callee: string; position: number }
  | { kind: 'operand'; operator: string; side: 'left' | 'right' }
  | { kind: 'written'; text: string }
  | { kind: 'returned' | 'iterated' | 'cast' | 'key' | 'echoed' | 'condition' | 'counted' };

/** The expressions on a line that are used in this way. A report has no columns, so there may be several. */
export function findValues(outline: Outline, line: number, use: Use): Placed<Expression>[] {
  return outline.on(line).flatMap(({ node, scope }) => {
    const values = [usedIn(node, use, outline) ?? []].flat();
    return values.map((value) => ({ node: value, scope }));
  });
}

/** The name after `->` or `::`, without a `$`. Null if it is computed. */
export function memberName(node: Expression): string | null {
  if (node.kind !== 'propertylookup' && node.kind !== 'nullsafepropertylookup' && node.kind !== 'staticlookup')
    return null;
  const { offset } = node;
  if (offset.kind === 'identifier') return offset.name;
  const isStaticProperty = node.kind === 'staticlookup' && offset.kind === 'variable';
  return isStaticProperty && typeof offset.name === 'string' ? offset.name : null;
}

function usedIn(node: Syntax, use: Use, outline: Outline): Expression | Expression[] | null | undefined {
  switch (use.kind) {
    case 'member':
      return 'offset' in node && memberName(node) === use.name ? node.what : null;
    case 'offset':
      if (node.kind !== 'offsetlookup') return null;
      return use.key === null || (node.offset && isKey(outline.textOf(node.offset), use.key)) ? node.what : null;
    case 'argument':
      return argumentOf(node, use.callee, use.position);
    case 'assigned':
      return node.kind === 'assign' && memberName(node.left) === use.name ? node.right : null;
    case 'operand': {
      const operator = node.kind === 'bin' ? node.type : node.kind === 'assign' ? node.operator : null;
      return 'left' in node && operator === use.operator ? node[use.side] : null;
    }
    case 'written':
      if (node.kind !== 'encapsed') return null;
      return node.value.map(({ expression }) => expression).filter((part) => outline.textOf(part) === use.text);
    case 'returned':
      return node.kind === 'return' ? node.expr : null;
    case 'iterated':
      return node.kind === 'foreach' ? node.source : null;
    case 'cast':
      return node.kind === 'cast' ? node.expr : null;
    case 'key':
      return node.kind === 'entry' ? node.key : node.kind === 'offsetlookup' ? node.offset || null : null;
    case 'echoed':
      return node.kind === 'echo' ? node.expressions : null;
    case 'counted':
      return node.kind === 'pre' || node.kind === 'post' ? node.what : null;
    case 'condition':
      return 'test' in node ? node.test : null;
  }
}

/** A variable or constant may hold any key; a literal has to be the one in the message. */
function isKey(written: string, key: string): boolean {
  return !/^['"\d]/.test(written) || written.replaceAll('"', "'") === key;
}

function argumentOf(node: Syntax, callee: string, position: number): Expression | null {
  if (node.kind !== 'call' && node.kind !== 'new') return null;
  const name = node.what.kind === 'name' ? shortName(node.what.name) : memberName(node.what);
  const argument = node.arguments[position - 1];
  if (name?.toLowerCase() !== callee.toLowerCase() || !argument) return null;
  return argument.kind === 'namedargument' || argument.kind === 'variadic' ? null : argument;
}
