/** Offsets into the text that was parsed, in UTF-16 units, end exclusive. */
export interface Range {
  start: number;
  end: number;
}

export interface ShapeItem extends Range {
  /** As written, with its quotes. Null in `array{int, string}`. */
  key: string | null;
  optional: boolean;
  value: TypeNode;
}

export interface CallableParameter extends Range {
  type: TypeNode;
  name: string | null;
  byReference: boolean;
  variadic: boolean;
  optional: boolean;
}

interface Kinds {
  /** A keyword, class or template name; also `$this`, `*`, `*NEVER*`, and the `…` that ends a union cut short. */
  name: { name: string };
  /** `text` is as written. `cut` marks a string that PHPStan shortened with `…`. */
  literal: { of: 'string' | 'int' | 'float'; text: string; cut: boolean };
  /** `Suit::Hearts`, `Flags::MODE_*`. */
  constant: { owner: string; name: string };
  /** `int<0, max>`. */
  range: { min: string; max: string };
  union: { members: TypeNode[] };
  intersection: { members: TypeNode[] };
  /** Parentheses. Around a union that needs none, they are PHPStan's mark of a benevolent union. */
  group: { type: TypeNode };
  nullable: { type: TypeNode };
  /** `list<int>`, `Box<T>`, `int-mask<1, 2>`, `key-of<T>`. */
  generic: { name: string; args: TypeNode[] };
  /** A template argument with call-site variance. */
  variance: { variance: 'covariant' | 'contravariant'; type: TypeNode };
  /** `rest` is null for a sealed shape, empty for a bare `...`, else the arguments of `...<K, V>`. */
  shape: { name: string; items: ShapeItem[]; rest: TypeNode[] | null };
  callable: { name: string; templates: TypeNode[]; parameters: CallableParameter[]; returns: TypeNode };
  /** `T of Bound = Default (class Box, argument)`. A bare `T` cannot be told from a class, and is a name. */
  template: { name: string; bound: TypeNode | null; default: TypeNode | null; scope: string | null };
  conditional: { subject: TypeNode; negated: boolean; target: TypeNode; whenTrue: TypeNode; whenFalse: TypeNode };
  /** `T[K]`, or `int[]` with a null offset. */
  offset: { type: TypeNode; offset: TypeNode | null };
  /** `mixed~null`. */
  subtraction: { type: TypeNode; without: TypeNode };
  /** `$this(Order)`, `static(Order)`, `hasOffsetValue('id', int)`. */
  applied: { name: string; args: TypeNode[] };
}

export type TypeNode = { [Kind in keyof Kinds]: { kind: Kind } & Range & Kinds[Kind] }[keyof Kinds];

export type TypeOf<Kind extends TypeNode['kind']> = Extract<TypeNode, { kind: Kind }>;

/** In the order of the text. */
export function childrenOf(node: TypeNode): TypeNode[] {
  switch (node.kind) {
    case 'union':
    case 'intersection':
      return node.members;
    case 'group':
    case 'nullable':
    case 'variance':
      return [node.type];
    case 'generic':
    case 'applied':
      return node.args;
    case 'shape':
      return [...node.items.map((item) => item.value), ...(node.rest ?? [])];
    case 'callable':
      return [...node.templates, ...node.parameters.map((parameter) => parameter.type), node.returns];
    case 'template':
      return [node.bound, node.default].filter((child) => child !== null);
    case 'conditional':
      return [node.subject, node.target, node.whenTrue, node.whenFalse];
    case 'offset':
      return node.offset ? [node.type, node.offset] : [node.type];
    case 'subtraction':
      return [node.type, node.without];
    default:
      return [];
  }
}
