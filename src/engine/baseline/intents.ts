import { valueAt } from '../../core/base/column.ts';
import { countOf } from '../../core/base/numbers.ts';
import { messageOf } from '../../core/base/problem.ts';
import type { Allowance } from '../../core/baseline/compare/diff.ts';
import type { Clash } from '../../core/baseline/compare/merge.ts';
import { whyNoRawMessage } from '../../core/baseline/dialect.ts';
import { type BaselineDraft, findEntry, type Listed } from '../../core/baseline/edit/draft.ts';
import type { Operation, OperationOf } from '../../core/baseline/edit/operation.ts';
import * as plans from '../../core/baseline/edit/plan.ts';
import { entryOfForm, type RuleForm } from '../../core/baseline/edit/rule-form.ts';
import { writtenPath } from '../../core/baseline/entry-paths.ts';
import { messageField } from '../../core/baseline/entry.ts';
import { entryKey } from '../../core/baseline/evidence/later-entries.ts';
import { meaningOf } from '../../core/baseline/identity.ts';
import type { SetFile } from '../../core/baseline/set.ts';
import { normalize } from '../../core/files/paths.ts';
import type { Workspace } from '../workspace.ts';
import { type Addition, additionStep, type UnsureErrors } from './additions.ts';
import {
  computeChanges,
  computeJudgement,
  computeListing,
  fingerprintReport,
  replay,
  type OpenBaseline,
  openBaseline,
  whyNotShrinkable,
} from './open-baseline.ts';
import { filteredEntries } from './rows.ts';
import type { BaselineState, UndoStep } from './state.ts';

/** Some entries, or all that pass a filter. */
export type Target = { ids: string[] } | { filter: string };

/** Where a rule that replaces several entries is written. It is the config unless set. */
export type RuleHome = 'config' | 'baseline';

/** What the user asks for. The worker turns it into operations. */
export type Intent =
  | { kind: 'shrink' | 'drop-gone'; target: Target }
  | { kind: 'recount'; target: Target; count: Allowance }
  | { kind: 'rename'; target: Target; from: string; to: string }
  | { kind: 'message-form'; target: Target; raw: boolean }
  | { kind: 'rule'; target: Target; form: RuleForm; into?: RuleHome }
  | { kind: 'follow'; id: string }
  | ({ kind: 'add-errors' } & Addition)
  | { kind: 'settle'; clash: Clash; count: Allowance }
  | OperationOf<'convert' | 'split' | 'join'>;

export async function entriesOfTarget(workspace: Workspace, state: BaselineState, target: Target): Promise<Listed[]> {
  const baseline = await openBaseline(workspace, state);
  const ids =
    'ids' in target ? target.ids : (await filteredEntries(workspace, { state, ...target })).map(({ id }) => id);
  return ids.flatMap((id) => (baseline && findEntry(baseline.draft, id)) ?? []);
}

const entriesText = (count: number): string => countOf(count, 'entry', 'entries');
const sizeOf = (operations: Operation[]): number =>
  operations.reduce((sum, each) => sum + (each.kind === 'recount' ? each.counts.length : 1), 0);

/** A step, or why there is nothing to do. */
type Planned = UndoStep | string;

async function stepFor(
  workspace: Workspace,
  state: BaselineState,
  baseline: OpenBaseline,
  intent: Intent,
): Promise<Planned | UnsureErrors> {
  const { draft } = baseline;
  const chosen = 'target' in intent ? await entriesOfTarget(workspace, state, intent.target) : [];
  const unless = (nothing: string, label: string, operations: Operation[]): Planned =>
    operations.length > 0 ? { label, operations } : nothing;
  switch (intent.kind) {
    case 'shrink':
      return (await shrinkStep(baseline, chosen, 'ids' in intent.target)) ?? 'No entry is stale or under its count.';
    case 'drop-gone': {
      const changes = await plans.withoutGoneFiles(draft, chosen);
      const nothing = workspace.hasFolder
        ? 'No entry names a file that is gone from this folder.'
        : 'Open the project’s folder to tell which files are gone.';
      return unless(
        nothing,
        `Dropped files that are gone from ${entriesText(changes.length)}`,
        plans.planChanges(changes),
      );
    }
    case 'recount': {
      const operations = plans.planRecount(chosen, intent.count);
      const label = `${intent.count === 0 ? 'Removed' : 'Recounted'} ${entriesText(sizeOf(operations))}`;
      return unless('No entry would change.', label, operations);
    }
    case 'rename': {
      const operation = plans.planRename(chosen, normalize(intent.from), normalize(intent.to));
      const label = `Renamed ${intent.from} to ${intent.to} in ${entriesText(operation.ids.length)}`;
      return operation.ids.length > 0 ? { label, operations: [operation] } : 'No entry has such a path.';
    }
    case 'message-form': {
      const tooOld = intent.raw && whyNoRawMessage(draft.set.setup.dialect);
      if (tooOld) return tooOld;
      const operation = plans.planMessageForm(chosen, intent.raw);
      const form = intent.raw ? 'rawMessage' : 'message';
      const label = `Converted ${entriesText(operation.ids.length)} to ${form}`;
      return operation.ids.length > 0 ? { label, operations: [operation] } : `No entry is left to convert to ${form}.`;
    }
    case 'rule':
      return ruleStep(draft, chosen, intent);
    case 'follow':
      return followStep(workspace, state, baseline, intent.id);
    case 'add-errors':
      return additionStep(baseline, intent);
    case 'settle': {
      const { clash, count } = intent;
      const file = draft.set.files.find(({ path }) => path === clash.file);
      const isIt = ({ entry, file: own }: Listed): boolean => meaningOf(entry, own) === meaningOf(clash.entry, file!);
      const listed = file && baseline.entries.find(isIt);
      const entry = { ...clash.entry, count: count ?? undefined };
      const revival: Operation[] = count === 0 ? [] : [{ kind: 'add', file: clash.file, entries: [{ entry }] }];
      return unless(
        'It has that count.',
        'Settled an entry that both sides changed',
        listed ? plans.planRecount([listed], count) : revival,
      );
    }
    case 'convert':
      return { label: `Converted ${intent.file} to ${intent.syntax.toUpperCase()}`, operations: [intent] };
    case 'split':
      return {
        label: `Split ${intent.file} by identifier`,
        operations: [{ ...intent, folder: normalize(intent.folder) }],
      };
    case 'join':
      return {
        label: `Joined the parts into ${intent.into}`,
        operations: [{ ...intent, into: normalize(intent.into) }],
      };
  }
}

/** Drops and lowers what the report proves unneeded; null if that is nothing. The config's own need to be `picked`. */
export async function shrinkStep(
  baseline: OpenBaseline,
  chosen: readonly Listed[],
  picked: boolean,
): Promise<UndoStep | null> {
  const wanted = new Set(chosen);
  const { statuses } = await computeJudgement(baseline, undefined);
  const changes = plans.shrinkings(baseline.entries, statuses, picked).filter(([listed]) => wanted.has(listed));
  const operations = plans.planChanges(changes);
  const total = picked ? baseline.entries.length : countBaselined(baseline);
  return operations.length > 0 ? { label: plans.describeShrinking(changes, total), operations } : null;
}

/** How many entries the baseline has, without the config's own. */
export function countBaselined({ entries }: OpenBaseline): number {
  return entries.filter(({ file }) => file.role === 'baseline').length;
}

/** The file that gets the rule. One entry is edited where it stands. Undefined if none is chosen. */
export function fileForRule(
  { set }: BaselineDraft,
  chosen: readonly Listed[],
  into: RuleHome = 'config',
): SetFile | undefined {
  const own = chosen[0]?.file;
  return own && chosen.length > 1 && into === 'config' ? (plans.configFor(set, own) ?? own) : own;
}

function ruleStep(
  draft: BaselineDraft,
  chosen: Listed[],
  { form, into }: { form: RuleForm; into?: RuleHome },
): Planned {
  const [first] = chosen;
  const file = fileForRule(draft, chosen, into);
  if (!first || !file) return 'No entry is selected.';
  const entry = entryOfForm(form, file, chosen.length === 1 ? first : undefined);
  if (typeof entry === 'string') return entry;
  if (chosen.length === 1) {
    const operations = plans.planChanges([[first, entry]]);
    return operations.length > 0 ? { label: 'Changed 1 entry', operations } : 'Nothing is changed.';
  }
  const addition: Operation = { kind: 'add', file: file.path, entries: [{ entry }] };
  return {
    label: `Replaced ${entriesText(chosen.length)} by one rule in ${file.path}`,
    operations: [...plans.planRecount(chosen, 0), addition],
  };
}

/** Points a stale entry at the error that it nearly fits. */
async function followStep(
  workspace: Workspace,
  state: BaselineState,
  baseline: OpenBaseline,
  id: string,
): Promise<Planned> {
  const listed = findEntry(baseline.draft, id);
  const near = (await computeListing(workspace, state)).entries.find((entry) => entry.id === id)?.near;
  if (!listed || !near) return 'No error nearly fits this entry.';
  const { message: _, rawMessage, ...rest } = listed.entry;
  const entry = {
    ...messageField(near.message, rawMessage !== undefined),
    ...rest,
    identifier: rest.identifier && (valueAt(baseline.report!.report.identifier, near.row) ?? undefined),
    path: near.kind === 'moved' ? writtenPath(near.path, listed.file) : rest.path,
  };
  return { label: `Updated 1 entry to the ${near.kind} error`, operations: plans.planChanges([[listed, entry]]) };
}

export interface Refusal {
  refusal: string;
  /** Set if the edit only waits for the user to confirm these. */
  unsure?: UnsureErrors;
}

/** The intents that give up an entry because the report lacks its errors. */
const RESTS_ON_ABSENCE: readonly Intent['kind'][] = ['shrink', 'follow'];

/** The step that carries out an intent, tried once so that it is known to work. */
export async function plan(
  workspace: Workspace,
  { state, intent }: { state: BaselineState; intent: Intent },
): Promise<{ source: string; basis: string; step: UndoStep; later: LaterEntries | null } | Refusal> {
  const baseline = await openBaseline(workspace, state);
  if (!baseline) return { refusal: 'Open the project’s folder or its baseline first.' };
  if (baseline.outdated) return { refusal: 'The baseline changed on disk. Merge or discard your earlier edits first.' };
  const whyNot = RESTS_ON_ABSENCE.includes(intent.kind) && whyNotShrinkable(baseline);
  if (whyNot) return { refusal: whyNot };
  const step = await stepFor(workspace, state, baseline, intent);
  if (typeof step === 'string') return { refusal: step };
  if ('groups' in step) return { refusal: 'Some errors have to be confirmed first.', unsure: step };
  const { draft, failures } = await replay(baseline.draft, [step]);
  if (failures.length > 0) return { refusal: failures[0]!.slice(step.label.length + 2) };
  try {
    computeChanges(draft, undefined);
  } catch (error) {
    return { refusal: messageOf(error) };
  }
  return { source: baseline.source.key, basis: baseline.basis, step, later: laterEntriesOf(baseline, draft) };
}

/** For the page to keep with its answers about a report: once saved, nothing shows that these entries came after it. */
interface LaterEntries {
  /** The report's fingerprint. */
  report: string;
  keys: string[];
}

function laterEntriesOf({ report, saved }: OpenBaseline, draft: BaselineDraft): LaterEntries | null {
  const edited = [...draft.edited.values()].filter((listed) => listed !== null);
  const keys = edited.map(entryKey).filter((key) => !saved.written.has(key));
  return report && keys.length > 0 ? { report: fingerprintReport(report, undefined), keys } : null;
}
