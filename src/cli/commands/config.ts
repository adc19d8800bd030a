import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseKeyPath } from '../../core/config/key-path.ts';
import { PRESET_NAMES } from '../../core/presets/registry.ts';
import type { Key } from '../../core/tree/node.ts';
import type { ConfigOptions } from '../config/config.ts';
import { parseVersionId } from './decode.ts';

function addVariable(text: string, variables: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Give it as NAME=value.');
  return { ...variables, [name]: value! };
}

function parseKey(text: string): Key[] {
  const parsed = parseKeyPath(text);
  if ('error' in parsed) throw new InvalidArgumentError(parsed.error);
  return parsed.path;
}

export function addConfigCommand(program: Command): void {
  program
    .command('config')
    .description("resolve a project's layered config, and show where each value comes from")
    .argument('<dir>', "the project's folder")
    .addOption(new Option('--preset <name>', 'whose rules to follow; detected unless given').choices(PRESET_NAMES))
    .option('--folder <path>', "an application's folder inside the project, or the folder of its config files")
    .option('--env <name>', 'the environment, such as production')
    .option('--service <name>', "give the process the variables of a compose file's service")
    .option('--entry <file>', "the file to start from, relative to the folder, as PHPStan's -c")
    .option(
      '--var <NAME=value>',
      "set a process variable; repeat it for more. The command's own are never read",
      addVariable,
    )
    .option('--php <id>', 'the PHP_VERSION_ID that PHP config files see', parseVersionId)
    .option('--level <level>', "as PHPStan's --level")
    .option('--root <path>', 'the absolute path that the folder had where PHP ran')
    .option('--key <a.b>', 'show one key, with every layer that touched it', parseKey)
    .option('--expect <file>', 'check the expectations in this file, in every environment unless --env names one')
    .addOption(new Option('--since <rev>', 'show what differs from this git revision').conflicts('expect'))
    .option('--all', 'also list the values that only built-in layers set (--json always does)')
    .option('--reveal', 'show secrets')
    .option('--json', 'print {preset, values, origins, problems, uncertain}')
    .action(async (dir: string, options: ConfigOptions) => {
      await (await import('../config/config.ts')).showConfig(dir, options);
    });
}
