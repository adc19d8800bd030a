import { type Command, InvalidArgumentError, Option } from 'commander';

/** How PHPStan is to be run. All of it comes from the command line. */
export interface PhpstanFlags {
  /** The shell command that starts PHPStan. It is looked for unless given. */
  phpstan?: string;
  memoryLimit?: string;
  /** The config, as PHPStan's `-c`. */
  entry?: string;
  /** The absolute path that the folder has where PHP runs. */
  root?: string;
  /** The `PHP_VERSION_ID`, for a config that depends on it. PHPStan is asked unless given. */
  php?: number;
}

/** The flags of a command that reads a report or makes one. */
export interface ReportFlags extends PhpstanFlags {
  report?: string;
  run?: true;
}

const PROGRAM = /(?:^|[/\\])phpstan(?:\.phar|\.bat)?['"]?$/;
const OUR_ARGUMENT = /^(?:analy[sz]e$|-[lcb]|--(?:level|configuration|generate-baseline|error-format|fix|pro|watch)\b)/;

/** Refuses arguments that would make the run another than its stamp says, such as a level. */
function parseCommand(text: string): string {
  const words = text.trim().split(/\s+/);
  if (words[0] === '') throw new InvalidArgumentError('It must be the command that starts PHPStan.');
  const program = words.findLastIndex((word) => PROGRAM.test(word));
  const extra = program === -1 ? undefined : words.slice(program + 1).find((word) => OUR_ARGUMENT.test(word));
  if (extra === undefined) return text.trim();
  throw new InvalidArgumentError(`Leave out ${extra}: Strata adds the arguments. Name the config with --entry.`);
}

function parseMemoryLimit(text: string): string {
  if (!/^(?:-1|\d+[kMG]?)$/i.test(text)) throw new InvalidArgumentError('It must be a size such as 512M or 2G, or -1.');
  return text;
}

/** Adds the flags that say how PHPStan is started. */
export function withPhpstanFlags(command: Command): Command {
  return command
    .option('--phpstan <COMMAND>', 'the shell command that starts PHPStan, run in the folder', parseCommand)
    .option('--memory-limit <SIZE>', "PHPStan's memory limit, such as 2G", parseMemoryLimit);
}

/** Ends a call that says how to start PHPStan, but lacks the flag that allows it to run. */
export function refuseIdleFlags(command: Command, needed: string): void {
  const { phpstan, memoryLimit } = command.opts<PhpstanFlags>();
  if (phpstan !== undefined) command.error(`error: --phpstan needs ${needed}`);
  if (memoryLimit !== undefined) command.error(`error: --memory-limit needs ${needed}`);
}

/** Adds `--report FILE`, and `--run` in its place. `openWithReport` takes the options as they are. */
export function withReportOrRun(command: Command, { isRequired = true } = {}): Command {
  command
    .option('--report <FILE>', "PHPStan's output, or - for standard input")
    .addOption(new Option('--run', "run the project's PHPStan in place of --report").conflicts('report'));
  return withPhpstanFlags(command).hook('preAction', () => {
    const { report, run } = command.opts<ReportFlags>();
    if (!run) refuseIdleFlags(command, '--run');
    if (!run && report === undefined && isRequired) command.error('error: either --report <FILE> or --run is required');
  });
}
