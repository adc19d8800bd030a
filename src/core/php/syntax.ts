// The part of php-parser's tree that is read, as discriminated unions, which its own typings are not.
import type { Node } from '../tree/node.ts';

export interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
  parenthesizedExpression?: boolean;
}

type Kinds<Table> = { [Kind in keyof Table]: Located & { kind: Kind } & Table[Kind] }[keyof Table];
type Named = Located & { name: string };
type Empty = Record<never, never>;

export type TypeSyntax =
  | Syntax<'name'>
  | Kinds<{
      typereference: { name: string };
      uniontype: { types: TypeSyntax[] };
      intersectiontype: Empty;
      selfreference: Empty;
      staticreference: Empty;
      parentreference: Empty;
    }>;

export interface Parameter extends Located {
  name: Named;
  value: Expression | null;
  type: TypeSyntax | null;
  nullable: boolean;
  variadic: boolean;
  byref: boolean;
  /** Above 0 for a promoted property; the lowest bit is `public`. */
  flags?: number;
  attrGroups?: { attrs: { name: string; args: Expression[] }[] }[];
}

export interface Signature {
  arguments: Parameter[];
  type: TypeSyntax | null;
  nullable: boolean;
}

type Lookup = { what: Expression; offset: Expression };

export type Expression = Kinds<{
  array: { items: Expression[] };
  arrowfunc: Signature & { body: Expression };
  assign: { left: Expression; right: Expression; operator: string };
  assignref: { left: Expression; right: Expression };
  bin: { type: string; left: Expression; right: Expression };
  boolean: { value: boolean };
  call: { what: Expression; arguments: Expression[] };
  cast: { type: string; raw: string; expr: Expression };
  class: Empty;
  closure: Signature & { uses: { name: string; byref?: boolean }[] | null; body: Statement };
  empty: { expression: Expression };
  encapsed: { type: string; raw: string; value: { expression: Expression; syntax: string | null }[] };
  entry: { key: Expression | null; value: Expression; byRef: boolean; unpack: boolean };
  eval: Empty;
  /** Not php-parser's: stands for an expression that has been evaluated already. */
  evaluated: { value: Node };
  exit: Empty;
  identifier: { name: string };
  include: { once: boolean; require: boolean; target: Expression };
  isset: { variables: Expression[] };
  list: { items: Expression[] };
  magic: { value: string };
  match: { cond: Expression; arms: { conds: Expression[] | null; body: Expression }[] };
  name: { name: string; resolution: 'uqn' | 'qn' | 'fqn' | 'rn' };
  namedargument: { name: string; value: Expression };
  new: { what: Expression; arguments: Expression[] };
  noop: Empty;
  nowdoc: { raw: string };
  nullkeyword: Empty;
  nullsafepropertylookup: Lookup;
  number: { value: string };
  offsetlookup: { what: Expression; offset: Expression | false };
  parentreference: Empty;
  post: { type: string; what: Expression };
  pre: { type: string; what: Expression };
  print: { expression: Expression };
  propertylookup: Lookup;
  retif: { test: Expression; trueExpr: Expression | null; falseExpr: Expression };
  selfreference: Empty;
  silent: { expr: Expression };
  staticlookup: Lookup;
  staticreference: Empty;
  string: { raw: string };
  throw: { what: Expression };
  unary: { type: string; what: Expression };
  variable: { name: string | Expression; byref?: boolean };
  variadic: { what: Expression };
  variadicplaceholder: Empty;
}>;

type Constants = { constants: { name: Named; value: Expression }[] };
type Body = Statement | null;

export type Member = Kinds<{
  classconstant: Constants;
  enumcase: { name: Named; value: Expression | null };
  method: Signature & {
    name: Named;
    isStatic: boolean;
    visibility: string | null;
    body: Body;
    leadingComments?: { value: string }[];
  };
  propertystatement: {
    isStatic: boolean;
    visibility: string | null;
    properties: Pick<Parameter, 'name' | 'value' | 'type' | 'nullable'>[];
  };
  traituse: Empty;
}>;

type ClassLike = {
  name: Named;
  body: Member[];
  extends?: Syntax<'name'> | Syntax<'name'>[] | null;
  implements?: Syntax<'name'>[] | null;
  valueType?: TypeSyntax | null;
};

export type Statement = Kinds<{
  block: { children: Statement[] };
  break: { level: Expression | null };
  class: ClassLike;
  constantstatement: Constants;
  continue: { level: Expression | null };
  declare: { directives: { key: Named; value: Expression }[]; children: Statement[] };
  do: { test: Expression; body: Body };
  echo: { expressions: Expression[] };
  enum: ClassLike;
  expressionstatement: { expression: Expression };
  for: { init: Expression[]; test: Expression[]; increment: Expression[]; body: Body };
  foreach: { source: Expression; key: Expression | null; value: Expression; body: Body };
  function: Signature & { name: Named; body: Statement };
  global: { items: { name: string }[] };
  goto: Empty;
  halt: Empty;
  if: { test: Expression; body: Body; alternate: Body };
  inline: { value: string };
  interface: ClassLike;
  namespace: { name: string | string[]; children: Statement[] };
  return: { expr: Expression | null };
  static: { variables: { name?: string; variable?: { name: string } }[] };
  switch: { test: Expression; body: { children: { test: Expression | null; body: Body }[] } };
  throw: { what: Expression };
  try: { body: Body; always: Body; catches: { what: Syntax<'name'>[]; variable: Expression | null; body: Body }[] };
  unset: { variables: Expression[] };
  usegroup: {
    name: string | null;
    type: string | null;
    items: (Named & { alias: Named | null; type: string | null })[];
  };
  while: { test: Expression; body: Body };
}>;

export type Syntax<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
