import type { Expression, Located, Statement } from './syntax.ts';

const READABLE = /^(?:variable|offsetlookup|staticlookup|(?:nullsafe)?propertylookup)$/;

/** Why PHP 8 would refuse a piece of syntax that php-parser takes, even in code that never runs. */
export function compileError(node: Expression | Statement, text: string): string | false {
  switch (node.kind) {
    case 'number':
      return /_$|_\D/.test(String(node.value)) && !/^0x/i.test(node.value) && 'invalid numeric literal';
    case 'cast':
      return /^\(\s*(?:real|unset)/i.test(node.raw) && `the cast ${node.raw} was removed in PHP 8`;
    case 'offsetlookup':
      return (
        /^\s*\{/.test(text.slice(node.what.loc.end.offset, node.offset ? node.offset.loc.start.offset : 0)) &&
        'offsets in braces were removed in PHP 8'
      );
    case 'isset':
      return node.variables.some(({ kind }) => !READABLE.test(kind)) && 'isset() takes only variables';
    case 'list':
      return (
        new Set(node.items.flatMap((item) => (item.kind === 'entry' ? [!item.key] : []))).size > 1 &&
        'keyed and unkeyed entries cannot be mixed here'
      );
    case 'switch':
      return node.body.children.filter(({ test }) => !test).length > 1 && 'a switch can have only one default';
    case 'match':
      return node.arms.filter(({ conds }) => !conds).length > 1 && 'a match can have only one default';
    default:
      return false;
  }
}

/** The first statement of a file that PHP refuses for where it stands, or for a name that is taken. */
export function misplaced(statements: Statement[]): { at: Located; reason: string } | undefined {
  const taken = new Set<string>();
  let followsCode = false;
  for (const at of statements) {
    if (at.kind === 'declare' && at.directives.some(({ key }) => key.name === 'strict_types') && followsCode)
      return { at, reason: 'strict_types must be declared by the very first statement' };
    if (at.kind === 'namespace') {
      if (followsCode && !taken.has('namespace')) return { at, reason: 'a namespace must come before any other code' };
      taken.add('namespace');
      const inside = misplaced(at.children);
      if (inside) return inside;
    }
    for (const name of namesDeclaredBy(at)) {
      if (taken.has(name.toLowerCase())) return { at, reason: `the ${name} is declared twice` };
      taken.add(name.toLowerCase());
    }
    // Text before the opening tag may be a shebang line.
    followsCode ||= !['declare', 'noop', 'inline'].includes(at.kind);
  }
  return undefined;
}

function namesDeclaredBy(statement: Statement): string[] {
  if (statement.kind === 'function') return [`function ${statement.name.name}`];
  if (statement.kind === 'class' || statement.kind === 'enum' || statement.kind === 'interface')
    return [`class ${statement.name.name}`];
  if (statement.kind !== 'usegroup' || statement.type) return [];
  return statement.items
    .filter(({ type }) => !type)
    .map(({ name, alias }) => `import ${alias?.name ?? name.split('\\').at(-1)}`);
}
