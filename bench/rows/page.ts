import { gzipSync } from 'node:zlib';
import { openBrowser } from '../browser.ts';
import type { Row } from '../measure.ts';

const VENDOR_FILES = 100_000;

const NAMED = {
  'composer.json': '{}',
  'phpstan.neon': 'includes:\n\t- vendor/acme/rules/rules.neon\n\t- phpstan-baseline.neon\nparameters:\n\tlevel: 5\n',
  'phpstan-baseline.neon': "parameters:\n\tignoreErrors:\n\t\t- '#^Unused#'\n",
  'vendor/acme/rules/rules.neon': 'parameters:\n\tcheckFunctionNameCase: true\n',
};

/** Every script that the page and its worker fetch until the network is quiet. */
async function scriptsOfEmptyPage(page, url): Promise<Row> {
  const scripts = new Set<string>();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto(url, { waitUntil: 'networkidle' });
  let bytes = 0;
  for (const script of scripts) bytes += gzipSync(await (await fetch(script)).arrayBuffer()).length;
  return {
    work: 'JavaScript before the empty page works, gzipped',
    against: 'the budget',
    measured: bytes / 1000,
    baseline: 150,
    unit: 'kB',
    target: 1,
  };
}

/** Drops a folder whose handles are made on demand, and which counts the files that are read. */
function dropCountingFolder([named, vendorFiles]) {
  const read = (window.filesRead = new Set());
  const paths = [
    ...Object.keys(named),
    ...Array.from({ length: vendorFiles }, (_, i) => `vendor/v${i % 50}/p${i % 1000}/F${i}.php`),
  ];
  const root = new Map();
  for (const path of paths) {
    const steps = path.split('/');
    const folder = steps.slice(0, -1).reduce((at, step) => at.get(step) ?? at.set(step, new Map()).get(step), root);
    folder.set(steps.at(-1), path);
  }
  function handleOf(name, node) {
    if (typeof node === 'string') return { kind: 'file', name, getFile: async () => fileOf(name, node) };
    const child = (kind) => async (step) => {
      const found = node.has(step) && handleOf(step, node.get(step));
      if (found.kind !== kind) throw new DOMException(step, 'NotFoundError');
      return found;
    };
    const values = () => Array.from(node, ([step, inner]) => handleOf(step, inner));
    return { kind: 'directory', name, values, getDirectoryHandle: child('directory'), getFileHandle: child('file') };
  }
  function fileOf(name, path) {
    const file = new Blob([named[path] ?? '<?php']);
    return { name, arrayBuffer: () => read.add(path) && file.arrayBuffer() };
  }
  const item = {
    kind: 'file',
    getAsFile: () => null,
    webkitGetAsEntry: () => null,
    getAsFileSystemHandle: async () => handleOf('shop', root),
  };
  const drop = new Event('drop', { bubbles: true, cancelable: true });
  document.body.dispatchEvent(Object.assign(drop, { dataTransfer: { types: ['Files'], items: [item] } }));
}

async function filesReadOfLargeProject(page): Promise<Row> {
  await page.evaluate(dropCountingFolder, [NAMED, VENDOR_FILES]);
  await page.getByRole('treeitem', { name: /^level/ }).waitFor();
  await page.getByRole('tab', { name: 'Baseline' }).click();
  await page.getByRole('status').filter({ hasText: '1 entry' }).waitFor();
  return {
    work: 'Files read of a project with 100,000 under `vendor/`',
    against: 'its config, what that names, and composer.json',
    measured: await page.evaluate(() => window.filesRead.size),
    baseline: Object.keys(NAMED).length,
    unit: 'files',
    target: 1,
  };
}

export default async function measurePage(): Promise<Row[]> {
  const browser = await openBrowser();
  try {
    const page = await browser.newPage();
    return [await scriptsOfEmptyPage(page, browser.url), await filesReadOfLargeProject(page)];
  } finally {
    await browser.close();
  }
}
