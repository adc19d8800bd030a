import { CopyButton } from '../../ui/CopyButton.tsx';

export const REPORT_COMMAND = 'vendor/bin/phpstan analyse --error-format=json > phpstan.json';

/** A shell command to copy. */
export function CommandLine({ command }: { command: string }) {
  return (
    <div className="flex max-w-full items-center gap-2 rounded-lg border bg-page py-1 pr-1 pl-3 text-left text-ink">
      <code className="min-w-0 flex-1 wrap-anywhere">{command}</code>
      <CopyButton iconOnly label="Copy the command" text={command} />
    </div>
  );
}
