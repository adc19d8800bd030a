import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encodeText } from '../files/text.ts';
import { findSnapshotFault } from './check-snapshot.ts';
import { describeKey } from './detail.ts';
import { CONFIG_FIELDS } from './fields.ts';
import { explore, projectOf, tableOf } from './fixtures/explore.ts';
import { LARAVEL_PROJECT, PHPSTAN_PROJECT, PLANTED, SECRETIVE_PROJECT } from './fixtures/projects.ts';
import { resolveRequest } from './resolved.ts';
import { snapshotAsSubject, snapshotRequest } from './snapshot.ts';

function snapshotProject(project, options, fields = {}) {
  const request = { options: {}, drafts: {}, reveal: false };
  return snapshotRequest((each) => resolveRequest(project, each), request, { ...CONFIG_FIELDS, ...fields }, options);
}

async function share(files, fields = {}, options = {}) {
  const snapshot = await snapshotProject(
    projectOf(files),
    { unfiltered: false, secrets: false, source: false, ...options },
    fields,
  );
  const text = JSON.stringify(snapshot);
  const { data } = JSON.parse(text);
  expect(findSnapshotFault(data)).toBeNull();
  return { ...snapshot, text, data, subject: snapshotAsSubject(data) };
}

test.each([{}, { q: 'paths' }, { overridden: '1' }, { layer: 'config/base.neon' }, { own: '0' }])(
  'shows the same rows for %o',
  async (fields) => {
    const shared = await share(PHPSTAN_PROJECT, fields);
    expect(shared.fields).toEqual(fields);
    expect(tableOf(shared.subject, fields)).toEqual(tableOf(await explore(PHPSTAN_PROJECT), fields));
  },
);

test('holds the filtered keys with their history and chain, and no others', async () => {
  const { subject, text } = await share(LARAVEL_PROJECT, { q: 'database.host' });
  expect(describeKey(subject.document, 'database.host')).toEqual(
    describeKey((await explore(LARAVEL_PROJECT)).document, 'database.host'),
  );
  expect(text).not.toMatch(/3306|Shop/);
});

test('holds source only if asked, and only of the files that its keys name', async () => {
  expect((await share(LARAVEL_PROJECT)).data.sources).toEqual([]);
  const { data } = await share(LARAVEL_PROJECT, { q: 'database.host' }, { source: true });
  expect(data.sources.map(({ file }) => file)).toEqual(['config/database.php', '.env']);
});

test.each([{}, { mode: 'variables' }, { mode: 'environments' }, { mode: 'problems' }, { q: 'planted-in-dsn' }])(
  'holds no secret for %o',
  async (fields) => {
    for (const unfiltered of [false, true])
      expect((await share(SECRETIVE_PROJECT, fields, { unfiltered, source: true })).text).not.toMatch(PLANTED);
  },
);

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['no final newline', (text) => text.trimEnd()],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => encodeText(text, { encoding: 'utf-16le', bom: true })],
])('holds no secret of files saved with %s', async (_, save) => {
  const files = Object.fromEntries(
    Object.entries(SECRETIVE_PROJECT).map(([file, text]) => [file, file.endsWith('.json') ? text : save(text)]),
  );
  const { text } = await share(files, {}, { unfiltered: true, source: true });
  expect(text).toContain('app.mail_password');
  expect(text).not.toMatch(PLANTED);
});

test('holds secrets if asked', async () => {
  expect((await share(SECRETIVE_PROJECT, {}, { secrets: true })).text).toContain('planted-in-dsn');
});

test('is null for a folder without config', async () => {
  expect(await snapshotProject(projectOf({ 'README.md': '' }), {})).toBeNull();
});

const VERSION_1 = readFileSync(new URL('fixtures/snapshot-1.json', import.meta.url), 'utf8');

test('reads version 1', () => {
  const data = JSON.parse(VERSION_1);
  expect(findSnapshotFault(data)).toBeNull();
  expect(tableOf(snapshotAsSubject(data))).toEqual(['changed database.host = db.internal (config/database.php)']);
});

test('says what is wrong with one that it cannot read', () => {
  expect(findSnapshotFault({ version: 2 })).toContain('newer version');
  expect(findSnapshotFault(JSON.parse(VERSION_1.replace('"type": "string"', '"type": 5')))).toContain(
    'document.root.children.0.children.0.type',
  );
  const data = JSON.parse(VERSION_1);
  for (let depth = 0; depth < 100_000; depth++)
    data.document.root = { ...data.document.root, children: [data.document.root] };
  expect(findSnapshotFault(data)).toContain('damaged');
});
