import { countOf } from '../../core/base/numbers.ts';
import { formatKeyPath } from '../../core/config/key-path.ts';
import type { Action, ConfigNode, Layer, Resolution } from '../../core/config/model.ts';
import { BuiltInSource, childrenOf, historyOf, keySpanOf, placeOf } from '../../core/config/nodes.ts';
import { contestedVariables } from '../../core/config/origins.ts';
import { isSetByProcess } from '../../core/config/rivals.ts';
import { valueOf } from '../../core/config/shown-value.ts';
import type { Span } from '../../core/files/source.ts';
import { isList, type Key, type Node, type Via } from '../../core/tree/node.ts';

/** In a list that is longer, the items that one layer supplies are counted rather than printed. */
const LONG_RUN = 20;
const WIDEST_COLUMN = 56;

const ACTIONS: Record<Action, string> = {
  set: 'set',
  appended: 'appended',
  merged: 'merged',
  replaced: 'replaced by !',
  unchanged: 'already so',
  ignored: 'no effect',
};

export function formatOverview(resolution: Resolution, showsAll: boolean, otherParts = ''): string {
  const { preset, env, folder, unsupported, layers, root, uncertain, variables } = resolution;
  const details = [folder && `, in ${folder}`, env !== undefined && `, environment ${env}`].filter(Boolean);
  const builtIn = new Set(
    showsAll || preset !== 'phpstan' ? [] : layers.filter(({ kind }) => kind === 'built-in').map(({ id }) => id),
  );
  return [
    unsupported === undefined
      ? `Preset: ${preset}${details.join('')}`
      : `${unsupported} is not supported. Try --preset plain.`,
    otherParts,
    block('Layers, lowest first', layers.map(layerRow)),
    block(
      builtIn.size > 0 ? 'Values that the project sets (--all adds the rest)' : 'Values',
      valueRows(root, [], { hiddenLayers: builtIn, countsLongRuns: !showsAll, variables }),
    ),
    block(
      'Uncertain',
      uncertain.map(({ message }) => [message]),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function formatKey(resolution: Resolution, node: ConfigNode, path: Key[]): string {
  const { variables } = resolution;
  const whereElse = (kind: Via['kind'], name: string): string => {
    if (kind !== 'variable' || !variables) return 'in no file';
    return isSetByProcess(variables, name) ? 'set by the process' : 'not set in any file';
  };
  const facts = resolution.describe?.(path);
  const about = [
    ['Type', facts?.type ?? valueOf(node).type],
    ...(facts?.default ? [['Default', literal(facts.default)]] : []),
    ...(facts?.description ? [['About', facts.description]] : []),
  ];
  const history = historyOf(node).map(({ action, value, lost }) => [
    place(keySpanOf(value)),
    ACTIONS[action] + (lost ? ', lost' : ''),
    shorten(literal(value)),
  ]);
  const chain = (node.via ?? []).map(({ kind, name, span }) => [
    kind,
    name,
    span ? place(span) : whereElse(kind, name),
  ]);
  const rivals = contestedVariables(node, variables).flatMap(({ name, rivals: lines }) =>
    lines.map(({ file, line, value, service }) => [
      `${file}:${line}`,
      shorten(`${name}=${value ?? '?'}`),
      service === undefined ? 'lost' : `would win with --service ${service}`,
    ]),
  );
  return [
    table([...valueRows(node, path, { hiddenLayers: new Set(), countsLongRuns: false, variables })], ''),
    table(about, '  '),
    block('History, lowest first', history),
    block('Comes through', chain),
    block('Also set in', rivals),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function layerRow({ label, state, includedBy, note }: Layer): string[] {
  const origin = includedBy ? `included at ${place(includedBy.span)}` : '';
  return [label, state === 'applied' ? origin : [state, origin || note].filter(Boolean).join(': ')];
}

interface RowOptions {
  hiddenLayers: Set<string>;
  countsLongRuns: boolean;
  variables: Resolution['variables'];
}

/** Says that a value comes from the process, and which compose files would change it. */
function remarksOn(node: ConfigNode, variables: Resolution['variables']): string {
  const contested = contestedVariables(node, variables);
  const files = contested.flatMap(({ rivals }) => rivals.flatMap(({ file, service }) => (service ? file : [])));
  const origin = contested.some(({ isFromProcess }) => isFromProcess) ? ' <- process' : '';
  return origin + (files.length > 0 ? ` (${[...new Set(files)].join(', ')} would change it)` : '');
}

function valueRows(node: ConfigNode, path: Key[], options: RowOptions): string[][] {
  const { hiddenLayers, countsLongRuns, variables } = options;
  if (childrenOf(node).length === 0 || node.kind !== 'array') {
    const [via] = (node.via ?? [])
      .flatMap(({ span }) => (span && !(span.source instanceof BuiltInSource) ? [span] : []))
      .slice(-1);
    const isHidden = path.length === 0 || hiddenLayers.has(node.layer);
    if (isHidden) return [];
    const origin = place(node) + (via ? ` <- ${place(via)}` : '') + remarksOn(node, variables);
    return [[formatKeyPath(path), literal(node), origin]];
  }
  const sizes = new Map<string, number>();
  if (countsLongRuns && isList(node))
    for (const { value } of node.entries) sizes.set(value.layer, (sizes.get(value.layer) ?? 0) + 1);
  const counted = new Set<string>();
  return node.entries.flatMap(({ key, value }) => {
    const size = sizes.get(value.layer) ?? 0;
    if (size <= LONG_RUN) return valueRows(value, [...path, key], options);
    if (counted.has(value.layer) || hiddenLayers.has(value.layer)) return [];
    counted.add(value.layer);
    return [[`${formatKeyPath([...path, key])}…`, `(${countOf(size, 'item')})`, place(value)]];
  });
}

function literal(node: Node): string {
  const { type, text } = valueOf(node);
  return type === 'string' ? `'${text}'` : type === 'unknown' ? `unknown: ${text}` : text;
}

function shorten(text: string): string {
  return text.length > WIDEST_COLUMN * 2 ? `${text.slice(0, WIDEST_COLUMN * 2)}…` : text;
}

function place(span: Span): string {
  const { file, line } = placeOf(span);
  return line === null ? file : `${file}:${line}`;
}

function block(title: string, rows: string[][]): string {
  return rows.length === 0 ? '' : `${title}\n${table(rows, '  ')}`;
}

/** Control characters are spelled out: a value must not break its line, or command the terminal. */
export function table(written: string[][], indent: string): string {
  const rows = written.map((row) =>
    row.map((cell) =>
      cell.replace(/\p{Cc}/gu, (char) =>
        char === '\n' ? '\\n' : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
      ),
    ),
  );
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, { length }] of row.entries())
      if (length <= WIDEST_COLUMN) widths[column] = Math.max(widths[column] ?? 0, length);
  }
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd())
    .join('\n');
}
