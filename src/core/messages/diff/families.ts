import { isClassName } from '../types/keywords.ts';
import type { TypeNode } from '../types/tree.ts';
import { nameOf } from './finding.ts';

export type Family =
  | 'mixed'
  | 'never'
  | 'null'
  | 'void'
  | 'bool'
  | 'int'
  | 'float'
  | 'string'
  | 'resource'
  | 'array'
  | 'iterable'
  | 'callable'
  | 'object'
  | 'unknown';

const BY_NAME: [RegExp, Family][] = [
  [/^mixed$/, 'mixed'],
  [/^(?:never|\*NEVER\*)$/, 'never'],
  [/^null$/, 'null'],
  [/^void$/, 'void'],
  [/^(?:bool|true|false)$/, 'bool'],
  [/^(?:(?:non-)?(?:posi|nega)tive-)?int$/, 'int'],
  [/^(?:float|-?INF|NAN)$/, 'float'],
  [/^(?:[a-z-]+-)?string$/, 'string'],
  [/^resource$/, 'resource'],
  [/^(?:non-empty-)?(?:array|list)$/, 'array'],
  [/^iterable$/, 'iterable'],
  [/^(?:pure-)?callable$/, 'callable'],
  [/^(?:object|static|self|parent|\$this|(?:[a-z]+-)*Closure)$/, 'object'],
  [/^(?:scalar|numeric|number|empty|integer|boolean|double|has(?:Offset|OffsetValue|Method|Property))$/, 'unknown'],
];

/** The kind of PHP value that a type stands for, if it is neither a union nor an intersection. */
export function familyOf(node: TypeNode): Family {
  if (node.kind === 'literal') return node.of;
  if (node.kind === 'range') return 'int';
  // The only constants that PHPStan leaves unresolved are enum cases.
  if (node.kind === 'constant') return node.name.includes('*') ? 'unknown' : 'object';
  if (node.kind === 'offset') return node.offset ? 'unknown' : 'array';
  const name = nameOf(node);
  if (name === '' || node.kind === 'template') return 'unknown';
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? (isClassName(name) ? 'object' : 'unknown');
}

export function withoutParentheses(node: TypeNode): TypeNode {
  return node.kind === 'group' ? withoutParentheses(node.type) : node;
}

/** The members of a union, however it is written. */
export function alternativesOf(node: TypeNode): TypeNode[] {
  if (node.kind === 'group') return alternativesOf(node.type);
  if (node.kind === 'union') return node.members.flatMap(alternativesOf);
  if (node.kind !== 'nullable') return [node];
  return [{ kind: 'name', name: 'null', start: node.start, end: node.start + 1 }, ...alternativesOf(node.type)];
}
