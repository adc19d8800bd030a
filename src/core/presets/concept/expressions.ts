import { merge } from '../../config/merge.ts';
import type { ConfigArray, ConfigNode } from '../../config/model.ts';
import { entryOf, nodeAt, scalarAt, withChild } from '../../config/nodes.ts';
import { resolveReferences } from '../../config/references/resolve.ts';
import { dottedPath, type Lookup, type ReferenceRules, type Scope } from '../../config/references/rules.ts';
import type { ReferenceSyntax } from '../../config/references/syntax.ts';
import { readingAt } from '../../php/environment.ts';
import { stringNode } from '../../tree/build.ts';
import { stringOf } from '../../tree/node.ts';
import { castToText } from '../common/cast-to-text.ts';
import type { Loader } from '../common/loader.ts';
import { RULES } from './imports.ts';

/** `@a.b` only opens a string and `#a.b` only fills one, so that addresses and anchors stay text. */
const EXPRESSION =
  /(@env\(\w+\)|\$\{[^{}]+\}|#\{[^{}]+\}|^@(?!\w+\()\w[\w-]*(?:\.[\w-]+)*|^#\w[\w-]*(?:\.[\w-]+)*(?:\|.*)?$)/;
const EXTENDS = /^(@extends .+)$/;

/** The pattern's one group is a whole expression, which keeps its marks as its name. */
function syntaxOf(pattern: RegExp): ReferenceSyntax {
  return (text) => {
    const pieces = text.split(pattern);
    if (pieces.length === 1) return null;
    return pieces.flatMap((piece, index) =>
      piece === '' ? [] : index % 2 === 0 ? piece : { name: [piece], written: piece },
    );
  };
}

/** `@extends` comes first, so that a reference can reach an inherited key. */
export function resolveExpressions(loader: Loader, merged: ConfigArray): ConfigArray {
  const resolve = (tree: ConfigNode, pattern: RegExp, lookup: ReferenceRules['lookup']): ConfigNode => {
    const { root, problems } = resolveReferences(tree, { syntax: syntaxOf(pattern), lookup, toText: castToText });
    loader.problems.push(...problems);
    return root;
  };
  const inherited = inherit(resolve(markBases(merged), EXTENDS, lookUpBase));
  return resolve(inherited, EXPRESSION, (written, scope) => lookUp(loader, written, scope)) as ConfigArray;
}

function markBases(node: ConfigNode): ConfigNode {
  if (node.kind !== 'array') return node;
  const entries = node.entries.map(({ key, value }) => {
    const base = key === '@extends' ? stringOf(value) : undefined;
    return entryOf(key, base === undefined ? markBases(value) : scalarAt(value, `@extends ${base}`));
  });
  return { ...node, entries };
}

function lookUpBase(written: string, scope: Scope): Lookup {
  const name = written.slice('@extends '.length);
  const found = scope.find(dottedPath(name), name);
  return found && !('value' in found && found.value.kind !== 'array')
    ? found
    : { problem: `There is no map ${name} to extend.` };
}

function inherit(node: ConfigNode): ConfigNode {
  if (node.kind !== 'array') return node;
  const own = { ...node, entries: node.entries.map(({ key, value }) => entryOf(key, inherit(value))) };
  const base = nodeAt(own, '@extends');
  if (!base) return own;
  const rest = withChild(own, '@extends', undefined);
  return base.kind === 'array' ? merge(base, rest, RULES) : rest;
}

function lookUp(loader: Loader, written: string, scope: Scope): Lookup {
  if (written.startsWith('@env(')) return variable(loader, written.slice(5, -1), undefined, scope);
  const [, name = '', fallback] = /^([^|]*)(?:\|(.*))?$/s.exec(written.replace(/^[#$]\{(.*)\}$|^[#@]/s, '$1'))!;
  if (written.startsWith('$')) return fromContext(loader, name, fallback, scope);
  const found = scope.find(dottedPath(name), name);
  if (found) return found;
  if (fallback !== undefined) return { value: stringNode(scope.from, fallback), via: [] };
  // A colour or a handle looks like a reference of one word.
  const isMeant = name.includes('.') || written.startsWith('#{');
  return isMeant ? { problem: `${written} names no key.`, severity: 'warning' } : { problem: null };
}

/** The application passes the context in code. The page's own has `env` and `ENV`; a variable stands in for any other. */
function fromContext(loader: Loader, name: string, fallback: string | undefined, scope: Scope): Lookup {
  const { env } = loader.options;
  if (name === 'env' && env !== undefined) return { value: stringNode(scope.from, env), via: [] };
  return variable(loader, name.replace(/^ENV\./, ''), fallback, scope);
}

function variable({ environment }: Loader, name: string, fallback: string | undefined, { from }: Scope): Lookup {
  const reading = environment.read(name, from, fallback !== undefined);
  const value = readingAt(from, { ...reading, text: reading.text ?? fallback });
  const { via } = reading;
  return value ? { value, via } : { unknown: `${name} is not set. Give it as a process variable.`, via };
}
