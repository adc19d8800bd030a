import * as v from 'valibot';
import { expect, test } from 'vitest';
import { findFormatFault } from './versioned.ts';

const schema = v.object({ version: v.literal(1), names: v.array(v.string()) });

test.each([
  [{ version: 1, names: [] }, null],
  [{ version: 2 }, 'Its list was made by a newer version of Strata. Update Strata to open it.'],
  [{ version: '2', names: [] }, 'Its list is damaged at version.'],
  [{ version: 1, names: ['a', 5] }, 'Its list is damaged at names.1.'],
  [null, 'Its list is damaged at the top.'],
])('newer data is told from damaged data: %j', (data, fault) => {
  expect(findFormatFault(data, { subject: 'Its list', version: 1, schema })).toBe(fault);
});
