import type { Node } from '../../tree/node.ts';
import { plainText } from '../shown-value.ts';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r' };

/** In a form that phpdotenv and Symfony read alike, with nothing left for them to expand. */
function quote(text: string): string {
  if (/^[\w./:@,+=-]*$/.test(text)) return text;
  if (!/['\r\n]/.test(text)) return `'${text}'`;
  return `"${text.replace(/["\\$\r\n]/g, (char) => ESCAPES[char] ?? `\\${char}`)}"`;
}

function variableName(path: string): string {
  const name = path
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, '_')
    .replace(/^_|_$/g, '');
  return /^[A-Z]/.test(name) ? name : `KEY_${name}`;
}

/** A line for each leaf: `database.host` becomes `DATABASE_HOST`. Names that would collide are numbered. */
export function writeDotenv(root: Node): string {
  const lines: string[] = [];
  const uses = new Map<string, number>();
  function visit(node: Node, path: string): void {
    if (node.kind === 'array') {
      for (const { key, value } of node.entries) visit(value, `${path}.${key}`);
      return;
    }
    const base = variableName(path);
    const nth = (uses.get(base) ?? 0) + 1;
    uses.set(base, nth);
    const name = nth === 1 ? base : `${base}__${nth}`;
    const text = plainText(node);
    lines.push(
      node.kind === 'scalar' ? `${name}=${quote(text)}\n` : `# ${name} is not exported: ${text.replace(/\s+/g, ' ')}\n`,
    );
  }
  visit(root, '');
  return lines.join('');
}
