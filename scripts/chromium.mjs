import { existsSync } from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named by STRATA_CHROMIUM, else one on PATH. Undefined leaves Playwright to use its own. */
export function findChromium() {
  if (process.env.STRATA_CHROMIUM) return process.env.STRATA_CHROMIUM;
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file));
}
