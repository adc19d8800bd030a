import { countOf } from '../base/numbers.ts';
import type { ConfigDocument, Setting } from './document.ts';

/** The config without the `ignoreErrors` entries of these files, for an export that has them in its Baseline view. */
export function withoutBaselineEntries(document: ConfigDocument, files: readonly string[]): ConfigDocument {
  const { root, layers, uncertain } = document;
  const list = root.children?.find(({ key }) => key === 'ignoreErrors');
  if (!list?.children) return document;
  const paths = new Set(files);
  const baselines = new Set(layers.flatMap(({ id, file }) => (file !== null && paths.has(file) ? id : [])));
  const kept = list.children.filter(({ layer }) => !baselines.has(layer));
  const leftOut = list.children.length - kept.length;
  if (leftOut === 0) return document;

  const shorten = (setting: Setting): Setting => (setting === list ? { ...list, children: kept } : setting);
  const note = `ignoreErrors is shown without the baseline’s ${countOf(leftOut, 'entry', 'entries')}. See Baseline.`;
  return { ...document, root: { ...root, children: root.children?.map(shorten) }, uncertain: [...uncertain, note] };
}
