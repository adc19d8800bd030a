import { create } from 'zustand';
import { CONFIG_FIELDS } from '../../../core/config-view/fields.ts';
import type { Folds } from '../../../core/config-view/rows.ts';
import { formatKeyPath, parseKeyPath } from '../../../core/config/key-path.ts';
import type { Place } from '../../../core/config/nodes.ts';
import { defineView } from '../state/view.ts';
import { useWorkspace } from '../state/workspace.ts';

export const configView = defineView('config', CONFIG_FIELDS);

export const NO_SELECTION = { key: '', variable: '', problem: '', at: '' };

/** Never in a link or in storage: every visit begins with secrets masked. */
export const useRevealed = create(() => false);

export const useFolds = create<Folds>(() => ({ all: null, byKey: {} }));

useWorkspace.subscribe(({ folder }, before) => {
  if (folder?.tree === before.folder?.tree) return;
  useRevealed.setState(false);
  foldAll(null);
});

export function foldAll(all: boolean | null): void {
  useFolds.setState({ all, byKey: {} });
}

export function setOpen(keys: readonly string[], isOpen: boolean): void {
  useFolds.setState(({ byKey }) => ({ byKey: { ...byKey, ...Object.fromEntries(keys.map((key) => [key, isOpen])) } }));
}

export function openAncestors(key: string): void {
  const parsed = parseKeyPath(key);
  const path = 'path' in parsed ? parsed.path : [];
  const ancestors = path.slice(1).map((_, last) => formatKeyPath(path.slice(0, last + 1)));
  if (ancestors.some((ancestor) => !useFolds.getState().byKey[ancestor])) setOpen(ancestors, true);
}

/** Selects a key by its dotted path, in the tree. */
export function showKey(key: string): void {
  const { mode, q } = configView.get();
  configView.show({ ...NO_SELECTION, key, mode: 'keys', q: mode === 'keys' ? q : '' });
}

/** Narrows the tree to what a layer contributes; `''` is every layer. */
export function showLayer(layer: string): void {
  foldAll(null);
  configView.set({ ...NO_SELECTION, mode: 'keys', q: '', layer });
}

export function showVariable(variable: string): void {
  configView.show({ ...NO_SELECTION, variable, mode: 'variables', q: '', flag: '' });
}

/** Opens a line in the Detail pane, and keeps the selection. */
export function showPlace({ file, line }: Place): void {
  configView.show({ at: line === null ? file : `${file}:${line}` });
}

export function parsePlace(at: string): Place | null {
  const [, file, line] = /^([^]+?)(?::(\d{1,9}))?$/.exec(at) ?? [];
  return file === undefined ? null : { file, line: line === undefined ? null : Number(line) };
}
