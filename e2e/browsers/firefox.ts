import { launch } from 'puppeteer-core';
import { findProgram } from '../../scripts/find-program.mjs';

/** Playwright drives only its own build of Firefox, so the system's runs under Puppeteer. */
export async function startFirefox() {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
    defaultViewport: { width: 1440, height: 900 },
    timeout: 90_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (work, ...args) => page.evaluate(work, ...args),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    chooseFile: async (selector, file) => (await page.$(selector)).uploadFile(file),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
