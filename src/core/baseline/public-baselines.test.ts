import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyOperations } from './edit/apply.ts';
import { changesOf, checkedWrites, patchOf } from './edit/changes.ts';
import { listEntries } from './edit/draft.ts';
import { planRecount } from './edit/plan.ts';
import { openFiles } from './fixtures/helpers.ts';

// Other projects' baselines are not ours to ship. Each one in the folder that STRATA_BASELINES names is edited.
const FOLDER = process.env.STRATA_BASELINES;
const names = FOLDER ? readdirSync(FOLDER, { recursive: true }).filter((name) => /\.(?:neon|php)$/.test(name)) : [];
if (!FOLDER) console.warn('No public baselines are edited: STRATA_BASELINES names no folder of them.');

describe.runIf(FOLDER)('public baselines', { timeout: 120_000 }, () => {
  test.each(names.filter((name) => !/loader|empty-/.test(name)))(
    'removing one entry of %s changes only its lines and the total',
    async (name) => {
      const saved = await openFiles({ [name]: readFileSync(path.join(FOLDER, name)) });
      const entries = listEntries(saved);
      for (const listed of new Set([entries[0], entries[entries.length >> 1], entries.at(-1)])) {
        const draft = await applyOperations(saved, planRecount([listed], 0));
        const [change] = changesOf(draft);
        const lines = patchOf(change).hunks.flatMap((hunk) => hunk.lines);
        const marked = (mark) =>
          lines.filter((line) => line[0] === mark && !/total \d+ error|ignoreErrors:/.test(line));
        const { source, start, end } = listed.item.member.value;
        const ownLines =
          source.positionAt(end).line - source.positionAt(Math.min(start, listed.item.member.start)).line + 1;
        expect(marked('+')).toEqual([]);
        expect(marked('-').length - ownLines).toBeOneOf([0, 1]);
        expect(change.splices.filter(({ text }) => text === '')).toHaveLength(1);
        await checkedWrites(draft);
      }
    },
  );
});
