import { basename } from '../files/paths.ts';

interface Sample {
  file: string;
  text: string;
}

/** What a config folder looks like. */
export interface Layout {
  /** The names in the config folder; a folder's ends in a slash. */
  names: string[];
  /** The files in sub-folders that have the name of one in the config folder. */
  overridden: string[];
  /** The files of the config folder and of the folders in it. */
  below: string[];
  /** Those of the files that start an application which are there. */
  startUp: Sample[];
  /** False if composer.json lists the project's packages and none is Laravel's. Many frameworks have an `env()`. */
  mayBeLaravel: boolean;
  /** The first few config files. */
  samples: Sample[];
  /** True for files that were opened one by one, and so need never have stood together. */
  isPartial: boolean;
  /** A path in the config folder, as the reason shows it. */
  at: (name: string) => string;
  /** The first of the sampled files whose text matches. */
  holding: (pattern: RegExp, type?: string) => string | undefined;
}

export function says(file: string | undefined, what: string): string | undefined {
  return file && `${file} ${what}`;
}

export function hasAll({ names, at }: Layout, wanted: string[]): string | undefined {
  if (!wanted.every((name) => names.includes(name))) return undefined;
  return `${wanted.map(at).join(', ')} ${wanted.length === 1 ? 'is' : 'are'} there`;
}

/** `app.php` starts with the key `app`, in PHP, JSON or YAML. Other libraries take that key from the file's name. */
export function repeatsOwnName({ file, text }: Sample): boolean {
  const firstKey = /^return \[\s*['"](\w+)['"] =>|^\{\s*"(\w+)":|^(\w+):/m.exec(text)?.slice(1).find(Boolean);
  return firstKey === basename(file).split('.')[0];
}

/** Three formats or more, of which one is INI: no other library reads those together. */
export function mixesFormats({ names, isPartial }: Layout): string | undefined {
  const types = new Set(names.flatMap((name) => /\.(ini|php|json|xml|ya?ml)$/.exec(name)?.[1] ?? []));
  const areLayers = names.some((name) => /^(?:default|local|base|override)s?\./.test(name));
  return types.has('ini') && types.size >= 3 && !areLayers && !isPartial
    ? `${[...types].join(', ')} files stand side by side`
    : undefined;
}

export function referenceToGroup({ names, holding }: Layout, type?: string): string | undefined {
  const groups = names.flatMap((name) => /^(\w+)\.\w+$/.exec(name)?.[1] ?? []);
  const file = groups.length > 0 ? holding(new RegExp(String.raw`\$\{(?:${groups.join('|')})\.\w`), type) : undefined;
  return says(file, 'refers to another key as ${file.key}');
}
