import { fileProblem, type Problem } from '../base/problem.ts';
import type { SourceFile } from '../files/file-tree.ts';
import { basename, extension } from '../files/paths.ts';
import type { Source } from '../files/source.ts';
import { describeForm, type TextForm } from '../files/text.ts';
import type { PhpHost } from '../php/host.ts';
import type { Decoded } from '../tree/node.ts';

type Reader = (source: Source, host: PhpHost) => Decoded | Promise<Decoded>;

export interface Format {
  name: string;
  extensions: string[];
  /** Tested on the file's name in lower case, when no format has its extension. */
  names?: RegExp;
  /** Whether the real decoder fails on a file saved this way. None of them reads UTF-16. */
  chokesOn?: (form: TextForm, text: string) => boolean;
  load: () => Promise<Reader>;
}

export const FORMATS: Format[] = [
  {
    name: 'NEON',
    extensions: ['neon'],
    chokesOn: ({ encoding }) => encoding === 'windows-1252',
    load: async () => (await import('./neon/parse-once.ts')).parseNeonOnce,
  },
  {
    name: 'PHP',
    extensions: ['php', 'inc'],
    // The mark is output, and these two statements must come before any.
    chokesOn: ({ bom }, text) => bom && /\bdeclare\s*\(\s*strict_types|^(?:<\?php )?namespace\s/m.test(text),
    load: async () => (await import('../php/evaluate.ts')).evaluatePhp,
  },
  {
    name: 'JSON',
    extensions: ['json'],
    chokesOn: isNotPlainUtf8,
    load: async () => (await import('../php/json.ts')).decodeJson,
  },
  {
    name: 'YAML',
    extensions: ['yaml', 'yml'],
    chokesOn: isNotPlainUtf8,
    load: () =>
      import('./yaml/yaml.ts').then(
        ({ decodeYaml }) =>
          (source) =>
            decodeYaml(source),
      ),
  },
  {
    name: 'INI',
    extensions: ['ini'],
    load: () =>
      import('../php/ini/ini.ts').then(
        ({ decodeIni }) =>
          (source) =>
            decodeIni(source),
      ),
  },
  {
    name: 'XML',
    extensions: ['xml'],
    load: () =>
      import('./xml-values.ts').then(
        ({ decodeXml }) =>
          (source) =>
            decodeXml(source),
      ),
  },
  {
    name: 'CSV',
    extensions: ['csv'],
    chokesOn: ({ bom }) => bom,
    load: () =>
      import('./csv.ts').then(
        ({ decodeCsv }) =>
          (source) =>
            decodeCsv(source),
      ),
  },
  {
    name: '.env',
    extensions: ['env'],
    names: /^\.env\./,
    chokesOn: ({ encoding }) => encoding === 'windows-1252',
    load: async () => (await import('./dotenv/phpdotenv.ts')).decodeDotenv,
  },
];

function isNotPlainUtf8({ encoding, bom }: TextForm): boolean {
  return bom || encoding !== 'utf-8';
}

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
  return { root, problems: [...formWarnings({ source, form }, format), ...problems] };
}

/** Says so if the real decoder would fail on the way that the file is saved. */
export function formWarnings({ source, form }: SourceFile, format = formatOf(source.path)): Problem[] {
  if (!format || (!form.encoding.startsWith('utf-16') && !format.chokesOn?.(form, source.text)))
    return guessWarnings({ source, form });
  const message = `This file is saved as ${describeForm(form)}, which PHP would not read as ${format.name}. Save it as plain UTF-8.`;
  return [source.problemAt(0, message, 'warning')];
}

/** Text in another code page reads as nonsense, which must not pass for the file's content. */
function guessWarnings({ source, form }: SourceFile): Problem[] {
  const isGuessed = form.encoding === 'windows-1252';
  const offset = isGuessed ? source.text.search(/[^\0-\x7f]/) : source.text.indexOf('\ufffd');
  const message = `This text is not UTF-8, and is shown ${isGuessed ? 'as Windows-1252' : 'with \ufffd in its place'}. Save the file as UTF-8.`;
  return offset === -1 ? [] : [source.problemAt(offset, message, 'warning')];
}

function unknownFormat(path: string): Problem {
  const known = FORMATS.flatMap(({ extensions }) => extensions.map((each) => `.${each}`)).join(', ');
  return fileProblem(path, `The name of this file tells no config format. Strata reads ${known}.`);
}
