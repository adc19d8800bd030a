import type { languages } from 'monaco-editor/editor';
import { basename, extension } from '../../../core/files/paths.ts';

export const NEON_GRAMMAR: languages.IMonarchLanguage = {
  tokenizer: {
    root: [
      [/#.*/, 'comment'],
      [/'''\s*$/, 'string', '@singleBlock'],
      [/"""\s*$/, 'string', '@doubleBlock'],
      [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'key'],
      [/'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"/, 'string'],
      [/-(?=\s|$)|[[\]{}(),=]|:(?=\s|$)/, 'delimiter'],
      [/[^\s#'",=[\]{}()][^\s,=\]})(]*?(?=\s*(?::(?:\s|$)|=))/, 'key'],
      [/%[\w.-]+%|@[\w\\.]+/, 'variable'],
      [/(?:true|false|yes|no|null|TRUE|FALSE|NULL)(?=\s*(?:$|[,\]})#]))/, 'keyword'],
      [/[+-]?\d[\d.]*(?=\s*(?:$|[,\]})#]))/, 'number'],
      [/[^\s,=\]})(%]+|%/, ''],
    ],
    singleBlock: [
      [/^\s*'''/, 'string', '@pop'],
      [/.+/, 'string'],
    ],
    doubleBlock: [
      [/^\s*"""/, 'string', '@pop'],
      [/.+/, 'string'],
    ],
  },
};

export const DOTENV_GRAMMAR: languages.IMonarchLanguage = {
  tokenizer: {
    root: [
      [/#.*/, 'comment'],
      [/^(\s*export\s+|\s*)([\w.]+)/, ['keyword', 'key']],
      [/\$\{[^}]*\}/, 'variable'],
      [/'[^']*'/, 'string'],
      [/"/, 'string', '@quoted'],
    ],
    quoted: [
      [/\$\{[^}]*\}/, 'variable'],
      [/"/, 'string', '@pop'],
      [/\\.|[^"\\$]+|\$/, 'string'],
    ],
  },
};

// JSON is a subset of NEON, which spares us Monaco's JSON language service.
const BY_EXTENSION = new Map(
  Object.entries({
    neon: 'neon',
    json: 'neon',
    php: 'php',
    inc: 'php',
    stub: 'php',
    yaml: 'yaml',
    yml: 'yaml',
    ini: 'ini',
    xml: 'xml',
    env: 'dotenv',
  }),
);

export function languageOf(path: string): string {
  const name = basename(path).replace(/\.dist$/i, '');
  return BY_EXTENSION.get(extension(name)) ?? (/^\.env\b/i.test(name) ? 'dotenv' : 'plaintext');
}
