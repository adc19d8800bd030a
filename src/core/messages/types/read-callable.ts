import type { Cursor } from './cursor.ts';
import type { CallableParameter, TypeNode } from './tree.ts';

const PARAMETER_NAME = /\s*\$[\w\x80-\uffff]+/y;

export function readCallable(cursor: Cursor, name: string, start: number, templates: TypeNode[]): TypeNode | null {
  cursor.at++;
  const parameters = cursor.list(')', readParameter);
  if (!parameters || !(cursor.takeAdjacent(': ') || cursor.take(':'))) return cursor.fail();
  // PHPStan puts a callable in parentheses inside a union, so a bare `|` can only belong to the return type.
  const returns = cursor.readType();
  return returns && { kind: 'callable', start, end: cursor.at, name, templates, parameters, returns };
}

function readParameter(cursor: Cursor): CallableParameter | null {
  const start = cursor.at;
  const dotsFirst = cursor.takeAdjacent('...');
  const type = cursor.readType();
  if (!type) return null;
  const byReference = cursor.take('&');
  const variadic = cursor.take('...') || dotsFirst;
  const name = cursor.match(PARAMETER_NAME).trim() || null;
  const optional = cursor.take('=');
  return { start, end: cursor.at, type, name, byReference, variadic, optional };
}
