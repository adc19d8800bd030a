import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBaseline } from '../baseline/read/read.ts';
import { Source } from '../files/source.ts';
import { encodeText } from '../files/text.ts';
import { EntryIndex } from './entry-index.ts';
import { PlainListReader } from './plain-list.ts';

const place = { root: '/app' };

const SYNTAXES = {
  neon: {
    head: 'parameters:\n\tignoreErrors:\n',
    tail: '',
    entry: (name, count) => `\t\t-\n\t\t\tmessage: '#^${name}$#'\n\t\t\tcount: ${count}\n\t\t\tpath: a.php\n\n`,
    oddities: [
      '\t\t# A comment\n',
      "\t\t- '#free#'\n",
      '\t\t\tidentifier: late\n',
      '\tother:\n',
      'includes:\n',
      "\t\t-\n\t\t\tmessage: '''\n\t\t- inside\n\t\t'''\n",
      "\t\t-\n\t\t\tmessage: '''\n",
      '\t\t- [\n',
      '\t\t]\n',
      '=======\n',
    ],
  },
  php: {
    head: '<?php declare(strict_types = 1);\n\n$ignoreErrors = [];\n',
    tail: "\nreturn ['parameters' => ['ignoreErrors' => $ignoreErrors]];\n",
    entry: (name, count) =>
      `$ignoreErrors[] = [\n\t'message' => '#^${name}$#',\n\t'count' => ${count},\n\t'path' => __DIR__ . '/a.php',\n];\n`,
    oddities: ['// A comment\n', '/*\n', '*/\n', '$ignoreErrors = [];\n', "$ignoreErrors[] = '#free#';\n"],
  },
};

test.each(['neon', 'php'])('reads each %s version as the whole reader does, or declines', async (syntax) => {
  const { head, tail, entry, oddities } = SYNTAXES[syntax];
  const path = `baseline.${syntax}`;
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.tuple(fc.constantFrom('A', 'B', 'Cé', 'D'), fc.constantFrom(1, 12)) },
    { weight: 1, arbitrary: fc.constantFrom<string>(...oddities) },
  );
  const edit = fc.tuple(fc.nat(12), fc.nat(2), fc.array(piece, { maxLength: 4 }));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 12 }), fc.boolean(), async (edits, isWindows) => {
      const index = new EntryIndex();
      const reader = new PlainListReader(path, place, index);
      let pieces: (string | [string, number])[] = [];
      for (const [at, removed, added] of edits) {
        pieces = pieces.toSpliced(at, removed, ...added);
        const body = pieces.map((each) => (typeof each === 'string' ? each : entry(...each))).join('');
        const text = `${head}${body.trimEnd()}${tail && '\n'}${tail}`.replaceAll('\n', isWindows ? '\r\n' : '\n');
        const list = await reader.read(encodeText(text));
        if (pieces.length > 0 && pieces.every(Array.isArray)) expect(list).not.toBeNull();
        if (!list) continue;
        const whole = await readBaseline(new Source(path, text), place);
        expect(whole.problems).toEqual([]);
        expect(list.entries.map(({ code, count }) => ({ code, count }))).toEqual(
          whole.items.map((item) => index.add(item, whole)),
        );
      }
    }),
  );
});
