import type { Cursor } from './cursor.ts';
import type { ShapeItem, TypeNode } from './tree.ts';

const SHAPE_KEY =
  /(?:'(?:[^'\\]|\\.)*'|'[^']*'|"(?:[^"\\]|\\.)*"|(?:[\w\\]+::)?(?:(?!@anonymous)[^\s,:{}<>()|'"?])+)(?=\??\s*(?::(?!:)|=>))/y;

export function readShape(cursor: Cursor, name: string, start: number, close: string): TypeNode | null {
  cursor.at++;
  const entries = cursor.list(close, readShapeEntry);
  if (!entries) return null;
  const last = entries.at(-1);
  const rest = Array.isArray(last) ? last : null;
  const items = entries.filter((entry): entry is ShapeItem => !Array.isArray(entry));
  return items.length === entries.length - (rest ? 1 : 0)
    ? { kind: 'shape', start, end: cursor.at, name, items, rest }
    : cursor.fail();
}

function readShapeEntry(cursor: Cursor): ShapeItem | TypeNode[] | null {
  if (cursor.takeAdjacent('...')) return cursor.takeAdjacent('<') ? cursor.list('>', () => cursor.readType()) : [];
  const start = cursor.at;
  const isOldOptional = cursor.takeAdjacent('?');
  const key = cursor.match(SHAPE_KEY) || null;
  const optional = key !== null && (cursor.takeAdjacent('?') || isOldOptional);
  if (key === null) cursor.at = start;
  else if (!cursor.take(':')) cursor.take('=>');
  const value = cursor.readType();
  return value && { start, end: cursor.at, key, optional, value };
}
