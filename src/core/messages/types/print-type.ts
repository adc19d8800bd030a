import type { CallableParameter, ShapeItem, TypeNode, TypeOf } from './tree.ts';

/** The type on one line, in PHPStan's spelling. Parsing it gives the same tree again. */
export function printType(node: TypeNode): string {
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'literal':
      return node.text;
    case 'constant':
      return `${node.owner}::${node.name}`;
    case 'range':
      return `int<${node.min}, ${node.max}>`;
    case 'union':
      return node.members.map(printType).join('|');
    case 'intersection':
      return node.members.map(printType).join('&');
    case 'group':
      return `(${printType(node.type)})`;
    case 'nullable':
      return `?${printType(node.type)}`;
    case 'generic':
      return node.name + printArguments(node.args);
    case 'applied':
      return `${node.name}(${node.args.map(printType).join(', ')})`;
    case 'variance':
      return `${node.variance} ${printType(node.type)}`;
    case 'shape': {
      const rest = node.rest ? [`...${printArguments(node.rest)}`] : [];
      return `${node.name}{${[...node.items.map(printItem), ...rest].join(', ')}}`;
    }
    case 'callable': {
      const parameters = node.parameters.map(printParameter).join(', ');
      return `${node.name}${printArguments(node.templates)}(${parameters}): ${printType(node.returns)}`;
    }
    case 'template':
      return printTemplate(node);
    case 'conditional': {
      const test = `${printType(node.subject)} is ${node.negated ? 'not ' : ''}${printType(node.target)}`;
      return `(${test} ? ${printType(node.whenTrue)} : ${printType(node.whenFalse)})`;
    }
    case 'offset':
      return `${printType(node.type)}[${node.offset ? printType(node.offset) : ''}]`;
    case 'subtraction':
      return `${printType(node.type)}~${printType(node.without)}`;
  }
}

function printArguments(args: TypeNode[]): string {
  return args.length > 0 ? `<${args.map(printType).join(', ')}>` : '';
}

function printItem({ key, optional, value }: ShapeItem): string {
  return `${key === null ? '' : `${key}${optional ? '?' : ''}: `}${printType(value)}`;
}

function printParameter({ type, name, byReference, variadic, optional }: CallableParameter): string {
  const tail = `${byReference ? '&' : ''}${variadic ? '...' : ''}${name ?? ''}`;
  return `${printType(type)}${tail && ` ${tail}`}${optional ? '=' : ''}`;
}

function printTemplate(node: TypeOf<'template'>): string {
  const bound = node.bound ? ` of ${printType(node.bound)}` : '';
  const fallback = node.default ? ` = ${printType(node.default)}` : '';
  return `${node.name}${bound}${fallback}${node.scope ? ` (${node.scope})` : ''}`;
}
