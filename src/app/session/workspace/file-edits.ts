import { ENTRY_NAMES } from '../../../core/phpstan/entries.ts';
import { baselineState, forgetHistory } from '../edits/baseline-edits.ts';
import { pendingEdits, settleDrafts } from '../edits/config-edits.ts';

/** What drops the unsaved edits that were made on a loose file; null if there are none. */
export function editsTo(name: string, hasFolder: boolean): (() => void) | null {
  // Without a folder, the loose files are the project.
  const isPart = !hasFolder && (ENTRY_NAMES.includes(name) || /baseline/i.test(name));
  const sources = Object.keys(baselineState().edits).filter(
    (source) => source === `file:${name}` || (source === 'project' && isPart),
  );
  const drafts = hasFolder ? [] : pendingEdits.get().drafts.filter(({ path }) => path === name);
  if (sources.length + drafts.length === 0) return null;
  return () => {
    for (const source of sources) forgetHistory(source);
    if (drafts.length > 0) settleDrafts(drafts);
  };
}
