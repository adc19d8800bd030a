import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';

/** A hook of another repository sets these, and they would lead git away from the folder. */
const MISLEADING = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|\w+_PATHSPECS)$/;

function environment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !MISLEADING.test(name))),
    LC_ALL: 'C',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_OPTIONAL_LOCKS: '0',
    // A partial clone would fetch what it lacks, which writes to it and runs the programs that its config names.
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: 'none',
  };
}

/** Starts the user's git with no shell. Only plumbing is run, since that neither refreshes the index nor runs hooks. */
export function startGit(folder: string, args: readonly string[]): ChildProcessWithoutNullStreams {
  const child = spawn('git', ['-C', folder, '--no-pager', '-c', 'core.fsmonitor=', ...args], {
    env: environment(),
    windowsHide: true,
  });
  // A git that ends early is reported by its exit status.
  child.stdin.on('error', () => {});
  return child;
}

export function gitFailure(stderr: string): Error {
  const cause = stderr.replace(/^(?:fatal|error): /gm, '').trim();
  return new Error(`Git failed: ${cause.replace(/\s*\n\s*/g, ' ') || 'it gave no reason.'}`);
}

export interface RunOptions {
  input?: string;
  /** Set for a command whose exit status 1 means that it found nothing. */
  mayFindNothing?: boolean;
}

/** What a git command prints. Throws if it fails. */
export async function runGit(folder: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  const child = startGit(folder, args);
  await once(child, 'spawn').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error('Git is not installed, or not on the PATH.') : error;
  });
  child.stdin.end(options.input);
  const [stdout, stderr] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, 'close')]);
  if (child.exitCode === 0 || (child.exitCode === 1 && options.mayFindNothing)) return stdout.toString();
  throw gitFailure(stderr);
}

/** The fields of output that was asked for with `-z`. */
export function fieldsOf(output: string): string[] {
  return output.split('\0').slice(0, -1);
}
