import { Download, Eye, Undo2 } from 'lucide-react';
import { useState } from 'react';
import type { Place } from '../../../core/config/nodes.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Chip } from '../../../ui/Chip.tsx';
import { CodeEditor } from '../../common/editor/Editor.tsx';
import { discardDraft, type Draft, pendingEdits, setDraft } from '../../session/edits/config-edits.ts';
import { useAnswer } from '../../session/state/answers.ts';
import { configView, showPlace, useRevealed } from '../../session/views/config-view.ts';
import { useCanSaveInPlace } from '../../session/workspace/save.ts';
import type { PaneProps } from '../overview.ts';
import { PHPSTAN_ASSIST } from '../phpstan/assist.ts';
import { downloadDrafts, saveDrafts } from '../save-drafts.ts';

/** A file at one line. Typing in it makes a draft. */
export function SourcePane({ place, overview, typed: request, isLive }: PaneProps & { place: Place }) {
  const answer = useAnswer('config.source', { request, file: place.file }).data;
  const { drafts } = pendingEdits.useValue();
  const [typingIn, setTypingIn] = useState<{ file: string; reveal: boolean } | null>(null);
  if (!answer) return null;
  const { file, shown } = answer;
  if (!shown)
    return (
      <p className="border-t p-3 text-xs text-muted">
        {isLive ? `${file} is not in what was opened.` : `The source of ${file} was not shared.`}
      </p>
    );

  const draft = isLive ? drafts.find(({ path }) => path === file) : undefined;
  // Masked text must never become a draft, and a secret must not be masked under the cursor of whoever types it.
  const isTyping = draft !== undefined && typingIn?.file === file && typingIn.reveal === request.reveal;
  const isEditable = isLive && (isTyping || !shown.isMasked);

  const onChange = (text: string): void => {
    setTypingIn({ file, reveal: request.reveal });
    setDraft(file, text, shown.stamp);
    // The edit may hand the selected key to another file, and the editor must not follow it.
    if (configView.get().at !== file) showPlace({ file, line: null });
  };

  return (
    <section aria-label="Source" className="flex min-h-0 flex-1 flex-col border-t first:border-t-0">
      <div className="flex h-9 shrink-0 items-center gap-2 border-b bg-panel pr-1.5 pl-3">
        <h2 className="min-w-0 truncate text-xs font-medium" title={file}>
          {file}
        </h2>
        {draft && <Chip tone="warn">{draft.stamp === shown.stamp ? 'edited' : 'edited from an older version'}</Chip>}
        <div className="ml-auto flex items-center gap-1">
          {isLive && !isEditable && (
            <Button look="quiet" icon={Eye} onClick={() => useRevealed.setState(true)} className="text-xs">
              Reveal to edit
            </Button>
          )}
          {isEditable && !draft && (
            <span className="pr-1.5 text-xs whitespace-nowrap text-muted">Type to try a change</span>
          )}
          {draft && <DraftActions draft={draft} />}
        </div>
      </div>
      <CodeEditor
        className="h-80 rounded-none! border-0! wide:h-auto wide:min-h-32 wide:flex-1"
        path={file}
        text={isEditable && draft ? draft.text : shown.text}
        line={file === place.file ? place.line : null}
        markers={shown.markers}
        assist={
          isLive && overview.preset === 'phpstan' && /\.neon(?:\.dist)?$/i.test(file) ? PHPSTAN_ASSIST : undefined
        }
        onChange={isEditable ? onChange : undefined}
      />
    </section>
  );
}

function DraftActions({ draft }: { draft: Draft }) {
  const canSave = useCanSaveInPlace([draft]);
  return (
    <>
      <IconButton icon={Undo2} label="Discard the edits" onClick={() => discardDraft(draft)} />
      {canSave ? (
        <>
          <IconButton icon={Download} label="Download" onClick={() => downloadDrafts([draft])} />
          <Button look="primary" onClick={() => saveDrafts([draft])}>
            Save
          </Button>
        </>
      ) : (
        <Button look="primary" icon={Download} onClick={() => downloadDrafts([draft])}>
          Download
        </Button>
      )}
    </>
  );
}
