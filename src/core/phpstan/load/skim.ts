/**
 * Much that needs the config needs none of a baseline's entries, which are nearly all of its nodes. Generated entries
 * of one file pass or fail PHPStan's checks alike, so the first can stand in for the others: the list keeps its length,
 * and each later step finds that it has seen the node before. See `ResolveOptions.skimmedBaselines`.
 */
import type { ConfigNode, ResolveOptions } from '../../config/model.ts';
import { childrenOf, entryOf, nodeAt, withChild } from '../../config/nodes.ts';
import { type ArrayNode, childAt, type Entry, entriesOf, isList, type Node, stringOf } from '../../tree/node.ts';
import type { ConfigFile } from './config-file.ts';

/** The first entries stay as they are, since a summary of the list quotes them. */
const EXACT_ENTRIES = 100;

export interface SkimmedBaseline {
  /** The file with only the entries that stand in. */
  content: ArrayNode;
  /** For each entry of the whole list, the index of its stand-in. */
  standIns: number[];
}

export function isSkimmed(
  { layer: { file }, content }: Pick<ConfigFile, 'layer' | 'content'>,
  { skimmedBaselines = [] }: ResolveOptions,
): boolean {
  const isAllowed = file !== null && (skimmedBaselines === 'all' || skimmedBaselines.includes(file));
  return isAllowed && skimmableList(content) !== null;
}

/** The list of a large file that holds nothing else; null for any other file. */
function skimmableList(content: Node | null): ArrayNode | null {
  const parameters = childAt(content, 'parameters');
  const list = childAt(parameters, 'ignoreErrors');
  const isAlone = entriesOf(content).length === 1 && entriesOf(parameters).length === 1;
  return isAlone && list?.kind === 'array' && list.entries.length > EXACT_ENTRIES && isList(list) ? list : null;
}

export function skimBaseline(content: ArrayNode): SkimmedBaseline | null {
  const list = skimmableList(content);
  const parameters = childAt(content, 'parameters');
  if (!list || parameters?.kind !== 'array') return null;
  const kept: Entry[] = [];
  const standIns = list.entries.map((entry, index) => {
    if (index < EXACT_ENTRIES || !isAlike(entry.value, kept.at(-1)?.value)) kept.push({ ...entry, key: kept.length });
    return kept.length - 1;
  });
  const holding = (parent: ArrayNode, value: Node): ArrayNode => ({
    ...parent,
    entries: parent.entries.map((only) => ({ ...only, value })),
  });
  return { content: holding(content, holding(parameters, { ...list, entries: kept })), standIns };
}

/** The sections of a skimmed file, with the list at its full length again. */
export function withStandIns(sections: ConfigNode, { standIns }: SkimmedBaseline): ConfigNode {
  const parameters = nodeAt(sections, 'parameters');
  const list = nodeAt(parameters, 'ignoreErrors');
  if (sections.kind !== 'array' || parameters?.kind !== 'array' || list?.kind !== 'array') return sections;
  const kept = childrenOf(list);
  const entries = standIns.map((standIn, index) => entryOf(index, kept[standIn]!.value));
  return withChild(sections, 'parameters', withChild(parameters, 'ignoreErrors', { ...list, entries }));
}

/** Whether an entry has the fields and the path of another, and nothing that could be at fault by itself. */
function isAlike(entry: Node, other: Node | undefined): boolean {
  const fields = entriesOf(entry);
  const others = entriesOf(other);
  // The pattern of an entry without a count is checked.
  if (fields.length !== others.length || !fields.some(({ key }) => key === 'count')) return false;
  return fields.every(({ key, value }, index) => {
    const model = others[index];
    if (key !== model?.key) return false;
    if (key === 'count') return isWholeNumber(value) && isWholeNumber(model.value);
    if (key === 'path') return stringOf(value) !== undefined && stringOf(value) === stringOf(model.value);
    return isPlainText(value) && isPlainText(model.value);
  });
}

const isWholeNumber = (node: Node): boolean => node.kind === 'scalar' && node.type === 'int';

/** Text that names no parameter and no service. */
function isPlainText(node: Node): boolean {
  const text = stringOf(node);
  return text !== undefined && !text.startsWith('@') && !text.includes('%');
}
