import { type Command, InvalidArgumentError } from 'commander';
import type { DecodeOptions } from '../decode.ts';

export function parseVersionId(text: string): number {
  if (!/^\d{5,6}$/.test(text)) throw new InvalidArgumentError('Give a PHP_VERSION_ID, such as 80400 for PHP 8.4.');
  return Number(text);
}

export function addDecodeCommand(program: Command): void {
  program
    .command('decode')
    .description('print the value of one config file as JSON')
    .argument('<file>', 'a NEON, PHP, JSON, YAML, INI, XML, CSV or .env file, or - for standard input')
    .option('--format <extension>', 'read it as this format, such as neon, whatever its name')
    .option('--root <path>', "the absolute path that the file's folder had where PHP ran")
    .option('--php <id>', 'the PHP_VERSION_ID that a PHP file sees', parseVersionId, 80400)
    .action(async (file: string, options: DecodeOptions, command: Command) => {
      if (file === '-' && !options.format) command.error('error: standard input has no name, so --format is needed');
      await (await import('../decode.ts')).decode(file, options);
    });
}
