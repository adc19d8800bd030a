import { describe, expect, test } from 'vitest';
import { generated, ROOT } from '../../core/baseline/fixtures/helpers.ts';
import { memoryTree } from '../../core/files/memory-tree.ts';
import { decodeText, encodeText } from '../../core/files/text.ts';
import { readReport } from '../../core/reports/read-report.ts';
import { createWorkspace } from '../workspace.ts';
import { plan } from './intents.ts';
import { patch, ruleForm, writes } from './previews.ts';
import { NO_CHOICES } from './state.ts';

const BASELINE = 'qa/baseline.neon';
const OLD = ['sum', 'tax'].map((name) => `app/Cart.php | Undefined variable: $${name} | variable.undefined`);
const baselineOf = (rows) => generated(rows, BASELINE);

async function open({ log, files = {} } = {}) {
  const tree = memoryTree({
    'phpstan.neon.dist': `includes: [${BASELINE}]\nparameters:\n\tlevel: 8\n\tpaths: [app]\n`,
    [BASELINE]: await baselineOf(OLD),
    'app/Cart.php': '<?php',
    ...files,
  });
  const reports = log ? [{ id: 'log', name: 'log', ...(await readReport(encodeText(log), { name: 'log' })) }] : [];
  return createWorkspace({ reports, files: [], folder: { tree, root: ROOT }, chosenRoot: ROOT });
}

const stateAfter = ({ source, basis, step }) => ({ ...NO_CHOICES, edits: { [source]: { basis, steps: [step] } } });

/** The text of each file that an edit writes, or its refusal. */
async function saved(workspace, intent) {
  const planned = await plan(workspace, { state: NO_CHOICES, intent });
  if (planned.refusal) return planned;
  const { files } = await writes(workspace, { state: stateAfter(planned) });
  return Object.fromEntries(files.map(({ path, after }) => [path, decodeText(after).text]));
}

test('edits of a baseline that has changed since are refused, and not saved as no change', async () => {
  const intent = { kind: 'recount', target: { filter: 'sum' }, count: 0 };
  const state = stateAfter(await plan(await open(), { state: NO_CHOICES, intent }));
  const changed = await open({ files: { [BASELINE]: await baselineOf([...OLD, ...OLD]) } });
  for (const query of [writes, patch]) expect((await query(changed, { state })).refusal).toContain('changed on disk');
});

test('one rule goes into the config that includes the baseline, unless the baseline is chosen', async () => {
  const workspace = await open({ files: { 'phpstan.neon': 'includes: [phpstan.neon.dist]\n' } });
  const target = { filter: '' };
  const { form } = await ruleForm(workspace, { state: NO_CHOICES, target });
  expect(await saved(workspace, { kind: 'rule', target, form })).toEqual({
    [BASELINE]: expect.not.stringContaining('message'),
    'phpstan.neon.dist': expect.stringContaining('path: app/Cart.php'),
  });
  expect(await saved(workspace, { kind: 'rule', target, form, into: 'baseline' })).toEqual({
    [BASELINE]: expect.stringContaining('path: ../app/Cart.php'),
  });
});

describe('errors of a CI log', () => {
  const SHORT = 'app/Cart.php | Undefined variable: $fee | variable.undefined';
  // No reader of the table alone could know of the second space.
  const MESSAGE = "Offset 'net  price' does not exist on array{}.";
  const LONG = `app/Cart.php | ${MESSAGE} | offsetAccess.notFound`;
  const tableOf = (file = 'Cart.php') => `
 ------ --------------------------------
  Line   ${file}
 ------ --------------------------------
  3      Undefined variable: $fee
         🪪  variable.undefined
  4      Offset 'net
         price' does not exist on array{}.
         🪪  offsetAccess.notFound
 ------ --------------------------------

 [ERROR] Found 2 errors
`;
  const add = async (log, unsure) => saved(await open({ log }), { kind: 'add-errors', rows: [0, 1], unsure });

  test.each(['::error file=app/Cart.php,line=4,col=0::', '##[error]', 'Error: '])(
    'take their text from the annotation after "%s"',
    async (opening) => {
      expect(await add(opening + MESSAGE + tableOf())).toEqual({ [BASELINE]: await baselineOf([...OLD, SHORT, LONG]) });
    },
  );

  test('are confirmed first if they were wrapped and have no annotation', async () => {
    const guess = MESSAGE.replace('  ', ' ');
    expect((await add(tableOf())).unsure).toMatchObject({ groups: [{ message: guess }], others: 1 });
    expect(await add(tableOf(), 'skip')).toEqual({ [BASELINE]: await baselineOf([...OLD, SHORT]) });
    expect(await add(tableOf(), 'add')).toEqual({
      [BASELINE]: await baselineOf([...OLD, SHORT, LONG.replace(MESSAGE, guess)]),
    });
  });

  test('are refused if their file is not found', async () => {
    expect((await add(tableOf('Till.php'), 'add')).refusal).toContain('The project has no Till.php');
  });

  test('raise the count of their entry, though annotations have no identifiers', async () => {
    const log = '::error file=app/Cart.php,line=3,col=0::Undefined variable: $sum\n';
    expect(await add(log)).toEqual({ [BASELINE]: await baselineOf([...OLD, OLD[0]]) });
  });
});
