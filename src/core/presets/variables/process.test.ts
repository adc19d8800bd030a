import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listOrigins } from '../../config/origins.ts';
import { maskSecrets } from '../../config/secrets/mask.ts';
import { Source } from '../../files/source.ts';
import { stringOf } from '../../tree/node.ts';
import { php, resolving } from '../fixtures/resolving.ts';
import { readComposeEnvFile } from './compose-text.ts';

const APPLICATIONS = {
  laravel: { files: { 'config/a.php': php("['v' => env('V')]") }, env: 'testing', valueIn: (values) => values.a.v },
  symfony: {
    files: { 'config/services.yaml': "parameters:\n  v: '%env(V)%'" },
    env: 'test',
    valueIn: (values) => values.parameters.v,
  },
};
const phpunit = (elements) => `<phpunit>\n<php>\n${elements}\n</php>\n</phpunit>`;
const laravel = (files, options?) => resolving('laravel')({ ...APPLICATIONS.laravel.files, ...files }, options);

describe("PHPUnit's config", () => {
  test.each([
    ['laravel', '<env name="V" value="xml"/>', undefined, 'xml'],
    ['laravel', '<env name="V" value="xml"/>', 'shell', 'shell'],
    ['laravel', '<env name="V" value="xml" force="true"/>', 'shell', 'shell'],
    ['laravel', '<server name="V" value="xml"/>', 'shell', 'xml'],
    ['laravel', '<env name="V" value="false"/>', undefined, ''],
    ['laravel', '<env name="V" value="true"/>', undefined, '1'],
    ['laravel', '<env name="V" value="false" verbatim="true"/>', undefined, false],
    ['laravel', '<server name="V" value="false"/>', undefined, false],
    ['laravel', '<env name="V" value="a"/><env name="V" value="b"/>', undefined, 'a'],
    ['laravel', '<!-- <env name="V" value="xml"/> -->', undefined, 'file'],
    ['symfony', '<server name="V" value="xml"/>', undefined, 'xml'],
    ['symfony', '<env name="V" value="xml"/>', 'shell', 'shell'],
    ['symfony', '<env name="V" value="xml" force="true"/>', 'shell', 'xml'],
    ['symfony', '<server name="V" value="xml"/>', 'shell', { $unknown: "'%env(V)%'" }],
  ] as const)('%s with %s and %s in the process', async (preset, elements, V, value) => {
    const { files, env, valueIn } = APPLICATIONS[preset];
    const project = { ...files, '.env': 'V=file', 'phpunit.xml.dist': phpunit(elements) };
    const { values } = await resolving(preset)(project, { env, variables: V ? { V } : {} });
    expect(valueIn(values)).toEqual(value);
  });

  test('holds only in the environment that it names, and adds that one', async () => {
    const files = {
      '.env': 'V=file',
      'phpunit.xml': phpunit('<env name="APP_ENV" value="ci"/>\n<env name="V" value="xml"/>'),
      'phpunit.xml.dist': phpunit('<env name="V" value="template"/>'),
    };
    expect(await laravel(files)).toMatchObject({ values: { a: { v: 'file' } }, environments: ['ci'] });
    const { chain, layers } = await laravel(files, { env: 'ci' });
    expect(chain('a', 'v')).toEqual(['config/a.php:3', 'V phpunit.xml:4']);
    expect(layers.filter(({ kind }) => kind === 'variables').map(({ id }) => id)).toEqual(['.env', 'phpunit.xml']);
  });
});

describe('a compose file', () => {
  const compose = (service) =>
    `services:\n  db:\n    image: mysql\n    environment: [V=db]\n  app:\n    build: .\n${service}`;

  test.each([
    ['    environment:\n      - V=a=b', 'a=b'],
    ['    environment:\n      V: 0755', '0755'],
    ['    environment:\n      V: ${HOST:-x}/${GONE:-${HOST}}/$$HOST', 'h/h/$HOST'],
    ['    environment:\n      V: ${GONE:?needed}', { $unknown: "env('V')" }],
    ['    environment: [V]', 'file'],
    ['    env_file: docker/app.env', 'outer h'],
    ['    env_file: [{path: gone.env, required: false}, docker/app.env]\n    environment: {V: own}', 'own'],
    ['    extends: base\n  base:\n    environment: [V=base]', 'base'],
  ])('gives a service %j', async (service, value) => {
    const files = {
      '.env': 'V=file\nHOST=h',
      'docker/app.env': 'V=outer $HOST # why',
      'compose.yaml': compose(service),
    };
    const { values, errors } = await laravel(files, { service: 'app' });
    expect([values.a.v, errors]).toEqual([value, '']);
  });

  test('is laid under its override file, and under the files for other uses', async () => {
    const files = {
      'compose.yaml': compose('    environment: {V: main, W: main}'),
      'compose.override.yaml': 'services:\n  app:\n    environment: !override\n      W: over',
      'compose.prod.yaml': 'services:\n  app:\n    environment: {W: prod}',
    };
    const { values, variables } = await laravel(files, { service: 'app' });
    expect(values.a.v).toBeNull();
    expect(variables.sources.flatMap(({ service }) => service ?? [])).toEqual(['app', 'compose.prod.yaml:app']);
    expect((await laravel(files, { service: 'compose.prod.yaml:app' })).values.a.v).toBe('main');
  });

  test('is named beside a value that it would change, and the line that lost beside one of the process', async () => {
    const files = { '.env': '\nV=file', 'docker-compose.yml': compose('    environment: [V=docker]') };
    const variablesOf = async (options?) => {
      const { root, variables } = await laravel(files, options);
      return listOrigins(root, [], variables)[0].variables;
    };
    expect((await variablesOf())[0].rivals).toEqual([
      { file: 'docker-compose.yml', line: 7, value: 'docker', service: 'app' },
    ]);
    expect(await variablesOf({ variables: { V: 'shell' } })).toEqual([
      { name: 'V', isFromProcess: true, rivals: [{ file: '.env', line: 2, value: 'file' }] },
    ]);
  });

  test('has its secrets masked', async () => {
    const shown = maskSecrets(
      await laravel({ 'compose.yaml': compose('    environment: [DB_PASSWORD=tiger-lily-7]') }),
    );
    expect(
      JSON.stringify(shown.variables.variables.map(({ definitions }) => definitions.map(({ value }) => value))),
    ).not.toContain('tiger');
  });

  test('names the services when another is asked for', async () => {
    const { report } = await laravel({ 'compose.yaml': compose('    environment: [V=1]') }, { service: 'db' });
    expect(report).toContain('There are: app.');
  });

  test('reads back any text that an env_file quotes', () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        const source = new Source('app.env', `A="${text.replace(/["\\$]/g, '\\$&')}" # note\r\nB=1`);
        const values = [...readComposeEnvFile(source).values()].map(({ value }) => stringOf(value));
        expect(values).toEqual([text, '1']);
      }),
    );
  });
});
