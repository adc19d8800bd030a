import type { Detection } from '../config/model.ts';
import type { PresetName } from '../config/preset-names.ts';
import { type FileTree, readSource } from '../files/file-tree.ts';
import { basename, extension, join } from '../files/paths.ts';
import type { Project } from '../files/project.ts';
import { readComposer } from '../php/project/composer.ts';
import { configFolderOf, filesBelow, filesIn, listVisible } from './common/folders.ts';

const PACKAGES: [name: string, preset: PresetName][] = [
  ['laravel/framework', 'laravel'],
  ['laravel-zero/framework', 'laravel'],
  ['symfony/framework-bundle', 'symfony'],
  ['symfony/symfony', 'symfony'],
  ['phoole/config', 'phoole'],
  ['phossa/phossa-config', 'phossa'],
  ['elbucho/config', 'elbucho'],
  ['concept-labs/config', 'concept'],
  ['bermudaphp/config', 'bermuda'],
  ['dzentota/config-loader', 'dzentota'],
];

interface Sample {
  file: string;
  text: string;
}

/** What the layout rules look at. */
interface Layout {
  /** The names in the config folder; a folder's ends in a slash. */
  names: string[];
  /** The files in sub-folders that have the name of one in the config folder. */
  overridden: string[];
  /** The first few config files. */
  samples: Sample[];
  /** True for files that were opened one by one, and so need never have stood together. */
  isPartial: boolean;
  /** A path in the config folder, as the reason shows it. */
  at: (name: string) => string;
  /** The first of the sampled files whose text matches. */
  holding: (pattern: RegExp, type?: string) => string | undefined;
}

const MAX_SAMPLES = 24;
const REPEATS_NAME = 'repeats its name as its first key';
const REPEATS_FILE = 'repeats a file of the folder above';

/** Each gives its reason if it fits. The marks that only one library has come first. */
const LAYOUTS: [PresetName, (layout: Layout) => string | undefined][] = [
  [
    'symfony',
    ({ names, at, holding }) => {
      const mark = ['bundles.php', 'services.yaml'].find((name) => names.includes(name));
      if (mark) return `${at(mark)} is there`;
      return says(holding(/%env\(|%kernel\.|^when@\w+:/m, 'yaml'), "uses Symfony's parameters");
    },
  ],
  ['bermuda', ({ holding }) => says(holding(/use function Bermuda\\Config/, 'php'), "imports bermuda's env()")],
  [
    'concept',
    ({ holding }) => says(holding(/["']@(?:import["']|extends["']|include\(|env\()/), "uses concept's directives"),
  ],
  ['bermuda', ({ samples }) => (samples.every(repeatsOwnName) ? says(samples[0]?.file, REPEATS_NAME) : undefined)],
  [
    'laravel',
    ({ holding }) =>
      says(
        holding(/(?<![\w$>:@])(?:env|(?:storage|base|database|resource)_path)\(|\bIlluminate\\/, 'php'),
        "calls Laravel's helpers",
      ),
  ],
  ['elbucho', ({ names, at }) => (names.includes('environment/') ? `${at('environment')}/ is there` : undefined)],
  ['phossa', ({ holding }) => says(holding(/\$\{(?:_SERVER\.|__DIR__)/), "uses phossa's ${_SERVER.X} or ${__DIR__}")],
  ['phossa', (layout) => ['ini', 'xml'].map((type) => referenceToGroup(layout, type)).find(Boolean)],
  ['phoole', (layout) => says(layout.holding(/\$\{ENV\./), "uses phoole's ${ENV.X}") ?? referenceToGroup(layout)],
  [
    'phossa',
    ({ overridden }) =>
      says(
        overridden.find((file) => /\.(?:ini|xml)$/.test(file)),
        REPEATS_FILE,
      ),
  ],
  ['phoole', ({ overridden }) => says(overridden[0], REPEATS_FILE)],
  ['bermuda', ({ samples }) => says(samples.find(repeatsOwnName)?.file, REPEATS_NAME)],
  [
    'bermuda',
    ({ names, at }) =>
      says(
        names.map(at).find((file) => /^config\/.*\.csv$/.test(file)),
        'is CSV, which only bermuda reads',
      ),
  ],
  ['elbucho', mixesFormats],
  [
    'dzentota',
    ({ names, at }) =>
      names.includes('defaults.json') && names.every((name) => name.endsWith('.json'))
        ? `${at('defaults.json')} stands among JSON files only`
        : undefined,
  ],
];

function says(file: string | undefined, what: string): string | undefined {
  return file && `${file} ${what}`;
}

/** `app.php` starts with the key `app`, in PHP, JSON or YAML. Other libraries take that key from the file's name. */
function repeatsOwnName({ file, text }: Sample): boolean {
  const firstKey = /^return \[\s*['"](\w+)['"] =>|^\{\s*"(\w+)":|^(\w+):/m.exec(text)?.slice(1).find(Boolean);
  return firstKey === basename(file).split('.')[0];
}

/** Three formats or more, of which one is INI: no other library reads those together. */
function mixesFormats({ names, isPartial }: Layout): string | undefined {
  const types = new Set(names.flatMap((name) => /\.(ini|php|json|xml|ya?ml)$/.exec(name)?.[1] ?? []));
  const areLayers = names.some((name) => /^(?:default|local|base|override)s?\./.test(name));
  return types.has('ini') && types.size >= 3 && !areLayers && !isPartial
    ? `${[...types].join(', ')} files stand side by side`
    : undefined;
}

function referenceToGroup({ names, holding }: Layout, type?: string): string | undefined {
  const groups = names.flatMap((name) => /^(\w+)\.\w+$/.exec(name)?.[1] ?? []);
  const file = groups.length > 0 ? holding(new RegExp(String.raw`\$\{(?:${groups.join('|')})\.\w`), type) : undefined;
  return says(file, 'refers to another key as ${file.key}');
}

/** By composer.json if it names a library, since that is sure; else by the likeliest layout. */
export async function detectApplication({ tree, isPartial = false }: Project): Promise<Detection[]> {
  const required = (await readComposer(tree)).require;
  const named = PACKAGES.filter(([name]) => name in required).map(([name, preset]) => ({
    preset,
    reason: `composer.json requires ${name}`,
  }));
  const folder = await configFolderOf(tree);
  const isLibrary = folder === '' && (await tree.kind('composer.json')) !== null;
  if (named.length > 0)
    return named.filter(({ preset }, index) => named.findIndex((each) => each.preset === preset) === index);
  if (isLibrary) return [];
  const layout = { ...(await surveyLayout(tree, folder)), isPartial };
  for (const [preset, reasonOf] of LAYOUTS) {
    const reason = reasonOf(layout);
    if (reason) return [{ preset, reason }];
  }
  return [];
}

async function textOf(tree: FileTree, file: string): Promise<string> {
  return (await readSource(tree, file).catch(() => null))?.source.text ?? '';
}

async function surveyLayout(tree: FileTree, folder: string): Promise<Omit<Layout, 'isPartial'>> {
  const entries = await listVisible(tree, folder);
  const files = [...(await filesIn(tree, folder)), ...(await filesIn(tree, join(folder, 'packages')))].filter(
    (file) => /\.(?:php|json|ya?ml|ini|xml)$/i.test(file) && !/baseline|report|phpstan|-lock\b/i.test(basename(file)),
  );
  const samples = await Promise.all(
    [...files.slice(0, MAX_SAMPLES), '.env'].map(async (file) => ({ file, text: await textOf(tree, file) })),
  );
  const below = folder === '' ? [] : await filesBelow(tree, folder, 1);
  return {
    samples: samples.slice(0, -1),
    overridden: below.filter((file) => !files.includes(file) && files.includes(join(folder, basename(file)))),
    names: entries.map(({ name, kind }) => (kind === 'folder' ? `${name}/` : name)),
    at: (name) => join(folder, name),
    holding: (pattern, type) =>
      samples.find(({ file, text }) => (!type || extension(file) === type) && pattern.test(text))?.file,
  };
}
