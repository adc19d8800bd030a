import { fileProblem, ProblemError } from '../../core/base/problem.ts';
import { checkedWrites, type FileWrite, formatChanges, patchOf } from '../../core/baseline/edit/changes.ts';
import { slipsOf } from '../../core/baseline/edit/pattern.ts';
import { entryOfForm, formForMany, formOfEntry, type RuleForm } from '../../core/baseline/edit/rule-form.ts';
import { unescapeValue } from '../../core/baseline/entry.ts';
import { reachOf } from '../../core/baseline/match/preview.ts';
import { excerptOfHunks } from '../../core/baseline/view/diff-excerpt.ts';
import { showEntries, textOfShown } from '../../core/baseline/view/shown.ts';
import { IN_PROJECT_FOLDER, type PatchPlace } from '../../core/baseline/write/patch.ts';
import { printEntry } from '../../core/baseline/write/print.ts';
import { frameStyle } from '../../core/baseline/write/style.ts';
import { relative } from '../../core/files/paths.ts';
import { errorAt } from '../../core/reports/report.ts';
import type { Workspace } from '../workspace.ts';
import { entriesOfTarget, fileForRule, type RuleHome, type Target } from './intents.ts';
import { computeChanges, matchedIn, type OpenBaseline, openBaseline } from './open-baseline.ts';
import { PROJECT_KEY } from './sources.ts';
import type { BaselineState } from './state.ts';

interface TargetParams {
  state: BaselineState;
  target: Target;
}

/** What the rule editor starts from. */
export async function ruleForm(workspace: Workspace, { state, target }: TargetParams) {
  const chosen = await entriesOfTarget(workspace, state, target);
  const baseline = await openBaseline(workspace, state);
  const [first] = chosen;
  if (!baseline || !first) return null;
  const homes = { config: fileForRule(baseline.draft, chosen)?.path ?? first.file.path, baseline: first.file.path };
  const form = chosen.length === 1 ? formOfEntry(first) : formForMany(chosen);
  return { size: chosen.length, form, homes, isInBaseline: first.file.role === 'baseline' };
}

const MOST_SAMPLES = 100;

export interface Samples {
  count: number;
  first: { message: string; path: string }[];
}

/** What the rule in the editor would hide. */
export async function rulePreview(
  workspace: Workspace,
  { state, target, form, into }: TargetParams & { form: RuleForm; into?: RuleHome },
) {
  const baseline = await openBaseline(workspace, state);
  const chosen = await entriesOfTarget(workspace, state, target);
  const file = baseline && fileForRule(baseline.draft, chosen, into);
  if (!baseline || !file) return { fault: 'No entry is selected.' };
  const entry = entryOfForm(form, file, chosen.length === 1 ? chosen[0] : undefined);
  if (typeof entry === 'string') return { fault: entry };

  const { entries, draft, report } = baseline;
  const { setup } = draft.set;
  const reach = await reachOf({ entry, file }, entries, setup, await matchedIn(baseline));
  const selected = new Set(chosen);
  const samplesOf = (wanted: (index: number, isSelected: boolean) => boolean): Samples => {
    const found = entries.filter((listed, index) => wanted(index, selected.has(listed)));
    const shown = showEntries(found.slice(0, MOST_SAMPLES), setup.root, null);
    return {
      count: found.length,
      first: shown.map((each) => ({ message: textOfShown(each), path: each.paths.join(', ') })),
    };
  };
  const errors = reach.rows.slice(0, MOST_SAMPLES).map((row) => errorAt(report!.report, row));
  const slips = entry.message === undefined ? [] : slipsOf(unescapeValue(entry.message));
  if (reach.obstacle && slips.length === 0) slips.push({ severity: 'warning', message: reach.obstacle });
  return {
    written: printEntry({ entry }, { ...frameStyle('', file.syntax), indent: '' }),
    pattern: entry.message && unescapeValue(entry.message),
    slips,
    covered: samplesOf((index, isSelected) => isSelected && reach.entries.has(index)),
    missed: samplesOf((index, isSelected) => isSelected && !reach.entries.has(index) && !reach.untold.has(index)),
    untold: samplesOf((index, isSelected) => isSelected && reach.untold.has(index)),
    others: samplesOf((index, isSelected) => !isSelected && reach.entries.has(index)),
    errors: report && {
      count: reach.rows.length,
      first: errors.map(({ message, file: path, line }) => ({
        message,
        path: `${relative(setup.root, path ?? '')}:${line}`,
      })),
    },
  };
}

// Beyond this the editor would block the page, so it gets the changed parts alone.
const MOST_CHARACTERS = 150_000;

export async function pendingDiff(workspace: Workspace, { state, path }: { state: BaselineState; path: string }) {
  const baseline = await openBaseline(workspace, state);
  const change = baseline && computeChanges(baseline.draft, undefined).find((each) => each.path === path);
  if (!change) return null;
  const before = change.saved?.source.text ?? '';
  const after = change.text ?? '';
  if (before.length + after.length <= MOST_CHARACTERS) return { path, before, after, extent: 'whole' as const };
  return { path, ...excerptOfHunks(patchOf(change).hunks, MOST_CHARACTERS / 2) };
}

async function orRefusal<T>(work: () => Promise<T>): Promise<T | { refusal: string }> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ProblemError) return { refusal: error.message };
    throw error;
  }
}

const OUTDATED = 'The baseline changed on disk. Your edits are kept: merge them, and then save again.';

/** The draft with the user's edits. Throws if they wait to be merged, since the draft then lacks them. */
async function editedBaseline(workspace: Workspace, state: BaselineState): Promise<OpenBaseline> {
  const baseline = await openBaseline(workspace, state);
  if (baseline && !baseline.outdated) return baseline;
  throw new ProblemError(fileProblem(null, baseline ? OUTDATED : 'No baseline is open.'));
}

/** The bytes to save, once they have been read back. */
export function writes(workspace: Workspace, { state }: { state: BaselineState }) {
  return orRefusal(async (): Promise<{ files: FileWrite[] }> => {
    return { files: await checkedWrites((await editedBaseline(workspace, state)).draft) };
  });
}

/** `pathInRepository` is that of the open folder, where it is known. */
export function patch(workspace: Workspace, params: { state: BaselineState; pathInRepository?: string | null }) {
  return orRefusal(async () => {
    const { draft, source } = await editedBaseline(workspace, params.state);
    await checkedWrites(draft);
    const isProject = source.key === PROJECT_KEY;
    const folder = isProject ? params.pathInRepository : null;
    const place: PatchPlace = typeof folder === 'string' ? { folder, from: 'repository' } : IN_PROJECT_FOLDER;
    const ownFolder = isProject ? 'the project’s folder' : `the folder of ${source.label}`;
    return {
      text: formatChanges(computeChanges(draft, undefined), place),
      /** Where `git apply` takes it. */
      appliesIn: folder ? `${ownFolder} or at the top of the repository` : ownFolder,
    };
  });
}
