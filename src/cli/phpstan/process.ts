import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import type { ProcessOutput } from '../../core/live/output.ts';

const IS_WINDOWS = process.platform === 'win32';
/** How long a process has to end by itself before it is killed. */
const GRACE_MS = 2000;
/** A project that floods stderr must not fill our memory. The cause of a failure is printed last. */
const MOST_STDERR = 200_000;

export interface ShellCall {
  /** Shell text, as the user wrote it. */
  command: string;
  /** Added as single words, whatever they hold. */
  args: readonly string[];
  folder: string;
  signal: AbortSignal;
  onStderr?: (text: string) => void;
}

export function quoteForShell(word: string): string {
  return IS_WINDOWS ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Runs a command to its end. Aborting ends it and every process that it started, and waits for that. */
export function runInShell({ command, args, folder, signal, onStderr }: ShellCall): Promise<ProcessOutput> {
  const child = spawn([command, ...args.map(quoteForShell)].join(' '), {
    shell: true,
    cwd: folder,
    // PHPStan wraps its messages at the width of the terminal, in the middle of a word.
    env: { ...process.env, COLUMNS: '500' },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A process group of its own lets one signal reach PHPStan's workers too.
    detached: !IS_WINDOWS,
    windowsHide: true,
  });
  const stdout: Buffer[] = [];
  let stderr = '';
  child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-MOST_STDERR);
    onStderr?.(text);
  });

  let killTimer: NodeJS.Timeout | undefined;
  const kill = (): void => signalAll(child, 'SIGKILL');
  function stop(): void {
    signalAll(child, 'SIGTERM');
    killTimer ??= setTimeout(() => {
      kill();
      // A process that left the group may still hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
    }, GRACE_MS);
  }
  signal.addEventListener('abort', stop);
  process.on('exit', kill);
  // Workers outlive a main process that crashed.
  child.on('exit', () => signalAll(child, 'SIGTERM'));
  if (signal.aborted) stop();

  return new Promise<ProcessOutput>((resolve) => {
    child.on('error', (error) => resolve({ stdout: Buffer.of(), stderr: error.message, exitCode: 127, signal: null }));
    child.on('close', (exitCode, endedBy) =>
      resolve({ stdout: Buffer.concat(stdout), stderr, exitCode, signal: endedBy }),
    );
  }).finally(() => {
    clearTimeout(killTimer);
    signal.removeEventListener('abort', stop);
    process.off('exit', kill);
    if (signal.aborted) kill();
  });
}

function signalAll({ pid, exitCode }: ChildProcess, name: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (IS_WINDOWS) {
    if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { windowsHide: true });
    return;
  }
  try {
    process.kill(-pid, name);
  } catch {
    // All of them have ended.
  }
}
