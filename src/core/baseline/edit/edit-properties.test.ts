import { applyPatch, parsePatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasErrors } from '../../base/problem.ts';
import { literalOf, messageField } from '../entry.ts';
import { openFiles, written } from '../fixtures/helpers.ts';
import { LAYOUTS } from '../fixtures/layouts.ts';
import { meaningOf } from '../identity.ts';
import { applyOperations } from './apply.ts';
import { changesOf, formatChanges } from './changes.ts';
import { listEntries } from './draft.ts';
import { planAdditions, planChanges, planMessageForm, planRecount, planRename } from './plan.ts';

const PIECES = [...'ab \t\n\r\'"\\#%@$:,=()[]{}-1é\x07'.split(''), '😀', "'''", '"""', 'null', '?>'];
const message = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''));
const path = fc.constantFrom('src/Cart.php', 'src/Till.php', 'a b/c.php', "it's (old).php", '2024/x.php', 'zoo/é.php');
const pick = fc.nat();

const step = fc.oneof(
  fc.record({
    kind: fc.constant('recount'),
    picks: fc.array(pick, { maxLength: 3 }),
    count: fc.constantFrom(0, 0, 1, 7, null),
  }),
  fc.record({ kind: fc.constant('reword'), pick, message, raw: fc.boolean() }),
  fc.record({ kind: fc.constant('rule'), pick, paths: fc.array(path, { minLength: 1, maxLength: 2 }) }),
  fc.record({
    kind: fc.constant('add'),
    groups: fc.array(
      fc.record({ path, message, identifier: fc.constantFrom('cart.full', 'new.kind', null), count: fc.constant(2) }),
      { maxLength: 3 },
    ),
  }),
  fc.record({ kind: fc.constant('rename'), to: fc.constantFrom('app', 'web/src') }),
  fc.record({ kind: fc.constant('form'), raw: fc.boolean() }),
);

function plan(draft, step) {
  const entries = listEntries(draft);
  const picked = (picks) => [...new Set(picks.flatMap((each) => entries[each % entries.length] ?? []))];
  const change = (rewrite) => planChanges(picked([step.pick]).map((listed) => [listed, rewrite(listed.entry)]));
  if (step.kind === 'recount') return planRecount(picked(step.picks), step.count);
  if (step.kind === 'reword')
    return change(({ count, path }) => ({ ...messageField(step.message, step.raw), count, path }));
  if (step.kind === 'rule')
    return change(() => ({ identifier: 'some.rule', paths: step.paths, reportUnmatched: false }));
  if (step.kind === 'add') return planAdditions(draft, step.groups);
  return [step.kind === 'rename' ? planRename(entries, 'src', step.to) : planMessageForm(entries, step.raw)];
}

const contentOf = (draft) =>
  listEntries(draft)
    .map(({ entry, file }) => `${meaningOf(entry, file)} ${entry.count}`)
    .sort();

test.each(Object.entries(LAYOUTS))(
  'random edits to %s read back as intended, and undo restores the bytes',
  async (_, files) => {
    const saved = await openFiles(files);
    expect(saved.set.problems).toEqual([]);
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 5 }), async (steps) => {
        const history = [saved];
        const texts = [{}];
        for (const each of steps) {
          history.push(await applyOperations(history.at(-1), JSON.parse(JSON.stringify(plan(history.at(-1), each)))));
          texts.push(await written(history.at(-1), []));
        }
        const onDisk = Object.fromEntries(
          Object.entries({ ...files, ...texts.at(-1) }).filter(([, text]) => text !== null),
        );
        const reread = await openFiles(onDisk);
        expect(reread.set.problems).toEqual([]);
        expect(contentOf(reread)).toEqual(contentOf(history.at(-1)));
        for (const [index, earlier] of history.entries()) expect(await written(earlier, [])).toEqual(texts[index]);
      }),
      { numRuns: 60 },
    );
  },
);

test.each(['generated NEON', 'no final line break', 'hand-edited', 'generated PHP'])(
  'the patch for edits to %s gives the edited text',
  async (name) => {
    const [[file, before]] = Object.entries(LAYOUTS[name]);
    const saved = await openFiles(LAYOUTS[name]);
    await fc.assert(
      fc.asyncProperty(step, async (each) => {
        const draft = await applyOperations(saved, plan(saved, each));
        const after = (await written(draft, []))[file];
        fc.pre(after !== undefined && !after.includes('\r'));
        expect(applyPatch(before, parsePatch(formatChanges(changesOf(draft)))[0])).toBe(after);
      }),
      { numRuns: 60 },
    );
  },
);

test.each(['baseline.neon', 'baseline.php'])('any message survives a change of syntax from %s', async (file) => {
  const empty = await openFiles({ [file]: file.endsWith('php') ? '<?php\n\nreturn [];\n' : '' });
  await fc.assert(
    fc.asyncProperty(message, fc.boolean(), async (text, raw) => {
      const draft = await applyOperations(empty, [
        { kind: 'add', file, entries: [{ entry: { ...messageField(text, raw), count: 1, path: 'a.php' } }] },
        { kind: 'convert', file, syntax: file.endsWith('php') ? 'neon' : 'php' },
      ]);
      expect(literalOf(listEntries(draft)[0].entry)).toBe(text);
    }),
    { numRuns: 300 },
  );
});

test('a mutated baseline gives entries or a located problem', async () => {
  const texts = Object.values(LAYOUTS)
    .flatMap(Object.entries)
    .filter(([name]) => !name.includes('loader'));
  const noise = fc.constantFrom(...PIECES, '', '];', '\n<<<<<<< HEAD\n', '\n=======\n', '\n>>>>>>> x\n');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(pick, fc.nat(5), noise), { maxLength: 4 }),
      async ([name, text], cuts) => {
        const mutated = cuts.reduce(
          (now, [at, length, put]) =>
            now.slice(0, at % (now.length + 1)) + put + now.slice((at % (now.length + 1)) + length),
          text,
        );
        const { files, problems } = (await openFiles({ [name]: mutated })).set;
        expect(files[0]?.root ? true : hasErrors(problems)).toBe(true);
        for (const problem of problems) expect(problem.line).toBeGreaterThan(0);
      },
    ),
    { numRuns: 400 },
  );
});
