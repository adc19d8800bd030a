import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../files/source.ts';
import { generated, ROOT } from '../fixtures/helpers.ts';
import { readBaseline } from '../read/read.ts';
import { mergeWithoutCommonEntries } from './common-entries.ts';
import { mergeBaselines } from './merge.ts';

const place = { root: ROOT };
const ROWS = Array.from({ length: 30 }, (_, at) => `${'abcdef'[at % 6]}.php | Error ${at}.`);

/** A version has each row once, but for a few that it recounts, and may have a comment above one entry. */
const versions = fc.record({
  counts: fc.dictionary(fc.constantFrom(...ROWS), fc.nat(3), { maxKeys: 4 }),
  commentAt: fc.option(fc.nat(20), { freq: 2 }),
});

async function textOf({ counts, commentAt }, path, eol) {
  const rows = ROWS.flatMap((row) => Array(counts[row] ?? 1).fill(row));
  let nth = 0;
  const comment = (opening) => (nth++ === commentAt ? `# why ${commentAt}\n${opening}` : opening);
  return (await generated(rows, path)).replace(/^\t\t-|^\$ignoreErrors\[/gm, comment).replaceAll('\n', eol);
}

test.each([
  ['b.neon', '\n'],
  ['b.neon', '\r\n'],
  ['b.php', '\n'],
])('in %s with %j, setting common entries aside changes nothing in the result', async (path, eol) => {
  let shortcuts = 0;
  await fc.assert(
    fc.asyncProperty(versions, versions, versions, async (...sides) => {
      const texts = await Promise.all(sides.map((side) => textOf(side, path, eol)));
      const files = await Promise.all(texts.map((text) => readBaseline(new Source(path, text), place)));
      const [base, ours, theirs] = texts;
      const quick = await mergeWithoutCommonEntries({ base, ours, theirs }, path, place);
      if (quick) expect(quick).toEqual(await mergeBaselines(...files, place));
      shortcuts += Number(Boolean(quick));
    }),
    { numRuns: 100 },
  );
  expect(shortcuts).toBeGreaterThan(40);
});
