import type { Span } from '../files/source.ts';
import { scalarNode } from '../tree/build.ts';
import type { Node, OpaqueNode } from '../tree/node.ts';
import { Unknowable } from './faults.ts';
import { standAt, viaOf, withVia } from './origins.ts';
import { scalarToFloat, scalarToInt, typeName } from './scalars.ts';
import { type ENUM_CASE, enumCaseOf, isNull, known, nodeAt, toBool, toText } from './values.ts';

// Symbols survive a spread, and stay out of JSON and of messages between threads.
export const STATE = Symbol('state');
export const BODY = Symbol('body');
export const PARAMETERS = Symbol('parameters');

export interface CallOptions {
  /** The arguments that are given by name. */
  named?: Map<string, Node>;
  /** Left out where one of PHP's own functions makes the call. */
  typing?: 'strict' | 'lenient';
}

export type Callable = (values: Node[], span: Span, options?: CallOptions) => Promise<Node>;

export interface PhpObject extends OpaqueNode {
  [STATE]?: Node;
  /** Of a closure. */
  [BODY]?: Callable;
  [PARAMETERS]?: { name: string; types: string[] }[];
  [ENUM_CASE]?: string;
}

export function objectAt({ source, start, end }: Span, className: string, state?: Node): PhpObject {
  return { kind: 'opaque', className, source, start, end, ...(state && { [STATE]: state }) };
}

/** The properties of an object that was made from an array, or of an enum case. */
export function propertiesOf(node: Node): Node {
  const properties = (typeName(known(node)) === 'stdClass' || enumCaseOf(node)) && (node as PhpObject)[STATE];
  if (properties) return withVia(properties, node.via);
  throw new Unknowable(`The properties of a value of type ${typeName(node)} are not known.`);
}

export function cast(span: Span, type: string, node: Node): Node {
  const value = known(node);
  const via = viaOf(span, [value]);
  if (type === 'bool') return nodeAt(span, toBool(value), via);
  if (type === 'string' || type === 'binary') return nodeAt(span, toText(value), via);
  if (type === 'array') {
    if (value.kind === 'scalar') return nodeAt(span, isNull(value) ? [] : [value], via);
    return standAt(span, value.kind === 'array' ? value : propertiesOf(value));
  }
  if (type === 'object') {
    if (value.kind === 'opaque') return standAt(span, value);
    return objectAt(span, 'stdClass', value.kind === 'array' ? value : undefined);
  }
  const scalar = value.kind === 'scalar' ? value : ({ type: 'bool', value: toBool(value) } as const);
  if (type === 'int') return withVia(scalarNode(span, { type, value: scalarToInt(scalar) }), via);
  if (type === 'float') return withVia(scalarNode(span, { type, value: scalarToFloat(scalar) }), via);
  throw new Unknowable(`The cast to ${type} is not evaluated.`);
}
