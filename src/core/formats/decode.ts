import type { SourceFile } from '../files/file-tree.ts';
import { basename, extension } from '../files/paths.ts';
import type { Source } from '../files/source.ts';
import { describeForm, type TextForm } from '../files/text.ts';
import type { PhpHost } from '../php/host.ts';
import { fileProblem, type Problem } from '../problem.ts';
import type { Decoded } from './node.ts';

type Reader = (source: Source, host: PhpHost) => Decoded | Promise<Decoded>;

export interface Format {
  name: string;
  extensions: string[];
  /** Tested on the file's name in lower case, when no format has its extension. */
  names?: RegExp;
  /** Whether the real decoder fails on a file saved this way. None of them reads UTF-16. */
  chokesOn?: (form: TextForm) => boolean;
  load: () => Promise<Reader>;
}

export const FORMATS: Format[] = [
  {
    name: 'NEON',
    extensions: ['neon'],
    chokesOn: ({ encoding }) => encoding === 'windows-1252',
    load: async () => (await import('./neon/parse.ts')).parseNeon,
  },
  { name: 'PHP', extensions: ['php', 'inc'], load: async () => (await import('../php/evaluate.ts')).evaluatePhp },
];

/** The format that a file's name tells, in any case and behind suffixes such as `.dist`. */
export function formatOf(path: string): Format | undefined {
  const name = basename(path).toLowerCase();
  const last = extension(name.replace(/(?<=.)(?:\.(?:dist|example|sample|default))+$/, ''));
  return FORMATS.find(({ extensions }) => extensions.includes(last)) ?? FORMATS.find(({ names }) => names?.test(name));
}

/** Reads a config file of any format. `host` is what a PHP file may ask for; `name` tells the format. */
export async function decodeFile(
  { source, form }: SourceFile,
  host: PhpHost = {},
  name = source.path,
): Promise<Decoded> {
  const format = formatOf(name);
  if (!format) return { root: null, problems: [unknownFormat(source.path)] };
  const { root, problems } = await (await format.load())(source, host);
  if (!form.encoding.startsWith('utf-16') && !format.chokesOn?.(form)) return { root, problems };
  const message = `This file is saved as ${describeForm(form)}, which PHP would not read as ${format.name}. Save it as plain UTF-8.`;
  return { root, problems: [source.problemAt(0, message, 'warning'), ...problems] };
}

function unknownFormat(path: string): Problem {
  const known = FORMATS.flatMap(({ extensions }) => extensions.map((each) => `.${each}`)).join(', ');
  return fileProblem(path, `The name of this file tells no config format. Strata reads ${known}.`);
}
