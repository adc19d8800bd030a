import { withSlashes } from '../files/paths.ts';

/** Templates in the form of PHPStan's `editorUrl`. */
export const EDITOR_URLS = {
  phpstorm: 'phpstorm://open?file=%file%&line=%line%',
  vscode: 'vscode://file/%file%:%line%',
};

export interface EditorTarget {
  /** Absolute, on the user's machine. */
  file: string;
  /** Relative to the project. */
  relFile: string;
  line: number | null;
}

// Editors register schemes of their own, so these cannot be listed. The ones that a browser runs or renders itself can.
const BROWSER_SCHEMES = /^(?:javascript|vbscript|livescript|data|blob|filesystem|about|view-source|jar):$/;

/** The link that opens a line in an editor. Null if the template does not make a URL, or makes one that could run a script. */
export function editorLink(template: string, { file, relFile, line }: EditorTarget): string | null {
  const values = { file: encodePath(file), relFile: encodePath(relFile), line: String(line ?? 1) };
  const link = template.replace(/%(file|relFile|line)%/g, (_, name: keyof typeof values, at: number) =>
    // `vscode://file//app` would be a network share.
    name === 'file' && template.endsWith('://file/', at) ? values.file.replace(/^\//, '') : values[name],
  );
  // The browser's own parser decides what the scheme is, whatever case, spaces or tabs disguise it.
  const url = URL.canParse(link) ? new URL(link) : null;
  return url && !BROWSER_SCHEMES.test(url.protocol) ? url.href : null;
}

function encodePath(path: string): string {
  return encodeURIComponent(withSlashes(path).replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /%2F|%3A/g,
    decodeURIComponent,
  );
}
