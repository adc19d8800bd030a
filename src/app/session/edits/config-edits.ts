import * as v from 'valibot';
import { stampOf } from '../../../core/config-view/stamp.ts';
import type { PlainSettings } from '../../../core/config/model.ts';
import { notify } from '../../../ui/notices.ts';
import { ask } from '../state/answers.ts';
import { definePending, usePendingStore } from '../state/pending.ts';
import { configView } from '../views/config-view.ts';
import { currentRequest } from './config-request.ts';

const EditsFormat = v.object({
  version: v.literal(1),
  /** `stamp` is that of the file's text when the draft was begun. */
  drafts: v.array(v.object({ path: v.string(), text: v.string(), stamp: v.string() })),
  variables: v.array(v.tuple([v.string(), v.string()])),
  /** Only the resolved config can tell a secret, so this is null until the worker has looked for one. */
  isHarmless: v.nullable(v.boolean()),
});

export type Edits = v.InferOutput<typeof EditsFormat>;
export type Draft = Edits['drafts'][number];

export const pendingEdits = definePending<Edits>('config.edits', {
  empty: { version: 1, drafts: [], variables: [], isHarmless: true },
  revive: (stored) => (v.is(EditsFormat, stored) ? stored : null),
  isUnsaved: ({ drafts }) => drafts.length > 0,
  isSecret: ({ isHarmless }) => (isHarmless === null ? null : !isHarmless),
});

/** Keystrokes closer together than this are checked once. */
const CHECK_DELAY_MS = 100;
let checkTimer: ReturnType<typeof setTimeout> | undefined;

async function checkForSecrets(): Promise<void> {
  const edits = pendingEdits.get();
  if (edits.isHarmless !== null) return;
  const holdsSecret = await ask('config.holdsSecret', currentRequest()).catch(() => null);
  if (holdsSecret !== null && pendingEdits.get() === edits) pendingEdits.set({ ...edits, isHarmless: !holdsSecret });
}

// Not a hook, so that edits are cleared for storage even if the user leaves the view at once.
usePendingStore.subscribe(() => {
  clearTimeout(checkTimer);
  checkTimer = setTimeout(() => void checkForSecrets(), CHECK_DELAY_MS);
});

const PlainFormat = v.object({
  version: v.literal(1),
  settings: v.object({
    layers: v.optional(v.array(v.object({ file: v.string(), enabled: v.boolean() }))),
    lists: v.optional(v.picklist(['replace', 'append', 'by-index'])),
    delimiters: v.optional(v.nullable(v.object({ open: v.string(), close: v.string() }))),
    variablePrefix: v.optional(v.string()),
  }),
});

export const pendingPlain = definePending<{ version: 1; settings: PlainSettings }>('config.plain', {
  empty: { version: 1, settings: {} },
  revive: (stored) => (v.is(PlainFormat, stored) ? stored : null),
});

export function setPlain(patch: PlainSettings): void {
  pendingPlain.set({ version: 1, settings: { ...pendingPlain.get().settings, ...patch } });
}

function edit(patch: Partial<Edits>): void {
  const edits = { ...pendingEdits.get(), ...patch };
  pendingEdits.set({ ...edits, isHarmless: edits.drafts.length + edits.variables.length === 0 || null });
}

/** `savedStamp` is that of the file as it is now. Text that is back to it is no draft. */
export function setDraft(path: string, text: string, savedStamp: string): void {
  const { drafts } = pendingEdits.get();
  const others = drafts.filter((draft) => draft.path !== path);
  const stamp = drafts.find((draft) => draft.path === path)?.stamp ?? savedStamp;
  edit({ drafts: stampOf(text) === savedStamp ? others : [...others, { path, text, stamp }] });
}

/** What was typed since `done` were taken stays, now as a draft of their text. */
export function settleDrafts(done: readonly Draft[]): void {
  const drafts = pendingEdits.get().drafts.flatMap((draft) => {
    const saved = done.find(({ path }) => path === draft.path);
    if (!saved) return [draft];
    return saved.text === draft.text ? [] : [{ ...draft, stamp: stampOf(saved.text) }];
  });
  edit({ drafts });
}

export function discardDraft(draft: Draft): void {
  const others = (): Draft[] => pendingEdits.get().drafts.filter(({ path }) => path !== draft.path);
  edit({ drafts: others() });
  const action = { label: 'Undo', run: () => edit({ drafts: [...others(), draft] }) };
  notify({ tone: 'neutral', title: `Discarded the edits to ${draft.path}`, action });
}

/** Null unsets it. */
export function setVariable(name: string, value: string | null): void {
  const variables = new Map(pendingEdits.get().variables);
  if (value === null) variables.delete(name);
  else variables.set(name, value);
  edit({ variables: [...variables] });
}

export function resetWhatIf(): void {
  const before = pendingEdits.get();
  const { level, php } = configView.get();
  edit({ drafts: [], variables: [] });
  configView.set({ level: '', php: '', changed: '0' });
  function undo(): void {
    edit(before);
    configView.set({ level, php });
  }
  notify({ tone: 'neutral', title: 'Back to the saved config', action: { label: 'Undo', run: undo } });
}
