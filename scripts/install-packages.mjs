// Installs the locked packages unless they are there already.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, run } from './run.mjs';

const readJson = (...parts) => JSON.parse(readFileSync(path.join(ROOT, ...parts), 'utf8'));

const complete = Object.entries(readJson('package-lock.json').packages).every(
  ([folder, { version, optional }]) =>
    folder === '' ||
    optional ||
    (existsSync(path.join(ROOT, folder, 'package.json')) && readJson(folder, 'package.json').version === version),
);

// `npm install -g <git URL>` passes its own flags down, which would send these packages to the global folder.
const local = ['--global=false', '--location=project', '--prefix', '.', '--dry-run=false'];
if (!complete) run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', ...local]);
