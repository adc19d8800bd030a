import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Server } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { writeAtomically } from './disk-write.ts';
import { exportHtml } from './export.ts';
import { strata } from './fixtures/strata.ts';
import { openPaths } from './given-paths.ts';
import { describeFailure } from './io.ts';
import { serve } from './server/serve.ts';
import { startServer } from './server/server.ts';

const scratch = mkdtempSync(path.join(os.tmpdir(), 'strata-failures-'));
const at = (file) => path.join(scratch, file);
const failureOf = (attempt) => attempt.then(() => 'no failure', describeFailure);

afterAll(() => rmSync(scratch, { recursive: true }));

test('an export does not overwrite its own input', async () => {
  writeFileSync(at('run.json'), '[]');
  expect(await failureOf(exportHtml([at('run.json')], { out: at('run.json') }))).toContain('one of the files');
  expect(readFileSync(at('run.json'), 'utf8')).toBe('[]');
});

test('an export refuses a report that is none', async () => {
  writeFileSync(at('report.json'), '<html>Sign in</html>');
  expect(await failureOf(exportHtml([at('report.json')], { out: at('out.html') }))).toContain('an HTML page');
});

test('a refusal by the system names the file and the cause in words', async () => {
  mkdirSync(at('taken'));
  expect(await failureOf(writeAtomically(at('taken'), new Uint8Array()))).toMatch(
    /taken: It could not be written: [a-z ]+\.$/,
  );
  expect(await failureOf((async () => readFileSync(at('absent')))())).toBe(
    `${at('absent')}: It could not be opened: no such file or directory.`,
  );
});

test('a busy port is named', async () => {
  const first = await startServer({ given: await openPaths([]), pageFolder: scratch, port: 0 });
  const port = Number(new URL(first.url).port);
  expect(await failureOf(serve([], { port, open: false })).finally(first.close)).toContain(`Port ${port} is in use`);
});

test('a denied port is named if it was asked for, and else gives way to a free one', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished(() => {
    for (const server of listen.mock.contexts) server.close();
    listen.mockRestore();
  });
  function deny() {
    process.nextTick(() => this.emit('error', Object.assign(new Error('listen EACCES'), { code: 'EACCES' })));
    return this;
  }
  listen.mockImplementationOnce(deny);
  expect((await strata(['--port', '80', '--no-open'])).err).toContain('Port 80 is denied');
  listen.mockImplementationOnce(deny);
  expect((await strata(['--no-open'])).out).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
  expect(listen.mock.calls.map(([port]) => port)).toEqual([80, 7487, 0]);
});
