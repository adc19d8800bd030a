import type { ConfigArray, Preset } from '../../config/model.ts';
import { emptyRoot } from '../../config/nodes.ts';
import { join } from '../../files/paths.ts';
import type { Library } from '../../php/evaluator/call.ts';
import { influenceOf } from '../../php/origins.ts';
import { type Node, stringOf } from '../../tree/node.ts';
import { Loader } from '../common/loader.ts';
import { keepArgument, type Markers, mergeArrays, TRACED_ARRAY_MERGE } from '../program/array-merge.ts';
import { Program } from '../program/program.ts';
import { chooseTemplateSet, listEntryScripts, listTemplateSets } from './entries.ts';

const APPLICATION = 'yii\\base\\Application';
const MARKERS: Markers = { replace: 'yii\\helpers\\ReplaceArrayValue', remove: 'yii\\helpers\\UnsetArrayValue' };
const ENVIRONMENTS = ['dev', 'prod', 'test'];

/** The array that an entry script hands to its application. */
export const yii2: Preset = {
  listEntries: ({ tree }) => listEntryScripts(tree),

  async resolve(project, options) {
    const { tree } = project;
    const loader = await Loader.open(project, options);
    const entry = options.entry ?? (await listEntryScripts(tree, options.env))[0]?.file;
    const templates = await chooseTemplateSet(tree, options.env);
    const program: Program = await Program.start(loader, {
      hostClassOf: (name) => (/(?:^|\\)\w*Application$/.test(name) ? APPLICATION : name),
      filesOfClass: (name) => [`${name}.php`, `${name.replace(/^app\\/, '')}.php`].map((file) => join(file)),
      playsFile: (path) => /[/\\](?:Base)?Yii\.php$/.test(path) && defineConstants(program),
      templateFor: async (file) => (templates === undefined ? null : join(templates, file)),
      isConsole: entry !== undefined && /(?:^|\/)(?:yii\w*|console\.php)$/.test(entry),
    });
    if (options.env !== undefined) program.define('YII_ENV', options.env);
    const root = entry === undefined ? emptyRoot() : await runEntry(program, entry);
    if (program.run.copiedTo.size > 0)
      program.doubt(`Files that "php init" has not made yet are shown as it would copy them from ${templates}.`);
    const environments = entry === undefined ? [] : [...new Set([...ENVIRONMENTS, ...(await listTemplateSets(tree))])];
    return program.finish({
      preset: 'yii2',
      root,
      entry,
      env: stringOf(program.run.constants.get('YII_ENV')),
      environments,
    });
  },
};

/** What `Yii.php` defines. It is always true, so that it can stand in a condition. */
function defineConstants(program: Program): true {
  program.define('YII_DEBUG', false);
  program.define('YII_ENV', 'prod');
  program.define('YII_ENABLE_ERROR_HANDLER', true);
  program.define('YII2_PATH', join(program.loader.project.root, 'vendor/yiisoft/yii2'));
  const env = program.run.constants.get('YII_ENV');
  for (const name of ENVIRONMENTS) {
    const value = env?.kind === 'unknown' ? env : stringOf(env) === name;
    program.define(`YII_ENV_${name.toUpperCase()}`, value, env && influenceOf([env]));
  }
  return true;
}

async function runEntry(program: Program, entry: string): Promise<ConfigArray> {
  const given: Node[] = [];
  program.provide({
    ...TRACED_ARRAY_MERGE,
    ...aliasFunctions(),
    'yii\\helpers\\ArrayHelper::merge': (call) => mergeArrays(program, call.rest(), MARKERS),
    'yii\\helpers\\BaseArrayHelper::merge': (call) => mergeArrays(program, call.rest(), MARKERS),
    [`${MARKERS.replace}->__construct`]: keepArgument,
    [`${APPLICATION}->__construct`]: (call) => {
      if (!program.hasEnded) given.push(call.node(0) ?? call.place([]));
      program.hasEnded ||= call.frame.isCertain;
      return null;
    },
  });
  if (/(?:^|\/)config\/[^/]+$|^(?:web|console)\.php$/.test(entry)) return runConfigFiles(program, entry);
  const returned = await program.runFile(entry);
  if (given.length > 1) program.doubt(`${entry} makes one of several applications. The first is shown.`);
  const config = given[0] ?? (returned?.kind === 'array' ? returned : undefined);
  if (returned && !config)
    program.loader.report(entry, 'No application is made in this script, as far as it can be followed.', 'warning');
  return mergeArrays(program, config ? [config] : [], MARKERS);
}

/** Without a script: one file, or the four that the advanced template merges for an application. */
async function runConfigFiles(program: Program, entry: string): Promise<ConfigArray> {
  defineConstants(program);
  const isAdvanced = /^[^/]+\/config\/main\.php$/.test(entry) && (await program.has('common/config/main.php'));
  const files = isAdvanced
    ? ['common/config/main.php', entry].flatMap((file) => [file, file.replace(/\.php$/, '-local.php')])
    : [entry];
  const arrays: Node[] = [];
  for (const file of new Set(files)) {
    const values = (file === entry || (await program.has(file))) && (await program.loadArray(file));
    if (values) arrays.push(values);
  }
  return mergeArrays(program, arrays, MARKERS);
}

/** Only code resolves an alias. One in a value stays as it is written. */
function aliasFunctions(): Library {
  const aliases = new Map<string, string | undefined>();
  const expand = (path: string): string | undefined => {
    const [first = '', ...rest] = path.split('/');
    const base = first.startsWith('@') ? aliases.get(first) : first;
    return base === undefined ? undefined : [base, ...rest].join('/');
  };
  return {
    'Yii::setAlias': (call) => {
      const path = call.frame.isCertain ? stringOf(call.node(1)) : undefined;
      aliases.set(call.string(0).replace(/^@?/, '@'), path && expand(path.replace(/[/\\]+$/, '')));
      return null;
    },
    'Yii::getAlias': (call) => expand(call.string(0)) ?? call.unknown(`The alias ${call.string(0)} is not known here.`),
  };
}
