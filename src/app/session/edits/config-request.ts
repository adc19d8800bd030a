import { useMemo } from 'react';
import { optionsOf } from '../../../core/config-view/fields.ts';
import type { ConfigRequest } from '../../../core/config-view/request.ts';
import { stampOf } from '../../../core/config-view/stamp.ts';
import type { PlainSettings } from '../../../core/config/model.ts';
import { useSettled } from '../../../ui/use-settled.ts';
import { configView, useRevealed } from '../views/config-view.ts';
import { type Edits, pendingEdits, pendingPlain } from './config-edits.ts';

/** Keystrokes closer together than this are resolved once. */
const TYPING_MS = 90;

/** Every query writes its key as JSON on every render, so there a draft of megabytes stands as its stamp. */
function textsOf(drafts: Edits['drafts']): ConfigRequest['drafts'] {
  const stamps = drafts.map(({ path, text }) => [path, stampOf(text)]);
  const texts = Object.fromEntries(drafts.map(({ path, text }) => [path, text]));
  return Object.defineProperty(texts, 'toJSON', { value: () => stamps });
}

function toRequest(
  fields: Parameters<typeof optionsOf>[0] & { since: string },
  { drafts, variables }: Pick<Edits, 'drafts' | 'variables'>,
  plain: PlainSettings,
  reveal: boolean,
): ConfigRequest {
  // Delimiters that are half typed switch references off.
  const isOff = plain.delimiters?.open === '' || plain.delimiters?.close === '';
  return {
    options: {
      ...optionsOf(fields),
      variables: variables.length > 0 ? Object.fromEntries(variables) : undefined,
      plain: isOff ? { ...plain, delimiters: null } : plain,
    },
    drafts: textsOf(drafts),
    reveal,
    since: fields.since || undefined,
  };
}

export function currentRequest(): ConfigRequest {
  return toRequest(configView.get(), pendingEdits.get(), pendingPlain.get().settings, useRevealed.getState());
}

export function useConfigRequest(): ConfigRequest {
  const { preset, folder, entry, env, service, level, php, since } = configView.useFields();
  const edits = pendingEdits.useValue();
  const drafts = useSettled(edits.drafts, TYPING_MS, edits.drafts)!;
  const { variables } = edits;
  const { settings } = pendingPlain.useValue();
  const reveal = useRevealed();
  return useMemo(
    () =>
      toRequest({ preset, folder, entry, env, service, level, php, since }, { drafts, variables }, settings, reveal),
    [preset, folder, entry, env, service, level, php, since, drafts, variables, settings, reveal],
  );
}
