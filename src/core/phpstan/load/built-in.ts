import type { ConfigNode, Layer } from '../../config/model.ts';
import { builtInLayer, builtInNode, nodeAt, provenanceOf, withChild } from '../../config/nodes.ts';
import type { Json } from '../../tree/to-json.ts';
import { type Context, pharOf } from '../context.ts';
import { escapePercent } from '../expand.ts';
import { extensionAt, type KnownExtension } from '../table/extensions.ts';
import { PHAR } from '../table/row.ts';
import { defaultsOf } from '../table/table.ts';

/** A config file whose content we hold ourselves. */
export interface BuiltInFile {
  id: string;
  label: string;
  content: Record<string, Json>;
  extension?: KnownExtension;
}

export const DEFAULTS_LAYER = 'phpstan:defaults';

const IN_PHAR = /^phar:\/\/(?:.*\/)?phpstan\.phar\/(.*)$/;

export function isInPhar(path: string): boolean {
  return IN_PHAR.test(path);
}

export function levelFile(level: string, context: Context): string {
  return `${pharOf(context)}/conf/config.level${level}.neon`;
}

/** A file inside PHPStan's archive; null if it is none that we know. */
export function fileInPhar(path: string, { table }: Context): BuiltInFile | null {
  const inner = IN_PHAR.exec(path)?.[1];
  if (inner === 'conf/bleedingEdge.neon')
    return { id: 'phpstan:bleeding-edge', label: 'Bleeding edge', content: { parameters: table.bleedingEdge } };
  const level = /^conf\/config\.level(0|[1-9]\d*|max)\.neon$/.exec(inner ?? '')?.[1];
  if (level === undefined) return null;
  const rank = level === 'max' ? table.levels.length : Number(level);
  const parameters = level === 'max' ? {} : table.levels[rank];
  const includes = rank === 0 ? [] : [`config.level${rank - 1}.neon`];
  return parameters
    ? { id: `phpstan:level-${level}`, label: `Level ${level}`, content: { includes, parameters } }
    : null;
}

/** What we know of a file of a Composer package that is not installed. */
export function standInFor(path: string, { table }: Context): BuiltInFile | null {
  if (path.endsWith('/phpstan/phpstan/conf/bleedingEdge.neon')) {
    return {
      id: 'phpstan:bleeding-edge-link',
      label: 'bleedingEdge.neon',
      content: { includes: ['phar://phpstan.phar/conf/bleedingEdge.neon'] },
    };
  }
  const extension = extensionAt(path);
  if (!extension) return null;
  const name = extension.packages[0]!;
  const sets = Object.entries(extension.sets).filter(([key]) => table.rows.some((row) => row[0] === key));
  const parameters = { ...Object.fromEntries(sets), ...defaultsOf(extension.rows) };
  return { id: `phpstan:${name}`, label: `${name} (stand-in)`, content: { parameters }, extension };
}

export function defaultsLayer(context: Context): Layer {
  const phar = escapePercent(pharOf(context));
  const defaults = defaultsOf(context.table.rows);
  for (const key of ['bootstrapFiles', 'stubFiles'])
    defaults[key] = (defaults[key] as string[]).map((file) => phar + file.slice(PHAR.length));
  defaults['sysGetTempDir'] = escapePercent(systemTempDir(context));
  const { version, series } = context.installation;
  const label = `PHPStan ${version ?? series} defaults`;
  return builtInLayer(
    DEFAULTS_LAYER,
    label,
    ['processTimeout', 'loadLimit'].reduce(withFloat, builtInNode(DEFAULTS_LAYER, defaults)),
  );
}

export function systemTempDir({ options }: Context): string {
  return options.variables?.['TMPDIR']?.replace(/(?<=.)\/$/, '') || '/tmp';
}

/** Plain data cannot tell 600.0 from 600. */
function withFloat(defaults: ConfigNode, key: string): ConfigNode {
  const parallel = nodeAt(defaults, 'parallel');
  const number = nodeAt(parallel, key);
  if (defaults.kind !== 'array' || parallel?.kind !== 'array' || number?.kind !== 'scalar') return defaults;
  const float: ConfigNode = { ...provenanceOf(number), kind: 'scalar', type: 'float', value: Number(number.value) };
  return withChild(defaults, 'parallel', withChild(parallel, key, float));
}
