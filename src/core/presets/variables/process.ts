// What a process has before the application reads its .env files. From the weakest to the strongest: the chosen
// service of a compose file, the variables that the user gives, and in the test environment PHPUnit's config, as far
// as that may overrule them.
import { unknownAt } from '../../php/values.ts';
import { stringNode } from '../../tree/build.ts';
import { stringOf } from '../../tree/node.ts';
import type { EnvFile } from '../common/env-files.ts';
import type { Loader } from '../common/loader.ts';
import { type ComposeService, readComposeServices } from './compose.ts';
import { readPhpunit, type TestVariable } from './phpunit.ts';

export interface ProcessRules {
  /** The environment that tests run in, unless PHPUnit's config names another. */
  testEnv: string;
  /** Where the framework looks first: Laravel in `$_SERVER`, and Symfony in `$_ENV`. */
  prefers: TestVariable['tag'];
}

export interface ProcessSources {
  /** For the table of variables. Those that are not in force are among them. */
  files: EnvFile[];
  /** Null if the project has no PHPUnit config that sets a variable. */
  testEnv: string | null;
}

/** Sets the process's variables. Call it before any .env file is read, and `addProcessLayers` after them. */
export async function loadProcessVariables(loader: Loader, rules: ProcessRules): Promise<ProcessSources> {
  const { environment, options, tree } = loader;
  const given = new Set(environment.process.keys());
  const services = await readComposeServices(tree);
  const chosen = services.find(({ name }) => name === options.service);
  if (options.service !== undefined) checkChoice(loader, services, chosen);
  for (const assignment of chosen?.assignments ?? []) {
    if (!given.has(assignment.name)) environment.setInProcess(assignment);
  }

  const phpunit = await readPhpunit(tree);
  const written = (phpunit?.variables ?? []).map((variable) => asSeenBy(rules, variable));
  const testVariables = [...new Set(written.map(({ name }) => name))].flatMap(
    (name) =>
      strongest(
        written.filter((each) => each.name === name),
        rules,
      ) ?? [],
  );
  const testEnv = stringOf(testVariables.find(({ name }) => name === 'APP_ENV')?.value) ?? rules.testEnv;
  const isTesting = (environment.peek('APP_ENV').text ?? options.env) === testEnv;
  for (const variable of isTesting ? testVariables : []) {
    // Choosing the test environment stands for running PHPUnit, whose own line then is the origin.
    const standsForChoice = variable.name === 'APP_ENV' && options.env !== undefined;
    if (standsForChoice) environment.setInProcess(variable);
    else applyTestVariable(loader, variable, rules);
    if (overrulesProcess(variable, rules)) given.add(variable.name);
  }

  const files: EnvFile[] = services.map(({ name, source, assignments }) => ({
    source,
    assignments,
    unreadBecause: name === chosen?.name ? null : `It holds only inside the service ${name}.`,
    service: { name, cannotSet: given },
    isOfProcess: true,
  }));
  if (!phpunit || testVariables.length === 0) return { files, testEnv: null };
  const unreadBecause = isTesting ? null : `It holds only under PHPUnit, in the ${testEnv} environment.`;
  files.push({ source: phpunit.source, assignments: testVariables, unreadBecause, isOfProcess: true });
  return { files, testEnv };
}

function checkChoice(loader: Loader, services: ComposeService[], chosen: ComposeService | undefined): void {
  const names = services.map(({ name }) => name).join(', ');
  const message = `No compose file here has a PHP service ${loader.options.service} that sets variables.`;
  if (!chosen) return loader.report(null, names ? `${message} There are: ${names}.` : message, 'warning');
  for (const file of chosen.missingFiles) {
    loader.addLayer(file, { kind: 'variables', state: 'missing' });
    loader.report(chosen.source.path, `The env_file ${file} of the service ${chosen.name} does not exist.`, 'warning');
  }
}

/** A boolean in `$_SERVER` reaches Laravel's `env()` as a word. Everywhere else it is cast to `1` or nothing. */
function asSeenBy({ prefers }: ProcessRules, variable: TestVariable): TestVariable {
  const isWord = variable.boolean !== undefined && variable.tag === 'server' && prefers === 'server';
  return isWord ? { ...variable, value: stringNode(variable.value, String(variable.boolean)) } : variable;
}

/** Of several elements for one name, the one that the framework sees. An `<env>` replaces another only by force. */
function strongest(same: TestVariable[], { prefers }: ProcessRules): TestVariable | undefined {
  const server = same.findLast(({ tag }) => tag === 'server');
  const env = same.findLast(({ tag, isForced }) => tag === 'env' && isForced) ?? same.find(({ tag }) => tag === 'env');
  return prefers === 'server' ? (server ?? env) : (env ?? server);
}

function overrulesProcess({ tag, isForced }: TestVariable, { prefers }: ProcessRules): boolean {
  return tag === prefers && (tag === 'server' || isForced);
}

function applyTestVariable(loader: Loader, variable: TestVariable, rules: ProcessRules): void {
  const { environment } = loader;
  const { name, key, value, tag, isForced } = variable;
  if (!environment.process.has(name) || overrulesProcess(variable, rules)) return environment.setInProcess(variable);
  if (environment.process.get(name) === stringOf(value)) return;
  if (tag === 'server') {
    const reason = `The process and <server> both set ${name}. The process wins if variables_order in php.ini has an E.`;
    environment.setInProcess({ name, key, value: unknownAt(value, reason) });
    loader.report(key, `${reason} Use <env force="true"> to win always.`, 'warning');
  } else if (isForced) {
    const message = `The process's ${name} wins despite force: env() looks in $_SERVER first, which <env> does not change. Use <server>.`;
    loader.report(key, message, 'warning');
  } else {
    const advice = rules.prefers === 'env' ? 'force="true"' : '<server>';
    loader.report(key, `The process sets ${name} too, and wins. Use ${advice} to overrule it.`, 'warning');
  }
}

/** Puts the files that are in force above the .env files, which they beat. */
export function addProcessLayers(loader: Loader, { files }: ProcessSources): void {
  for (const { assignments, unreadBecause, service } of files) {
    for (const source of new Set(unreadBecause === null ? assignments.map(({ key }) => key.source) : [])) {
      if (loader.layers.some(({ file }) => file === source.path)) continue;
      const note = service ? `The variables of the service ${service.name}.` : 'The variables that PHPUnit sets.';
      loader.addLayer(source.path, { kind: 'variables', source, note });
    }
  }
}
