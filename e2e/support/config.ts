export * from '../../src/core/config-view/fixtures/projects.ts';

const startingWith = (text) => new RegExp(`^${text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}(?: |$)`);

/** The parts of the Config view. */
export function configOf(page) {
  const source = page.getByRole('region', { name: 'Source' });
  const layers = page.getByRole('region', { name: 'Layers' });
  return {
    source,
    layers,
    tree: page.getByRole('tree', { name: 'Keys' }),
    /** By the beginning of what the row says. */
    key: (text) => page.getByRole('treeitem', { name: startingWith(text) }),
    row: (text) => page.getByRole('option', { name: startingWith(text) }),
    layer: (file) => layers.getByRole('button', { name: startingWith(file) }),
    showList: (name) => page.getByRole('radio', { name: startingWith(name) }).check(),
    openLine: source.locator('[data-line]'),

    /** Types over the line of the open file that holds `text`, keeping its indentation. */
    async retype(text, typed) {
      await source.locator('.view-line', { hasText: text }).click();
      await page.keyboard.press('End');
      await page.keyboard.press('Shift+Home');
      await page.keyboard.insertText(typed);
    },
  };
}
