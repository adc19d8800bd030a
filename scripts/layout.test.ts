import { expect, test } from 'vitest';
import { findLayoutFaults } from './layout.mjs';

test('a folder may import from its own line and from below', () => {
  const sources = {
    'core/reports/a.ts': "import { a } from '../filter/a.ts';\nimport { b } from '../base/b.ts';",
    'app/errors/a.tsx': "import type { A } from '../../engine/a.ts';",
  };
  expect(findLayoutFaults(sources)).toEqual([]);
});

test.each([
  ['core/php/a.ts', "import type { A } from '../formats/a.ts';", 'core/php may not import from core/formats'],
  ['engine/a.ts', "await import('../cli/a.ts');", 'engine may not import from cli'],
  ['cli/a.ts', "export * from '../app/session/a.ts';", 'cli may not import from app/session'],
  ['app/session/storage/a.ts', "import '../state/a.ts';", 'app/session/storage may not import from app/session/state'],
  ['ui/a.ts', "import '../core/base/a.ts';", 'ui may not import from core/base'],
  ['core/novel/a.ts', '', 'its folder has no line in scripts/layout.mjs'],
])('%s is refused', (file, text, reason) => {
  expect(findLayoutFaults({ [file]: text })).toEqual([`src/${file}: ${reason}`]);
});

test('a circle within one line is found, however long', () => {
  const faults = findLayoutFaults({
    'core/reports/a.ts': "import '../filter/a.ts';",
    'core/filter/a.ts': "import '../explain/a.ts';",
    'core/explain/a.ts': "import '../reports/a.ts';",
  });
  expect(faults[0]).toContain('core/reports -> core/filter -> core/explain -> core/reports');
});
