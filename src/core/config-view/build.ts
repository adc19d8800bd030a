import { formatKeyPath, type KeyPath } from '../config/key-path.ts';
import type { ConfigNode, Resolution } from '../config/model.ts';
import { nodeAt, placeOf } from '../config/nodes.ts';
import { rivalsOf } from '../config/rivals.ts';
import { type Value, valueOf } from '../config/shown-value.ts';
import { definitionAt } from '../config/variables.ts';
import type { Key, Via } from '../tree/node.ts';
import type { ConfigDocument, Facts, Link, Setting, Written } from './document.ts';
import { gravestFirst } from './problems.ts';

/** More would tell a reader nothing. */
const LONGEST_CHAIN = 50;

export function buildDocument(shown: Resolution): ConfigDocument {
  return {
    preset: shown.preset,
    entry: shown.entry ?? null,
    env: shown.env ?? null,
    layers: shown.layers.map(({ id, label, kind, file, state, note, includedBy }) => ({
      id,
      label,
      kind,
      file,
      state,
      note,
      includedBy: includedBy && { layer: includedBy.layer, ...placeOf(includedBy.span) },
    })),
    root: toSetting('', shown.root, shown),
    problems: gravestFirst(shown.problems),
    uncertain: shown.uncertain.map(({ message }) => message),
  };
}

/** The entries of a baseline are the same nodes in every resolution, and need not be built at every keystroke. */
const flatItems = new WeakMap<ConfigNode, Setting>();

export function toSetting(key: Key, node: ConfigNode, shown: Resolution): Setting {
  if (typeof key !== 'number' || node.kind !== 'array') return buildSetting(key, node, shown);
  const known = flatItems.get(node);
  if (known) return known.key === key ? known : { ...known, key };
  const setting = buildSetting(key, node, shown);
  // A chain quotes other keys, which may change while this node does not.
  if (!node.via && node.entries.every(({ value }) => value.kind === 'scalar' && !value.via))
    flatItems.set(node, setting);
  return setting;
}

function buildSetting(key: Key, node: ConfigNode, shown: Resolution): Setting {
  const { layer, file, line } = writtenAt(node);
  const setting: Setting = { key, type: 'array', text: '', layer, line };
  if (file !== undefined) setting.file = file;
  if (node.kind === 'array') setting.children = node.entries.map((entry) => toSetting(entry.key, entry.value, shown));
  else Object.assign(setting, valueOf(node));
  if (node.kind === 'unknown') setting.reason = node.reason;
  if (node.via?.length) setting.chain = toChain(node.via.slice(0, LONGEST_CHAIN), shown);
  if (node.history && key !== '') {
    setting.history = node.history.map(({ action, lost, value }) => ({
      action,
      lost,
      ...writtenAt(value),
      value: valueOf(value),
    }));
  }
  return setting;
}

function writtenAt(node: ConfigNode): Written {
  // An array written as a block begins on the line after its key.
  const start = node.kind === 'array' && node.keyEnd > node.keyStart ? node.keyStart : node.start;
  const { file, line } = placeOf({ source: node.source, start, end: start });
  return file === node.layer ? { layer: node.layer, line } : { layer: node.layer, file, line };
}

function toChain(places: Via[], shown: Resolution): Link[] {
  return places.map((via) => {
    const link = toLink(via, shown);
    const isFirst = places.find(({ kind, name }) => kind === 'variable' && name === via.name) === via;
    const rivals = isFirst ? rivalsOf(shown.variables, via.name) : [];
    if (rivals.length > 0) link.rivals = rivals.map(({ span, ...rival }) => ({ ...placeOf(span), ...rival }));
    return link;
  });
}

/** A link's span may be a node that is not masked, so its value is looked up in what is shown. */
function toLink({ kind, name, span, path }: Via, shown: Resolution): Link {
  const target = path && nodeAt(shown.root, ...path);
  const link: Link = { kind, name, place: span && placeOf(span), value: target ? valueOf(target) : null };
  if (target) link.key = formatKeyPath(path);
  else if (kind === 'variable') link.value = variableValue(name, span, shown);
  return link;
}

function variableValue(name: string, span: Via['span'], { variables }: Resolution): Value | null {
  const variable = variables?.variables.find((each) => each.name === name);
  const there = definitionAt(variable, span);
  const text = there?.value ?? variable?.value ?? null;
  return text === null ? null : { type: 'string', text };
}

export function factsOf(shown: Resolution, path: KeyPath): Facts | undefined {
  const facts = shown.describe?.(path);
  return facts ? { ...facts, default: facts.default && valueOf(facts.default) } : undefined;
}
