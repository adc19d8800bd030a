import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childAt } from '../tree/node.ts';
import { run, show, shown } from './fixtures/evaluate.ts';

test('a string with escapes and variables is read rightly, or a heredoc not at all', async () => {
  const parts = {
    '-': '-',
    "'": "'",
    '\\n': '\n',
    '\\\\': '\\',
    '\\$v': '$v',
    '$v ': '1 ',
    '{$v}': '1',
    '$ ': '$ ',
    '{ ': '{ ',
    '\n-': '\n-',
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...Object.entries(parts))), async (chosen) => {
      const [written, meant] = [0, 1].map((side) => chosen.map((part) => part[side]).join(''));
      expect(await shown(`$v = 1; return "${written}";`)).toBe(`'${meant}'`);
      const heredoc = await shown(`$v = 1; return <<<T\n${written}\nT;`);
      expect(/\\.\\/.test(written) ? [`'${meant}'`, '?'] : [`'${meant}'`]).toContain(heredoc);
    }),
    { numRuns: 1000 },
  );
});

test('operators bind as in JavaScript, where the two languages agree', async () => {
  const term = fc.tuple(fc.constantFrom('+', '-', '*', '&', '|', '^'), fc.constantFrom('', '-', '~'), fc.nat(9));
  await fc.assert(
    fc.asyncProperty(fc.array(term, { maxLength: 8 }), async (terms) => {
      const code = `1 ${terms.flat().join(' ')}`;
      // oxlint-disable-next-line typescript/no-implied-eval
      expect(await shown(code)).toBe(String(new Function(`return ${code}`)()));
    }),
  );
});

test('whatever stays known under unknown conditions is what either outcome gives', async () => {
  const place = fc.constantFrom('$a', '$b', "$m['x']", "$m['y']", '$l[]', "$m['n']['z']");
  const value = fc.constantFrom(
    '1',
    '2',
    '$a',
    '$b',
    'count($l)',
    "$m['x'] ?? 0",
    '$l[1] ?? 0',
    "isset($m['n'])",
    'count($m)',
  );
  const { block } = fc.letrec<{ block: string; statement: string }>((tie) => ({
    block: fc.array(tie('statement'), { maxLength: 3 }).map((list) => `{ ${list.join(' ')} }`),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(place, value).map(([to, from]) => `${to} = ${from};`),
      fc.constantFrom(
        "unset($m['x']);",
        'if ($q) return [$a, $b, $m];',
        "$m = array_merge(['y' => 5], $m);",
        "$m += ['x' => 7];",
      ),
      fc
        .tuple(fc.constantFrom('$p', '$q'), tie('block'), tie('block'))
        .map(([test, yes, no]) => `if (${test}) ${yes} else ${no}`),
      tie('block').map((body) => `foreach ($p ? [1, 2] : [] as $i) ${body}`),
      tie('block').map((body) => `foreach ([1, 2] as $i) { ${body} if ($q) break; }`),
    ),
  }));
  const holdsIn = (claim, actual) => {
    if (claim.kind !== 'array')
      return claim.kind === 'unknown' || (actual !== undefined && show(claim) === show(actual));
    return claim.entries.every(({ key, value: inner }) => holdsIn(inner, childAt(actual, key)));
  };
  await fc.assert(
    fc.asyncProperty(block, block, async (first, second) => {
      const outcome = async (p, q) =>
        (await run(`$p = ${p}; $q = ${q}; $a = $b = 0; $l = $m = []; ${first} ${second} return [$a, $b, $m];`)).root;
      const claim = await outcome('u()', 'u()');
      for (const [p, q] of [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 1],
      ])
        expect(holdsIn(claim, await outcome(p, q))).toBe(true);
    }),
    { numRuns: 100 },
  );
});

test('a mutated file gives a value or a located problem', async () => {
  const sample = `namespace A; use B\\{C, D as E}; const K = 0x1F; $l = [1, 'k' => "a{$x}b$y[0]", ...[2]];
    foreach ($l as $k => &$v) { if (u() ?: K) continue; switch ($k) { case 1: break; default: $l[] = (int) $v; } }
    try { [$a, $b] = explode(',', sprintf('%05.1f,%s', 1, E::class)); } catch (F $e) { unset($l['k']); }
    return array_map(static fn (int $n = 1): string => match ($n) { 1 => <<<T
      x $n
      T, default => str_pad('a', $n ** 2) }, range(1, 3)) + $l;`;
  const edit = fc.tuple(
    fc.nat(sample.length),
    fc.nat(6),
    fc.constantFrom('', '::', '->', '=>', '...', ...'$&[](){};,\'"=1\\?'.split('')),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 2 }), async (edits) => {
      const code = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), sample);
      const { root, problems } = await run(code);
      expect(root ? root.end : problems.at(-1).line - 1).toBeGreaterThanOrEqual(0);
    }),
    { numRuns: 600 },
  );
});
