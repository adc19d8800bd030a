/** Finds the code that sets up a Nette application, and follows it as far as the container. */
import type { EntryChoice, ResolveOptions } from '../../config/model.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { basename, join } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import { asCallable } from '../../php/evaluator/calls.ts';
import { createObject, findObjectMethod } from '../../php/evaluator/objects.ts';
import { filesBelow } from '../common/folders.ts';
import { Loader } from '../common/loader.ts';
import { Program } from '../program/program.ts';
import { CONFIGURATOR, Configurator } from './configurator.ts';

const SCRIPTS = [
  'www/index.php',
  'public/index.php',
  'web/index.php',
  'index.php',
  'bin/console',
  'tests/bootstrap.php',
];
const MAX_METHODS = 8;

export interface Boot {
  program: Program;
  configurator: Configurator;
  entry: string | undefined;
}

async function textOf(tree: FileTree, file: string): Promise<string> {
  return (await tree.kind(file)) === 'file' ? ((await readCachedSource(tree, file))?.source.text ?? '') : '';
}

/** The scripts that start the application, then the files that make its `Configurator`. */
export async function listBootFiles(tree: FileTree): Promise<EntryChoice[]> {
  const choices: EntryChoice[] = [];
  for (const file of SCRIPTS) {
    if (/boot|Configurator/i.test(await textOf(tree, file)))
      choices.push({ file, reason: 'It starts the application' });
  }
  const near = ['app/Bootstrap.php', 'app/bootstrap.php', 'src/Bootstrap.php'];
  const hasNear = (await Promise.all(near.map((file) => tree.kind(file)))).includes('file');
  const depth = hasNear ? 0 : 2;
  for (const file of [...(await filesBelow(tree, 'app', depth)), ...(await filesBelow(tree, 'src', depth))]) {
    if (/^boot\w*\.php$/i.test(basename(file)) && (await textOf(tree, file)).includes('Configurator'))
      choices.push({ file, reason: 'It makes the Configurator' });
  }
  // The web comes first, and the class that every script uses before the other scripts.
  const isOther = ({ file }: EntryChoice) => Number(/^(?:bin|tests)\//.test(file));
  return choices.toSorted((a, b) => isOther(a) - isOther(b));
}

/** Tries each way in until one names a config file. */
export async function boot(project: Project, options: ResolveOptions): Promise<Boot> {
  const files =
    options.entry === undefined ? (await listBootFiles(project.tree)).map(({ file }) => file) : [options.entry];
  let first: Boot | undefined;
  for (const file of files.filter((each) => !each.endsWith('.neon'))) {
    const asScript = await start(project, options, file);
    await asScript.program.runFile(file);
    first ??= asScript;
    if (namesConfig(asScript)) return asScript;
    for (const method of bootMethodsOf(asScript.program, file)) {
      const attempt = await start(project, options, file);
      await callMethod(attempt.program, file, method);
      if (namesConfig(attempt)) return attempt;
    }
  }
  return first ?? start(project, options, options.entry);
}

function namesConfig({ configurator }: Boot): boolean {
  return configurator.configs.some(({ config }) => config.kind !== 'unknown');
}

async function start(project: Project, options: ResolveOptions, entry: string | undefined): Promise<Boot> {
  const program = await Program.start(await Loader.open(project, options), {
    hostClassOf: (name, isSeen) => (!isSeen && name.endsWith('Configurator') ? CONFIGURATOR : name),
    filesOfClass: (name) => ['app', 'src'].map((folder) => join(folder, `${name.replace(/^\w+\\/, '')}.php`)),
    isConsole: /^(?:bin|tests)\//.test(entry ?? ''),
  });
  const configurator = new Configurator(program);
  program.provide(configurator.methods);
  return { program, configurator, entry };
}

/** The public methods of the file's class that need no argument. Those for tests and the console come last. */
function bootMethodsOf(program: Program, file: string): string[] {
  const names = program.classesOf(file).flatMap(({ syntax }) =>
    syntax.body.flatMap((member) => {
      if (member.kind !== 'method' || /^(?:private|protected)$/.test(member.visibility ?? '')) return [];
      const isCallable = !member.name.name.startsWith('__') && member.arguments.every(({ value }) => value);
      return isCallable ? member.name.name : [];
    }),
  );
  const isOther = (name: string) => Number(/test|cli|console|cron/i.test(name));
  return names.toSorted((a, b) => isOther(a) - isOther(b)).slice(0, MAX_METHODS);
}

async function callMethod(program: Program, file: string, method: string): Promise<void> {
  await program.runFile(file);
  const [declared] = program.classesOf(file);
  if (!declared) return;
  program.doubt(`The files are those that ${declared.name}::${method}() adds.`);
  await program.attempt(file, async (frame) => {
    const span = frame.span(declared.syntax.name);
    const object = await createObject(program.run, declared.name, span);
    for (const name of ['__construct', method]) {
      const callee = await findObjectMethod(frame, object, name);
      if (callee) await asCallable(frame, callee)([], span);
    }
  });
}
