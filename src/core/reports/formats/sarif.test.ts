import { expect, test } from 'vitest';
import { read, tryRead } from '../fixtures/read.ts';
import { errorsOf } from '../report.ts';

const at = (artifactLocation) => [{ physicalLocation: { artifactLocation, region: { startLine: 3 } } }];
const log = (run) => JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: 'Checker' } }, ...run }] });

async function errorOf(result, run = {}) {
  const results = [{ message: { text: 'No.' }, locations: at({ uri: 'a.php' }), ...result }];
  return errorsOf(await read(log({ results, ...run })))[0];
}

const strings = (text) => ({ m: { text } });
const tool = {
  driver: {
    name: 'Checker',
    globalMessageStrings: strings('Global {0}.'),
    rules: [
      { id: 'a', messageStrings: strings('Own {{{0}}}.'), defaultConfiguration: { level: 'error' } },
      { id: 'b' },
    ],
  },
  extensions: [{ name: 'More', guid: 'g', rules: [{ id: 'a', messageStrings: strings('Added {0}.') }] }],
};

test.each([
  [{ ruleId: 'a' }, 'Own {x}.'],
  [{ ruleIndex: 0 }, 'Own {x}.'],
  [{ ruleId: 'a/narrower' }, 'Own {x}.'],
  [{ ruleId: 'b' }, 'Global x.'],
  [{ rule: { id: 'a', toolComponent: { index: 0 } } }, 'Added x.'],
  [{ rule: { index: 0, toolComponent: { guid: 'g' } } }, 'Added x.'],
  [{ ruleId: 'c', rule: { toolComponent: { index: 0 } } }, 'The log has no text for this result of c.'],
])('looks up the message of %j', async (result, message) => {
  expect(await errorOf({ ...result, message: { id: 'm', arguments: ['x'] } }, { tool })).toMatchObject({ message });
});

test.each([
  ['Type array{{a: int}} from [here](1).', 'Type array{a: int} from here.'],
  ['Type array{a: array{b: int}}.', 'Type array{a: array{b: int}}.'],
])('reads the braces and links of %j', async (text, message) => {
  expect(await errorOf({ message: { text } })).toMatchObject({ message });
});

test.each([
  [{ uri: 'file:/app/a%20b.php' }, '/app/a b.php'],
  [{ uri: 'file://localhost/app/a.php' }, '/app/a.php'],
  [{ uri: 'file:///c%3A/app/a.php' }, 'c:/app/a.php'],
  [{ uri: 'file://server/share/a.php' }, '//server/share/a.php'],
  [{ uri: 'a.php', uriBaseId: 'SRC' }, '/app/src/a.php'],
  [{ uri: 'a.php', uriBaseId: 'LOOP' }, 'x/a.php'],
  [{ uri: 'a.php', uriBaseId: 'UNKNOWN' }, 'a.php'],
])('finds the file of %j', async (location, file) => {
  const originalUriBaseIds = {
    ROOT: { uri: 'file:///app/' },
    SRC: { uri: 'src/', uriBaseId: 'ROOT' },
    LOOP: { uri: 'x/', uriBaseId: 'LOOP' },
  };
  expect(await errorOf({ locations: at(location) }, { originalUriBaseIds })).toMatchObject({ file });
});

test("the level is the result's, the invocation's, the rule's, or else \"warning\"", async () => {
  const override = { descriptor: { index: 1 }, configuration: { level: 'error' } };
  const invocations = [{ executionSuccessful: true, ruleConfigurationOverrides: [override] }];
  const errors = await Promise.all([
    errorOf({ ruleId: 'a', level: 'note' }, { tool }),
    errorOf({ ruleId: 'b' }, { tool, invocations }),
    errorOf({ ruleId: 'a' }, { tool }),
    errorOf({ ruleId: 'b' }, { tool }),
  ]);
  expect(errors.map(({ warning }) => warning)).toEqual([true, false, false, true]);
});

test.each([
  [{ results: [], invocations: [{ executionSuccessful: false }] }, /The run failed/],
  [{ results: null }, /The run failed/],
  [
    {
      results: [],
      invocations: [{ toolExecutionNotifications: [{ level: 'error', message: { text: 'No memory.' } }] }],
    },
    /The tool says: No memory\./,
  ],
])('%j is no clean run', async (run, why) => {
  expect((await tryRead(log(run))).problem.message).toMatch(why);
});
