import { formatKey } from '../config/key-path.ts';
import type { Value } from '../config/shown-value.ts';
import { type Change, isLeaf, placeOfWritten, type Setting } from './document.ts';
import { isOverriding, type KeyFilter, type Match } from './filter.ts';

/** What the user opened and closed. */
export interface Folds {
  /** Overrules the default for every key that is not in `byKey`. */
  all: boolean | null;
  byKey: Record<string, boolean>;
}

export interface Line {
  match: Match;
  key: string;
  depth: number;
  /** Index of the parent's line, or -1. */
  parent: number;
  isOpen: boolean;
}

export interface KeyRow {
  key: string;
  name: string;
  isItem: boolean;
  depth: number;
  parent: number;
  /** Null where there is nothing to open. */
  isOpen: boolean | null;
  /** For a closed array, a preview. */
  value: Value;
  /** The number of an array's entries. */
  size: number | null;
  /** How many of those pass the filter. */
  shownSize: number;
  /** One for a value; for a closed array, those of the values inside. */
  origins: { layer: string; file: string }[];
  /** The file that sets the variable behind the value, or `process`. */
  variableFile: string | null;
  /** A compose file's line that would give the value another text inside its service. */
  wouldChange: { file: string; service: string } | null;
  overrides: boolean;
  /** What the selected layer wrote here, if it lost. */
  lost: Value | null;
  change: Change | null;
  /** For a closed array: whether the what-if changed something in it. */
  hidesChange: boolean;
}

/** Longer ones start closed, so that a baseline does not bury the keys after it. */
const LONG_LIST = { ofValues: 40, ofArrays: 10 };
/** In a longer list, each item starts as one line. */
const SHORT_LIST = 3;
const LONGEST_TEXT = 300;

function listLength({ children }: Match): number {
  return typeof children[0]?.setting.key === 'number' ? children.length : 0;
}

function isLongList(match: Match): boolean {
  return listLength(match) > (match.children[0]?.setting.children ? LONG_LIST.ofArrays : LONG_LIST.ofValues);
}

/** The lines of the tree as it is folded. */
export function flatten(root: Match, { query, layer, changed }: KeyFilter, { all, byKey }: Folds): Line[] {
  const isNarrowed = query.trim() !== '' || layer !== '' || changed;
  const lines: Line[] = [];
  function add(parent: Match, parentKey: string, depth: number): void {
    const parentLine = lines.length - 1;
    const hasManyItems = listLength(parent) > SHORT_LIST;
    for (const match of parent.children) {
      const key = (parentKey && `${parentKey}.`) + formatKey(match.setting.key);
      const isWholeItem = hasManyItems && match.children.length === match.setting.children?.length;
      const byDefault = all ?? (!isWholeItem && (isNarrowed || !isLongList(match)));
      const isOpen = match.children.length > 0 && (Object.hasOwn(byKey, key) ? byKey[key]! : byDefault);
      lines.push({ match, key, depth, parent: parentLine, isOpen });
      if (isOpen) add(match, key, depth + 1);
    }
  }
  add(root, '', 0);
  return lines;
}

function previewOf(setting: Setting, room = LONGEST_TEXT): string {
  if (!setting.children)
    return setting.type === 'string' ? `'${setting.text.slice(0, room)}'` : setting.text.slice(0, room);
  const items: string[] = [];
  const isList = setting.children[0]?.key === 0 || setting.children.length === 0;
  for (const child of setting.children) {
    if (room <= 0) {
      items.push('…');
      break;
    }
    if (child.change?.kind === 'removed' && !setting.change) continue;
    items.push((typeof child.key === 'number' && isList ? '' : `${child.key}: `) + previewOf(child, room));
    room -= items.at(-1)!.length + 2;
  }
  return isList ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
}

export function shownValue(setting: Setting, room = LONGEST_TEXT): Value {
  const { type, text, masked, children } = setting;
  return {
    type,
    text: children ? previewOf(setting, room) : text.length > room ? `${text.slice(0, room)}…` : text,
    masked,
  };
}

function originsOf({ setting, children }: Match, found = new Map<string, string>()): Map<string, string> {
  if (children.length === 0) found.set(placeOfWritten(setting).file, setting.layer);
  for (const child of children) originsOf(child, found);
  return found;
}

function holdsChange({ setting, children }: Match): boolean {
  return setting.change !== undefined || children.some(holdsChange);
}

export function toRow({ match, key, depth, parent, isOpen }: Line, selectedLayer: string): KeyRow {
  const { setting } = match;
  const variable = setting.chain?.find((link) => link.kind === 'variable' && (link.place ?? link.value));
  const rival = setting.chain?.flatMap(({ rivals = [] }) => rivals).find(({ service }) => service !== undefined);
  const isThere = (child: Setting): boolean => setting.change !== undefined || child.change?.kind !== 'removed';
  const own = setting.history?.findLast((step) => step.layer === selectedLayer);
  return {
    key,
    name: String(setting.key),
    isItem: typeof setting.key === 'number',
    depth,
    parent,
    isOpen: match.children.length > 0 ? isOpen : null,
    value: isOpen ? { type: 'array', text: '' } : shownValue(setting),
    size: isLeaf(setting) ? null : setting.children!.filter(isThere).length,
    shownSize: match.children.filter((child) => isThere(child.setting)).length,
    origins: isOpen ? [] : Array.from(originsOf(match), ([file, layer]) => ({ file, layer })),
    variableFile: variable ? (variable.place?.file ?? 'process') : null,
    wouldChange: rival?.service === undefined ? null : { file: rival.file, service: rival.service },
    overrides: isOverriding(setting),
    lost: own?.lost ? own.value : null,
    change: setting.change ?? null,
    hidesChange: !isOpen && match.children.some(holdsChange),
  };
}
