import { existsSync, statSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { EMPTY_VIEW, linkTo } from '../../core/share/view-state.ts';
import { refuseIdleFlags, withPhpstanFlags } from '../phpstan/flags.ts';
import type { ServeOptions } from '../server/serve.ts';

function toPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function toBaseUrl(text: string): string {
  if (linkTo(text, { view: EMPTY_VIEW }) === null)
    throw new InvalidArgumentError('It must be a whole address that starts with https:// or http://.');
  return text;
}

/** Serving is what `strata` does when no command is named. */
export function addServing(program: Command): void {
  program
    .argument('[path...]', 'folders and files to open in the page; - is standard input')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes a free one', toPort)
    .option('--no-open', 'print the address without opening a browser')
    .option('--root <path>', 'the absolute path that the folder had where PHP ran')
    .option('--base-url <url>', "the address of your team's Strata, for the links that Share makes", toBaseUrl)
    .option('--watch', "run the folder's PHPStan, and again whenever its files change")
    .option('--entry <FILE>', "with --watch: the config, as PHPStan's -c, relative to the folder");
  withPhpstanFlags(program).action(async (paths: string[], options: ServeOptions) => {
    const [first = ''] = paths;
    if (/^[a-z][a-z-]*$/.test(first) && !existsSync(first))
      program.error(`error: '${first}' is neither a command nor a path`);
    if (!options.watch) refuseIdleFlags(program, '--watch');
    if (!options.watch && options.entry !== undefined) program.error('error: --entry needs --watch');
    const folders = paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
    if (options.watch && folders.length > 1) program.error('error: --watch takes one folder');
    const { serve } = await import('../server/serve.ts');
    const hasNoFolder = options.watch && folders.length === 0;
    await serve(hasNoFolder ? ['.', ...paths] : paths, options);
  });
}
