import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { isAbsolute, join } from '../../files/paths.ts';
import { type Source, textOf } from '../../files/source.ts';
import { decodeYaml } from '../../formats/yaml/yaml.ts';
import type { Assignment } from '../../php/environment.ts';
import { childAt, entriesOf, isList, type Node, stringOf } from '../../tree/node.ts';
import { filesIn } from '../common/folders.ts';
import { interpolate, type Lookup, readComposeEnvFile } from './compose-text.ts';

/** A service of a compose file that seems to run PHP. */
export interface ComposeService {
  /** Its name, or `file:name` for one in a file that Compose reads only when told to. */
  name: string;
  source: Source;
  assignments: Assignment[];
  /** The required files of its `env_file` that are not there. */
  missingFiles: string[];
}

/** Compose takes the first of each list that exists. */
const MAIN_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const OVERRIDE_FILES = ['compose', 'docker-compose'].flatMap((stem) => [
  `${stem}.override.yml`,
  `${stem}.override.yaml`,
]);
const ANY_FILE = /^(?:docker-)?compose[.-][\w.-]*(?<=\.ya?ml)$/;
const MAX_EXTENDS = 8;

const RUNS_PHP = /php(?!myadmin|pgadmin|redis|ldap)|artisan|bin\/console|\bsail\b|roadrunner|swoole/i;
const RUNS_ANOTHER =
  /(?:^|[^a-z])(?:\w*sql\w*|maria|postg|mongo|db\b|database|redis|valkey|memcache|rabbit|nginx|caddy|traefik|proxy|varnish|node|npm|vite|mail(?:hog|pit|catcher|er)|minio|\w*search|solr|selenium|mercure|soketi|\w*admin|blackfire)/i;

export async function readComposeServices(tree: FileTree): Promise<ComposeService[]> {
  const present = (await filesIn(tree, '')).filter((file) => ANY_FILE.test(file));
  if (present.length === 0) return [];
  const usual = [MAIN_FILES, OVERRIDE_FILES].flatMap((names) => names.find((name) => present.includes(name)) ?? []);
  const dotenv = await readIfThere(tree, '.env');
  const known = dotenv ? readComposeEnvFile(dotenv) : new Map<string, Assignment>();
  const lookUp: Lookup = (name) => known.get(name)?.value;

  const definitions = await readDefinitions(tree, usual);
  const main = await readDefinitions(tree, usual.slice(0, 1));
  for (const file of present.filter((each) => !usual.includes(each))) {
    for (const [name, parts] of await readDefinitions(tree, [file])) {
      // One that names no image of its own can only be meant to lie over the main file.
      const standsAlone = parts.some((part) => childAt(part, 'image') ?? childAt(part, 'build'));
      definitions.set(`${file}:${name}`, standsAlone ? parts : [...(main.get(name) ?? []), ...parts]);
    }
  }
  const services: ComposeService[] = [];
  for (const [name, parts] of definitions) {
    const source = parts[0]?.source;
    if (source && runsPhp(name, parts)) services.push({ name, source, ...(await variablesOf(tree, parts, lookUp)) });
  }
  return services.filter(({ assignments, missingFiles }) => assignments.length + missingFiles.length > 0);
}

async function readIfThere(tree: FileTree, file: string): Promise<Source | undefined> {
  return (await readCachedSource(tree, file).catch(() => null))?.source;
}

/** For each service, the maps that define it, lowest first. A file that does not parse defines none. */
async function readDefinitions(tree: FileTree, files: string[]): Promise<Map<string, Node[]>> {
  const definitions = new Map<string, Node[]>();
  for (const file of files) {
    const source = await readIfThere(tree, file);
    const services = childAt((source && decodeYaml(source, { dialect: '1.1' }).root) ?? undefined, 'services');
    for (const { key, value } of entriesOf(services)) {
      definitions.set(String(key), [...(definitions.get(String(key)) ?? []), ...withExtended(value, services, 0)]);
    }
  }
  return definitions;
}

/** `extends` is followed within one file. */
function withExtended(service: Node, services: Node | undefined, depth: number): Node[] {
  const parent = childAt(service, 'extends');
  const name = childAt(parent, 'file') ? undefined : (stringOf(parent) ?? stringOf(childAt(parent, 'service')));
  const extended = name !== undefined && depth < MAX_EXTENDS ? childAt(services, name) : undefined;
  return extended ? [...withExtended(extended, services, depth + 1), service] : [service];
}

/** Nothing in a compose file says so for sure. A wrong guess only offers one service too many or too few. */
function runsPhp(name: string, parts: Node[]): boolean {
  const written = (...keys: string[]): string =>
    parts.flatMap((part) => keys.flatMap((key) => childAt(part, key) ?? []).map(textOf)).join(' ');
  const ownName = name.slice(name.indexOf(':') + 1);
  if (RUNS_PHP.test(`${ownName} ${written('image', 'build', 'command', 'entrypoint')}`)) return true;
  if (RUNS_ANOTHER.test(`${ownName} ${written('image')}`)) return false;
  const mountsProject = /(?:^|[\s'"[])\.\/?:/.test(written('volumes'));
  return written('build', 'env_file') !== '' || mountsProject || /\bAPP_/.test(written('environment'));
}

/** `environment` beats `env_file`, whichever file either is written in. */
async function variablesOf(tree: FileTree, parts: Node[], lookUp: Lookup) {
  const variables = new Map<string, Assignment>();
  const missingFiles: string[] = [];
  for (const item of valuesUnder(parts, 'env_file').flatMap((list) => itemsOf(list))) {
    const path = stringOf(interpolate(stringOf(item) ?? stringOf(childAt(item, 'path')) ?? '', item, lookUp)) ?? '';
    const source = isAbsolute(path) ? undefined : await readIfThere(tree, join(path));
    const required = childAt(item, 'required');
    if (source) for (const [name, assignment] of readComposeEnvFile(source, lookUp)) variables.set(name, assignment);
    else if (required?.kind !== 'scalar' || required.value !== false) missingFiles.push(join(path));
  }
  for (const environment of valuesUnder(parts, 'environment')) {
    for (const { name, key, text, at } of writtenVariables(environment)) {
      // A name without a value is handed on from the shell or from .env.
      const value = interpolate(text ?? `\${${name}}`, at, lookUp);
      if (text === undefined && !lookUp(name)) variables.delete(name);
      else variables.set(name, { name, key, value });
    }
  }
  return { assignments: [...variables.values()], missingFiles };
}

/** The values of one key in each part. `!reset` and `!override` discard those before them. */
function valuesUnder(parts: Node[], key: string): Node[] {
  let values: Node[] = [];
  for (const entry of parts.flatMap((part) => entriesOf(part).filter((each) => each.key === key))) {
    const tag = /!(reset|override)\b/.exec(entry.value.source.text.slice(entry.keyEnd, entry.value.start))?.[1];
    if (tag) values = [];
    if (tag !== 'reset') values.push(entry.value);
  }
  return values;
}

function itemsOf(node: Node): Node[] {
  return node.kind === 'array' ? node.entries.map(({ value }) => value) : [node];
}

/** `environment` is a map, or a list of `NAME=value`. */
function writtenVariables(environment: Node) {
  const isListed = environment.kind === 'array' && isList(environment);
  return entriesOf(environment).map(({ key, start, keyEnd, value }) => {
    if (!isListed) {
      // Compose knows no `on` or `0755`, so what is no string counts as it is written.
      const isNull = value.kind === 'scalar' && value.value === null;
      const text = isNull ? undefined : (stringOf(value) ?? textOf(value.via?.[0]?.span ?? value));
      return { name: String(key), key: { source: value.source, start, end: keyEnd }, text, at: value };
    }
    const [, name = '', text] = /^([^=]*)(?:=([^]*))?$/.exec(stringOf(value) ?? '') ?? [];
    return { name, key: value, text, at: value };
  });
}
