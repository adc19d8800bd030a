import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the checkout and says whether it succeeded. */
export function attempt(command, args, env = {}) {
  // On Windows npm and npx are batch files, which only a shell starts.
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, env: { ...process.env, ...env } }).status === 0;
}

export function run(command, args, env) {
  if (attempt(command, args, env)) return;
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}
