// Makes sure that the specs have a Chromium: one on PATH or in STRATA_CHROMIUM, else Debian's, else Playwright's own.
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.mjs';
import { installFromDebian } from './debian.mjs';
import { run } from './run.mjs';

if (!findChromium() && !existsSync(chromium.executablePath()) && !installFromDebian('chromium', 'fonts-dejavu-core')) {
  run('npx', ['playwright', 'install', 'chromium']);
}
