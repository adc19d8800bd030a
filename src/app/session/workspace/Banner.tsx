import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { changeQueue, worker } from '../state/services.ts';
import { unmetNeeds, useWorkspace } from '../state/workspace.ts';
import { ChooseButton } from './OpenInputs.tsx';
import { reopenFolder } from './restore.ts';
import { resumeOnce } from './resume.ts';
import { returnFromShared } from './shared.ts';
import { SharedSummary } from './SharedSummary.tsx';

const LIST = new Intl.ListFormat('en');

function Strip({ actions, children }: { actions: ReactNode; children: ReactNode }) {
  return (
    <Callout tone="accent" className="rounded-none! border-b px-3! py-2!" actions={actions}>
      {children}
    </Callout>
  );
}

function leaveShared(): Promise<void> {
  return changeQueue.add(async () => {
    await returnFromShared();
    await resumeOnce();
  });
}

/** Says when the page shows less than the user's own whole workspace, and offers the way to the rest. */
export function Banner() {
  const workspace = useWorkspace();
  const { shared, toReopen } = workspace;
  const unmet = unmetNeeds(workspace, workspace.needs);

  if (shared) {
    return (
      <Strip actions={<Button onClick={() => void leaveShared()}>Back to my workspace</Button>}>
        <SharedSummary /> It is read-only, and your own work is untouched.
      </Strip>
    );
  }
  if (toReopen.folder) {
    const { name, handle, path } = toReopen.folder;
    const action = handle ? (
      <Button look="primary" onClick={() => void reopenFolder()}>
        Reopen {name}
      </Button>
    ) : (
      <ChooseButton what="folder" />
    );
    const how = handle
      ? 'The browser needs your leave to read it again.'
      : path
        ? 'Run strata in it, or choose it, to go on.'
        : 'Choose it again to go on.';
    return (
      <Strip actions={action}>
        The folder <b>{name}</b> was open. {how} Pending edits are kept.
      </Strip>
    );
  }
  if (toReopen.files.length > 0) {
    const dismiss = (): void => void changeQueue.add(() => worker.arrange({ toReopen: { folder: null, files: [] } }));
    return (
      <Strip actions={<Remedy what="files" dismiss={dismiss} />}>
        Open <b>{LIST.format(toReopen.files.map(({ name }) => name))}</b> again to go on. The browser keeps no file that
        may hold secrets, or that it lacks room for.
      </Strip>
    );
  }
  if (unmet.length === 0) return null;
  const names = unmet.map((need) => (need.endsWith('/') ? `the folder ${need.slice(0, -1)}` : need));
  return (
    <Strip
      actions={
        <Remedy
          what={unmet[0]!.endsWith('/') ? 'folder' : 'files'}
          dismiss={() => useWorkspace.setState({ needs: [] })}
        />
      }
    >
      This link carries no data. It needs <b>{LIST.format(names)}</b>.
    </Strip>
  );
}

function Remedy({ what, dismiss }: { what: 'files' | 'folder'; dismiss: () => void }) {
  return (
    <>
      <ChooseButton what={what} />
      <IconButton icon={X} label="Go on without" onClick={dismiss} />
    </>
  );
}
