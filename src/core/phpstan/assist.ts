import { formatKeyPath } from '../config/key-path.ts';
import { childrenOf, nodeAt } from '../config/nodes.ts';
import { dottedPath } from '../config/references/rules.ts';
import { literalOf } from '../config/shown-value.ts';
import type { Position } from '../files/source.ts';
import type { Key } from '../tree/node.ts';
import { SECTIONS } from './checks/sections.ts';
import { INTERNAL_PARAMETERS } from './declared-schema.ts';
import type { PhpstanResolution } from './details.ts';
import { FIXED_LAYER } from './expand.ts';
import { fieldsOf, optionsOf, type Schema, schemaAt } from './schema/schema.ts';

export interface Suggestion {
  label: string;
  insert?: string;
  detail?: string;
  description?: string;
}

/** The indentation, any dashes, the key if there is one, and the rest. */
const LINE = /^([ \t]*)((?:-(?:[ \t]+|$))*)(?:([\w.]+)!?[ \t]*[:=](?:[ \t]+|$))?(.*)$/;
const SHOWN_LENGTH = 200;

/**
 * The keys that enclose a line, where 0 stands for any item of a list. It goes by indentation, as a file that is being
 * typed seldom parses.
 */
function enclosingPath(lines: readonly string[], index: number): Key[] {
  const [, indent, dashes] = LINE.exec(lines[index] ?? '')!;
  const path: Key[] = dashes ? [0] : [];
  let width = indent!.length;
  // A list may stand at the same depth as its key.
  let isItem = dashes !== '';
  for (let above = index - 1; above >= 0 && (width > 0 || isItem); above--) {
    const [, outer, dash, key, rest] = LINE.exec(lines[above]!)!;
    const isBlank = !dash && key === undefined && /^(?:#|$)/.test(rest!);
    if (isBlank || outer!.length > width || (outer!.length === width && (!isItem || dash))) continue;
    const opensBlock = key !== undefined && /^(?:#|$)/.test(rest!) && (!dash || outer!.length + dash.length < width);
    path.unshift(...(dash ? [0] : []), ...(opensBlock ? [key] : dash ? [] : ['?']));
    [width, isItem] = [outer!.length, dash !== ''];
  }
  return path;
}

function linesUpTo(text: string, line: number): string[] {
  return text.split('\n', line).map((each) => each.replace(/[\r\u2028\u2029]/g, ''));
}

export function completeAt(resolution: PhpstanResolution, text: string, { line, column }: Position): Suggestion[] {
  const lines = linesUpTo(text, line);
  const before = (lines[line - 1] ?? '').slice(0, column - 1);
  const reference = /^[^%]*(?:%[\w.-]*%[^%]*)*%((?:[\w-]+\.)*)[\w-]*$/.exec(before)?.[1];
  if (reference !== undefined) {
    const parent = reference === '' ? [] : dottedPath(reference.slice(0, -1));
    return childrenOf(nodeAt(resolution.root, ...parent))
      .filter(({ key }) => typeof key === 'string')
      .map(({ key }) => suggestKey(resolution, [...parent, key]));
  }
  const [, , , key, rest] = LINE.exec(before)!;
  if (!/^\w*$/.test(rest!)) return [];
  const [section, ...path] = enclosingPath(lines, line - 1);
  if (section === undefined)
    return key === undefined
      ? Array.from(SECTIONS, ([name, description]) => ({ label: String(name), insert: `${name}:`, description }))
      : [];
  if (section !== 'parameters') return [];
  const { schema } = resolution.phpstan ?? {};
  if (key !== undefined) return valuesFor([...path, key], schemaAt(schema, [...path, key])).map((label) => ({ label }));
  const isSettable = (name: Key): boolean =>
    path.length > 0 ||
    name === 'tmpDir' ||
    (!INTERNAL_PARAMETERS.includes(String(name)) && nodeAt(resolution.root, name)?.layer !== FIXED_LAYER);
  const hasColon = /^\w*!?:/.test((lines[line - 1] ?? '').slice(column - 1));
  return [...fieldsOf(schemaAt(schema, path)).keys()]
    .filter(isSettable)
    .map((name) => ({ ...suggestKey(resolution, [...path, name]), insert: hasColon ? String(name) : `${name}: ` }));
}

function suggestKey({ describe }: PhpstanResolution, path: Key[]): Suggestion {
  const facts = describe?.(path);
  return { label: String(path.at(-1)), detail: facts?.type ?? undefined, description: facts?.description ?? undefined };
}

function valuesFor(path: Key[], schema: Schema | undefined): string[] {
  if (path.join() === 'level') return ['max', ...Array.from({ length: 11 }, (_, level) => String(level))];
  return (schema ? optionsOf(schema) : []).flatMap((option) => {
    if (option.kind === 'literal') return [String(option.value)];
    return option.kind === 'type' && option.name === 'bool' ? ['true', 'false'] : [];
  });
}

/** Paragraphs about the key or `%reference%` at a place. */
export function hoverAt(resolution: PhpstanResolution, text: string, { line, column }: Position): string[] {
  const lines = linesUpTo(text, line);
  const current = lines[line - 1] ?? '';
  const reference = [...current.matchAll(/%([\w.-]*)%/g)].find(
    ({ index, 0: written }) => index < column && column <= index + written.length,
  )?.[1];
  if (reference) return describeKey(resolution, dottedPath(reference));
  const [, indent, dashes, key] = LINE.exec(current)!;
  const start = indent!.length + dashes!.length;
  if (key === undefined || column <= start || column > start + key.length + 1) return [];
  const [section, ...path] = [...enclosingPath(lines, line - 1), key];
  if (path.length === 0) return SECTIONS.has(key) ? [SECTIONS.get(key)!] : [];
  return section === 'parameters' ? describeKey(resolution, path) : [];
}

function describeKey({ describe, root }: PhpstanResolution, path: Key[]): string[] {
  const facts = describe?.(path);
  const isInList = path.some((key) => typeof key === 'number');
  const value = isInList ? undefined : nodeAt(root, ...path);
  if (!facts && !value) return [];
  const name = isInList ? String(path.at(-1)) : formatKeyPath(path);
  return [
    facts?.type ? `${name}: ${facts.type}` : name,
    ...(facts?.description ? [facts.description] : []),
    ...(facts?.default ? [`Default: ${literalOf(facts.default, SHOWN_LENGTH)}`] : []),
    ...(value ? [`Resolves to: ${literalOf(value, SHOWN_LENGTH)}`] : []),
  ];
}
