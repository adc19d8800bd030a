import { hasAll, type Layout, mixesFormats, referenceToGroup, repeatsOwnName, says } from './layout.ts';

export interface PresetDescriptor {
  label: string;
  /** A composer.json that requires one of these chooses the preset. */
  packages?: string[];
  /** What tells the preset where composer.json does not. */
  marks?: Mark[];
}

interface Mark {
  /** The marks of all presets are tried from the lowest rank up. One that only this library leaves ranks low. */
  rank: number;
  /** Gives the reason to show if the layout has the mark. */
  find: (layout: Layout) => string | undefined;
}

const REPEATS_NAME = 'repeats its name as its first key';
const REPEATS_FILE = 'repeats a file of the folder above';

/** In the order in which they are offered. The page loads this file at once, so it imports no preset's code. */
const PRESETS = {
  phpstan: { label: 'PHPStan' },
  laravel: {
    label: 'Laravel',
    packages: ['laravel/framework', 'laravel-zero/framework'],
    marks: [
      {
        rank: 50,
        find: ({ holding, mayBeLaravel }) =>
          says(
            mayBeLaravel
              ? holding(/(?<![\w$>:@])(?:env|(?:storage|base|database|resource)_path)\(|\bIlluminate\\/, 'php')
              : undefined,
            "calls Laravel's helpers",
          ),
      },
    ],
  },
  symfony: {
    label: 'Symfony',
    packages: ['symfony/framework-bundle', 'symfony/symfony'],
    marks: [
      {
        rank: 10,
        find: ({ names, at }) =>
          says(['bundles.php', 'services.yaml'].filter((name) => names.includes(name)).map(at)[0], 'is there'),
      },
      {
        rank: 15,
        find: ({ holding }) => says(holding(/%env\(|%kernel\.|^when@\w+:/m, 'yaml'), "uses Symfony's parameters"),
      },
    ],
  },
  cakephp: {
    label: 'CakePHP',
    packages: ['cakephp/cakephp'],
    marks: [{ rank: 1, find: (layout) => hasAll(layout, ['app.php', 'paths.php', 'bootstrap.php']) }],
  },
  codeigniter: {
    label: 'CodeIgniter 4',
    packages: ['codeigniter4/framework', 'codeigniter4/codeigniter4'],
    marks: [
      {
        rank: 2,
        find: ({ holding }) => says(holding(/\buse CodeIgniter\\Config\\/, 'php'), 'is a config class of CodeIgniter'),
      },
    ],
  },
  laminas: {
    label: 'Laminas and Mezzio',
    packages: [
      'mezzio/mezzio',
      'laminas/laminas-mvc',
      'laminas/laminas-config-aggregator',
      'zendframework/zend-expressive',
      'zendframework/zend-mvc',
    ],
    marks: [
      { rank: 3, find: (layout) => hasAll(layout, ['application.config.php']) },
      { rank: 4, find: ({ holding }) => says(holding(/\bConfigAggregator\(/, 'php'), 'makes a ConfigAggregator') },
      {
        rank: 5,
        find: ({ below }) =>
          says(
            below.find((file) => /\/autoload\/(?:.+\.)?(?:global|local)\.php$/.test(file)),
            'is there',
          ),
      },
    ],
  },
  nette: {
    label: 'Nette',
    packages: [
      'nette/bootstrap',
      'nette/application',
      'nette/nette',
      'contributte/bootstrap',
      'contributte/kernel',
      'contributte/nella',
    ],
    marks: [
      {
        rank: 6,
        find: ({ startUp }) =>
          says(startUp.find(({ text }) => /Configurator[^]*->addConfig\(/.test(text))?.file, 'calls addConfig()'),
      },
    ],
  },
  yii2: {
    label: 'Yii 2',
    packages: ['yiisoft/yii2'],
    marks: [
      {
        rank: 7,
        find: ({ startUp }) =>
          says(startUp.find(({ text }) => /\byii\\(?:web|helpers)\\/.test(text))?.file, "uses Yii's classes"),
      },
      {
        rank: 8,
        find: ({ startUp }) => says(startUp.find(({ file }) => file === 'common/config/main.php')?.file, 'is there'),
      },
      { rank: 9, find: (layout) => hasAll(layout, ['web.php', 'console.php']) },
    ],
  },
  phoole: {
    label: 'phoole/config',
    packages: ['phoole/config'],
    marks: [
      { rank: 90, find: ({ holding }) => says(holding(/\$\{ENV\./), "uses phoole's ${ENV.X}") },
      { rank: 95, find: referenceToGroup },
      { rank: 110, find: ({ overridden }) => says(overridden[0], REPEATS_FILE) },
    ],
  },
  phossa: {
    label: 'phossa/config',
    packages: ['phossa/phossa-config'],
    marks: [
      {
        rank: 70,
        find: ({ holding }) => says(holding(/\$\{(?:_SERVER\.|__DIR__)/), "uses phossa's ${_SERVER.X} or ${__DIR__}"),
      },
      { rank: 80, find: (layout) => referenceToGroup(layout, 'ini') ?? referenceToGroup(layout, 'xml') },
      {
        rank: 100,
        find: ({ overridden }) =>
          says(
            overridden.find((file) => /\.(?:ini|xml)$/.test(file)),
            REPEATS_FILE,
          ),
      },
    ],
  },
  elbucho: {
    label: 'elbucho/config',
    packages: ['elbucho/config'],
    marks: [
      {
        rank: 60,
        find: ({ names, at }) => (names.includes('environment/') ? `${at('environment')}/ is there` : undefined),
      },
      { rank: 140, find: mixesFormats },
    ],
  },
  concept: {
    label: 'concept-labs/config',
    packages: ['concept-labs/config'],
    marks: [
      {
        rank: 30,
        find: ({ holding }) =>
          says(holding(/["']@(?:import["']|extends["']|include\(|env\()/), "uses concept's directives"),
      },
    ],
  },
  bermuda: {
    label: 'bermudaphp/config',
    packages: ['bermudaphp/config'],
    marks: [
      {
        rank: 20,
        find: ({ holding }) => says(holding(/use function Bermuda\\Config/, 'php'), "imports bermuda's env()"),
      },
      {
        rank: 40,
        find: ({ samples }) => (samples.every(repeatsOwnName) ? says(samples[0]?.file, REPEATS_NAME) : undefined),
      },
      { rank: 120, find: ({ samples }) => says(samples.find(repeatsOwnName)?.file, REPEATS_NAME) },
      {
        rank: 130,
        find: ({ names, at }) =>
          says(
            names.map(at).find((file) => /^config\/.*\.csv$/.test(file)),
            'is CSV, which only bermuda reads',
          ),
      },
    ],
  },
  dzentota: {
    label: 'dzentota/config-loader',
    packages: ['dzentota/config-loader'],
    marks: [
      {
        rank: 150,
        find: ({ names, at }) =>
          names.includes('defaults.json') && names.every((name) => name.endsWith('.json'))
            ? `${at('defaults.json')} stands among JSON files only`
            : undefined,
      },
    ],
  },
  plain: { label: 'Plain files' },
} satisfies Record<string, PresetDescriptor>;

export type PresetName = keyof typeof PRESETS;

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

export function isPresetName(name: string): name is PresetName {
  return Object.hasOwn(PRESETS, name);
}

export function describePreset(name: PresetName): PresetDescriptor {
  return PRESETS[name];
}

export function presetLabel(name: string): string {
  return isPresetName(name) ? PRESETS[name].label : name;
}
