import type { Range, ShapeItem, TypeNode, TypeOf } from '../types/tree.ts';
import { alternativesOf } from './families.ts';
import { atKey, type Comparison, type Finding, finding, inside, say } from './finding.ts';
import { stringValue } from './scalars.ts';

export type Shape = TypeOf<'shape'>;

/** By key, unquoted. An item without a key has the next number, as in PHP. */
export function itemsByKey({ items }: Shape): Map<string, ShapeItem> {
  const byKey = new Map<string, ShapeItem>();
  let next = 0;
  for (const item of items) {
    const key = item.key === null ? String(next) : /^['"]/.test(item.key) ? stringValue(item.key) : item.key;
    if (isIntKey(key)) next = Math.max(next, Number(key) + 1);
    byKey.set(key, item);
  }
  return byKey;
}

function isIntKey(key: string): boolean {
  return /^(?:0|-?[1-9]\d{0,17})$/.test(key);
}

export function keyRange(item: ShapeItem): Range {
  return item.key === null ? item : { start: item.start, end: item.start + item.key.length + Number(item.optional) };
}

export function keyType(key: string, item: ShapeItem): TypeNode {
  const { start, end } = keyRange(item);
  if (isIntKey(key)) return { kind: 'literal', start, end, of: 'int', text: key, cut: false };
  return {
    kind: 'literal',
    start,
    end,
    of: 'string',
    text: `'${key.replace(/[\\']/g, '\\$&')}'`,
    cut: key.endsWith('…'),
  };
}

/** The `...` that ends a shape. */
export function restRange(shape: Shape): Range {
  const start = shape.items.length > 0 ? shape.items.at(-1)!.end + ', '.length : shape.start + shape.name.length + 1;
  return { start, end: shape.end - 1 };
}

export function compareShapes(expected: Shape, given: Shape, { compare }: Comparison): Finding[] {
  const noun = expected.name === 'object' ? 'property' : 'key';
  const [wanted, offered] = [itemsByKey(expected), itemsByKey(given)];
  const findings: Finding[] = [];
  for (const [key, item] of wanted) {
    const match = offered.get(key);
    const inValue = match ? inside(`${noun} ${key}`, compare(item.value, match.value), item.value, match.value) : [];
    findings.push(...atKey(key, [...comparePresence(key, item, match, given), ...inValue]));
  }
  if (expected.rest || noun === 'property') return findings;
  for (const [key, item] of offered) {
    if (wanted.has(key)) continue;
    findings.push(
      ...(wanted.size === 0
        ? finding('mismatch', [item], say`The array must be empty, but has key ${key}.`)
        : finding('extra-key', [item], say`${key} is not expected, which matters only where shapes are sealed.`)),
    );
  }
  return findings;
}

function comparePresence(key: string, item: ShapeItem, match: ShapeItem | undefined, given: Shape): Finding[] {
  if (item.optional || match?.optional === false) return [];
  if (match)
    return finding('optional-key', [keyRange(item), keyRange(match)], say`${key} is required, but may be missing.`);
  if (!given.rest) return finding('missing-key', [item], say`Key ${key} is missing.`);
  const phrase = say`${key} is not among the keys shown; it may be behind the ${'...'}.`;
  return finding('cut', [keyRange(item), restRange(given)], phrase);
}

/** Whether a type lists its values, as `'rail'|'sea'` and `true` do. */
export function isLiteralType(type: TypeNode): boolean {
  return alternativesOf(type).every(
    (member) =>
      member.kind === 'literal' ||
      member.kind === 'constant' ||
      (member.kind === 'name' && /^(?:true|false)$/.test(member.name)),
  );
}

/** Whether the given shape says that it is this member of a union: they share keys with literal values, and all fit. */
export function hasSameTags(expected: TypeNode, given: TypeNode, { compare }: Comparison): boolean {
  if (expected.kind !== 'shape' || given.kind !== 'shape') return false;
  const offered = itemsByKey(given);
  const fits = [...itemsByKey(expected)].flatMap(([key, { value }]) => {
    const match = offered.get(key);
    return match && isLiteralType(value) ? [compare(value, match.value).length === 0] : [];
  });
  return fits.length > 0 && fits.every(Boolean);
}
