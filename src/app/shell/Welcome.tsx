import { Button } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Chip.tsx';
import { CommandLine, REPORT_COMMAND } from '../common/CommandLine.tsx';
import { HiddenErrorsHelp } from '../live/HiddenErrorsHelp.tsx';
import { describeKeys } from '../session/state/keyboard.ts';
import { openSample } from '../session/workspace/open.ts';
import { ChooseButton } from '../session/workspace/OpenInputs.tsx';
import { RecentWorkspaces } from '../session/workspace/RecentWorkspaces.tsx';
import logo from './logo.svg?inline';

export function Welcome() {
  return (
    <div className="flex min-h-0 flex-1 overflow-auto p-3 sm:p-6">
      <div className="flex h-fit min-h-full w-full flex-col items-center justify-center gap-8 rounded-2xl border-2 border-dashed bg-panel px-4 py-10">
        <div className="flex flex-col items-center gap-2 text-center">
          <img src={logo} alt="" className="mb-3 size-14" />
          <h2 className="text-2xl font-semibold tracking-tight">Drop a report or a project folder</h2>
          <p className="max-w-lg text-balance text-muted">
            Or paste analyser output with <Kbd>{describeKeys('mod+v')}</Kbd>. Strata explains each error, shows which
            file set each config value, and edits baselines. Nothing is uploaded.
          </p>
        </div>
        <div className="flex flex-wrap justify-center gap-2">
          <Button look="primary" onClick={() => void openSample()}>
            Try the sample
          </Button>
          <ChooseButton what="files" />
          <ChooseButton what="folder" />
        </div>
        <div className="flex w-full max-w-lg flex-col gap-1.5">
          <p className="text-xs font-semibold tracking-wide text-muted uppercase">Make a report</p>
          <CommandLine command={REPORT_COMMAND} />
          <HiddenErrorsHelp />
        </div>
        <RecentWorkspaces className="w-full max-w-lg" />
      </div>
    </div>
  );
}
