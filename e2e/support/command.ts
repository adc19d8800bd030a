import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

const BIN = 'dist/node/strata.js';

export function runStrata(...args) {
  return execFileSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });
}

/** Runs `strata` as a server for as long as `work` takes. */
export async function withServer({ paths, input = '' }, work) {
  const server = spawn(process.execPath, [BIN, ...paths, '--port', '0', '--no-open']);
  try {
    server.stdin.end(input);
    const [printed] = await once(server.stdout, 'data');
    await work(String(printed).trim(), server);
  } finally {
    server.kill();
  }
}
