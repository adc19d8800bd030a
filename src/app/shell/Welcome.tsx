import { ChooseButton } from '../workspace/OpenInputs.tsx';
import { CommandLine, REPORT_COMMAND } from './CommandLine.tsx';

export function Welcome() {
  return (
    <div className="m-auto flex flex-col items-center gap-3">
      <CommandLine command={REPORT_COMMAND} />
      <ChooseButton what="folder" />
    </div>
  );
}
