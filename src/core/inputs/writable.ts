import { basename, withSlashes } from '../files/paths.ts';
import { decodeText } from '../files/text.ts';
import { hasConfigName } from './recognise.ts';

const NOT_THE_PROJECTS = /(?:^|\/)(?:\.git|vendor|node_modules)\//i;
/** Hidden folders such as `.github` and `.vscode` hold other tools' settings, some of which run commands. */
const IN_HIDDEN_FOLDER = /(?:^|\/)\.(?!config\/)[^/]+\//;
const MANIFEST = /^(?:composer|package|package-lock)\.json$|\.lock$/i;

/** Whether a file, as it is or as it would become, is one that Strata may write: a config or a baseline. */
export function isConfigOrBaseline(path: string, bytes: Uint8Array): boolean {
  const slashed = withSlashes(path);
  if (!hasConfigName(path) || NOT_THE_PROJECTS.test(slashed) || MANIFEST.test(basename(path))) return false;
  if (/\.neon(?:\.dist)?$/i.test(path)) return true;
  if (!/\.php(?:\.dist)?$/i.test(path) || /^\.env/i.test(basename(path))) return !IN_HIDDEN_FOLDER.test(slashed);
  const { text } = decodeText(bytes);
  const returnsValue = /(?:^|^\ufeff?<\?php[ \t]+|^(?:<\?php )?declare\(.*\);[ \t]*)return\b/m.test(text);
  return returnsValue && !/^(?:(?:abstract|final|readonly) )*(?:class|interface|trait|enum) \w/m.test(text);
}
