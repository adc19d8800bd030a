// Installs the package outside the checkout, from a tarball and from a git URL (the last commit), and uses it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './run.mjs';

const scratch = mkdtempSync(path.join(os.tmpdir(), 'strata-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const output = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function check(label, spec, { global = false } = {}) {
  const folder = path.join(scratch, label);
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{}');
  output(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    spec,
    ...(global ? ['--global', '--prefix', folder] : []),
  );
  const [modules, bin] = global ? ['lib', 'bin'] : ['', 'node_modules/.bin'];

  const script = "import { parse } from 'strata-explorer'; console.log(parse('Function ship not found.')[1].type)";
  assert.equal(
    output(path.join(folder, modules), process.execPath, '--input-type=module', '-e', script).trim(),
    'function_name',
  );

  const server = spawn(path.join(folder, bin, 'strata'), ['--port', '0', '--no-open'], { cwd: folder });
  try {
    const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const url = /http:\S+/.exec(String(printed))[0];
    const entry = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())[1];
    for (const file of [entry, 'viewer.html']) assert.equal((await fetch(new URL(file, url))).status, 200, file);
  } finally {
    server.kill();
  }
  console.log(`The package works when installed from ${label}.`);
}

output(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
await check('tarball', path.join(scratch, readdirSync(scratch)[0]));
const gitUrl = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
await check('git', gitUrl);
await check('git-globally', gitUrl, { global: true });
