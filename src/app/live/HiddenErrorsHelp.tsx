import { BY_HAND } from '../../core/live/by-hand.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { CommandLine } from '../common/CommandLine.tsx';

/** Tells how to make a report that also has the errors that the baseline hides. */
export function HiddenErrorsHelp() {
  return (
    <details className="w-full text-left text-muted">
      <summary className="w-fit leading-6 hover:text-accent">See what the baseline hides, too</summary>
      <div className="mt-1 flex flex-col gap-1.5">
        <p>The strata command runs PHPStan for you, and again whenever you save:</p>
        <CommandLine command="strata . --watch" />
        <p className="mt-1.5">
          Without it, save this as <code>{BY_HAND.file}</code> beside your config, and put that config’s name in it:
        </p>
        <div className="flex items-start gap-2 rounded-lg border bg-page py-1 pr-1 pl-3 text-ink">
          <pre className="min-w-0 flex-1 py-1 [tab-size:4]">{BY_HAND.config}</pre>
          <CopyButton iconOnly label="Copy the config" text={BY_HAND.config} />
        </div>
        <CommandLine command={BY_HAND.command} />
      </div>
    </details>
  );
}
