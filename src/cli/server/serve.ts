import { openPaths } from '../given-paths.ts';
import { pageFolder } from '../page-folder.ts';
import type { PhpstanFlags } from '../phpstan/flags.ts';
import { print, printToStderr } from '../terminal.ts';
import { startServer } from './server.ts';

/** Browsers keep storage by port, so the same one each time brings back the recent workspaces. */
const USUAL_PORT = 7487;

/** Windows reserves whole ranges of ports for Hyper-V, and denies them to everyone else. */
const PORT_OBSTACLES: Record<string, string> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is denied by the system',
  EPERM: 'is denied by the system',
};

export interface ServeOptions extends PhpstanFlags {
  port?: number;
  open: boolean;
  baseUrl?: string;
  watch?: true;
}

export async function serve(paths: string[], { port, open, watch, baseUrl, ...flags }: ServeOptions): Promise<void> {
  const options = {
    given: await openPaths(paths),
    pageFolder: pageFolder(),
    root: flags.root,
    baseUrl,
    watch: watch && flags,
  };
  const { url } = await startServer({ ...options, port: port ?? USUAL_PORT }).catch((error: NodeJS.ErrnoException) => {
    const obstacle = PORT_OBSTACLES[error.code ?? ''];
    if (!obstacle) throw error;
    if (port !== undefined)
      throw new Error(`Port ${port} ${obstacle}. Choose another, or use --port 0 for a free one.`);
    return startServer({ ...options, port: 0 });
  });
  print(url);
  printToStderr(`Strata is running${watch ? ', and runs PHPStan when files change' : ''}. Press Ctrl+C to stop it.`);
  if (open) await openBrowser(url);
}

async function openBrowser(url: string): Promise<void> {
  const advise = (): void => printToStderr('No browser could be started. Open the address above in one.');
  const { default: open } = await import('open');
  await open(url).then((child) => child.on('error', advise), advise);
}
