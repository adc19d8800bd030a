import { expect, vi } from 'vitest';

const WAIT = { timeout: 20_000, interval: 100 };

/** Runs in the page. It marks the element that has this name, so that the driver can give it a real click. */
function markByName(selector, name) {
  document.querySelector('[data-target]')?.removeAttribute('data-target');
  const found = [...document.querySelectorAll(selector)].findLast(
    (element) =>
      !element.disabled &&
      (element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent).includes(name),
  );
  found?.setAttribute('data-target', '');
  return found !== undefined;
}

/** What a user can do, on the few calls that both drivers have. */
export function userOf(browser) {
  async function find(selector, name) {
    const message = `${selector} named "${name}"`;
    await expect.poll(() => browser.evaluate(markByName, selector, name), { ...WAIT, message }).toBe(true);
    return '[data-target]';
  }
  // The page may draw the element anew between the two calls.
  const press = (selector, name) => vi.waitFor(async () => browser.click(await find(selector, name)), WAIT);
  const textOf = (selector) =>
    browser.evaluate(
      (query) => [...document.querySelectorAll(query)].map((each) => each.textContent).join('\n'),
      selector,
    );

  return {
    async visit(url) {
      // A change of the fragment alone would not load the page again.
      await browser.goto('about:blank');
      await browser.goto(url);
    },
    press: (name) => press('button', name),
    showTab: (name) => press('[role=tab]', name),
    selectRow: (text) => press('[role=option], [role=treeitem]', text),
    filter: async (text) => browser.type(await find('input', 'Filter'), text),
    openFile: async (file) => browser.chooseFile(await find('input', 'Open files'), file),
    async valueOf(name) {
      return browser.evaluate((query) => document.querySelector(query).value, await find('input', name));
    },
    /** Monaco draws a space as a no-break space. */
    sees: (selector, text) =>
      expect.poll(async () => (await textOf(selector)).replaceAll('\u00a0', ' '), WAIT).toMatch(text),
  };
}
