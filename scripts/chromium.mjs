import { findProgram } from './find-program.mjs';

/** The browser named by STRATA_CHROMIUM, else one on PATH. Undefined leaves Playwright to use its own. */
export function findChromium() {
  return (
    process.env.STRATA_CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable')
  );
}
