import { type Span, textOf } from '../../files/source.ts';
import type { Via } from '../../tree/node.ts';
import type { KeyPath } from '../key-path.ts';

/** One name for a key or variable, however a preset refers to it. */
export function nameOf(path: KeyPath): string {
  return path.join('.').replace(/^(?:parameters\.)?(?:env\((\w+)\)$|(?:env|ENV|_SERVER)\.)?/, '$1');
}

/** Whether a reference reads an environment variable. PHPStan holds the process's variables in its built-in parameter `env`. */
export function isVariable({ path }: Via): boolean {
  return path?.[0] === 'env';
}

/** `env('NAME', …)`, `getenv('NAME') ?: …` or `${NAME:-…}`. Without a default, an unset variable adds nothing. */
export function givesDefault(span: Span, name: string): boolean {
  const written = textOf(span);
  const at = written.indexOf(name);
  return (
    at === -1 || /^['"]?[\])]?\s*(?:,(?!\s*(?:''|""|null)\s*\))|\?|:[-=]|\|)/.test(written.slice(at + name.length))
  );
}

/** The value is, or is made of, what a file holds. */
export function isWholeFile({ kind, name, span }: Via): boolean {
  return kind === 'literal' && span?.start === 0 && span.end === span.source.text.length && name === span.source.path;
}
