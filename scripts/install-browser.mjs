// Makes sure that the specs have a Chromium: one on PATH or in STRATA_CHROMIUM, else Debian's, else Playwright's own.
import { existsSync, readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.mjs';
import { attempt, run } from './run.mjs';

function installFromDebian() {
  // Ubuntu's package of that name is only a pointer to a snap.
  if (!existsSync('/etc/os-release') || !/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))) return false;
  const [command, ...prefix] = process.getuid() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  const apt = (...args) => attempt(command, [...prefix, ...args], { DEBIAN_FRONTEND: 'noninteractive' });
  return (
    apt('update', '-qq') && apt('install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core')
  );
}

if (!findChromium() && !existsSync(chromium.executablePath()) && !installFromDebian()) {
  run('npx', ['playwright', 'install', 'chromium']);
}
