import type { Plain } from '../../php/host.ts';

const WORDS = new Map<string, Plain>(Object.entries({ true: true, false: false, null: null, empty: '' }));

/** What `env()` makes of a variable's text. */
export function castVariable(text: string): Plain {
  const word = text.toLowerCase().replace(/^\((\w+)\)$/, '$1');
  return WORDS.has(word) ? WORDS.get(word)! : text.replace(/^(['"])([^\n]*)\1$/, '$2');
}
