import { describe, expect, test } from 'vitest';
import { casesIn, expectExit, expectSameValue, folder, strata } from './cases.ts';

/** Apart from PHPStan's, these hold one folder of cases for each preset. */
const SUITES = ['phpstan-config', 'app-config', 'frameworks'];

/** For these presets only some top-level keys were recorded. */
const PARTLY_RECORDED = ['phpstan', 'symfony', 'nette'];

const RECORDED_WITH_PHP = 80237;
const PHPSTAN_DEFAULTS = folder('phpstan-config').text('defaults.json');

const presetOf = ({ name }) => (name.startsWith('phpstan-config/') ? 'phpstan' : name.split('/')[1]);

async function resolve(recorded, exit) {
  const { env, entry, vars, phpVersionId = RECORDED_WITH_PHP } = recorded.settings;
  const preset = presetOf(recorded);
  const args = ['config', recorded.at('project'), '--preset', preset, '--root', '/app', '--reveal', '--json'];
  if (preset === 'phpstan') args.push('--php', String(phpVersionId));
  if (env) args.push('--env', env);
  if (entry) args.push('--entry', entry);
  for (const variable of Object.entries(vars ?? {})) args.push('--var', variable.join('='));
  const result = await strata(args);
  expectExit(result, exit);
  return JSON.parse(result.out);
}

function* stringsIn(value, keys = []) {
  if (typeof value === 'string') yield { keys, text: value };
  else if (value && typeof value === 'object')
    for (const [key, child] of Object.entries(value)) yield* stringsIn(child, [...keys, key]);
}

function standsAlone(text, line) {
  const [before, after] = line.split(text);
  return /(^|[\s'"=>[,])$/.test(before) && /^($|[\s'"<\],])/.test(after);
}

/**
 * The real tools record no origins. But a string that is written just once in a project can only have come from
 * that line, unless it is so short that it may be chance, or is also a default or a variable of the process.
 */
function evidentOrigins(recorded) {
  const lines = recorded.files('project').flatMap((file) =>
    recorded
      .text(`project/${file}`)
      .split('\n')
      .map((content, index) => ({ content, place: `${file}:${index + 1}` })),
  );
  const otherSources = recorded.text('case.json') + (presetOf(recorded) === 'phpstan' ? PHPSTAN_DEFAULTS : '');
  const origins = [];
  for (const { keys, text } of stringsIn(recorded.json('expected.json'))) {
    const describesPhpObject = keys.at(-1).startsWith('$');
    if (describesPhpObject || text.length < 5 || otherSources.includes(JSON.stringify(text).slice(1, -1))) continue;
    const holders = lines.filter(({ content }) => content.includes(text));
    if (holders.length === 1 && standsAlone(text, holders[0].content)) origins.push({ keys, place: holders[0].place });
  }
  return origins;
}

describe.each(SUITES.flatMap(casesIn).map((recorded) => [recorded.name, recorded]))('%s', (_, recorded) => {
  if (recorded.has('error.txt')) {
    test('is refused', async () => {
      const { problems } = await resolve(recorded, 1);
      expect(problems.map(({ severity }) => severity)).toContain('error');
    });
    return;
  }

  test('has the values that the real tool gives', async () => {
    const { values } = await resolve(recorded, 0);
    const expected = recorded.json('expected.json');
    const recordedPart = Object.fromEntries(Object.keys(expected).map((key) => [key, values[key]]));
    expectSameValue(PARTLY_RECORDED.includes(presetOf(recorded)) ? recordedPart : values, expected);
  });

  const evident = evidentOrigins(recorded);
  if (evident.length === 0) return;
  test('traces strings to the lines that hold them', async () => {
    const { origins } = await resolve(recorded, 0);
    for (const { keys, place } of evident) {
      const origin = origins.find(({ path }) => JSON.stringify(path.map(String)) === JSON.stringify(keys));
      const places = origin ? [origin, ...origin.via].map(({ file, line }) => `${file}:${line}`) : [];
      expect.soft(places, keys.join('.')).toContain(place);
    }
  });
});
