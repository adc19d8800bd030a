import { isList, type Node } from '../../tree/node.ts';
import { plainText } from '../shown-value.ts';

function quote(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&')}'`;
}

function write(node: Node, indent: string): string {
  if (node.kind === 'scalar') {
    if (node.type === 'string') return quote(node.value);
    // PHP would read the digits of the smallest integer as a float before negating them.
    return node.value === -(2n ** 63n) ? 'PHP_INT_MIN' : plainText(node);
  }
  // Its source may name variables and classes that the exported file lacks.
  if (node.kind !== 'array')
    return `null /* not exported: ${plainText(node).replace(/\s+/g, ' ').replaceAll('*/', '* /')} */`;
  if (node.entries.length === 0) return '[]';
  const list = isList(node);
  const inner = `${indent}    `;
  const lines = node.entries.map(({ key, value }) => {
    const head = list ? '' : `${typeof key === 'number' ? key : quote(key)} => `;
    return `${inner}${head}${write(value, inner)},\n`;
  });
  return `[\n${lines.join('')}${indent}]`;
}

export function writePhp(root: Node): string {
  return `<?php\n\nreturn ${write(root, '')};\n`;
}
