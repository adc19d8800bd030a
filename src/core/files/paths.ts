const ROOT = /^(?:[a-z][a-z\d+.-]+:\/\/\/?|[a-z]:\/|\/)/i;

export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

/** True for `/a`, `C:\a` and `phar://a`. */
export function isAbsolute(path: string): boolean {
  return ROOT.test(withSlashes(path));
}

/** Forward slashes, with `.`, `..`, doubled and trailing slashes resolved. The current folder is `''`. */
export function normalize(path: string): string {
  const slashed = withSlashes(path);
  const root = ROOT.exec(slashed)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of slashed.slice(root.length).split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (root === '') parts.push(part);
  }
  return root + parts.join('/');
}

export function join(...parts: string[]): string {
  return normalize(parts.filter((part) => part !== '').join('/'));
}

/** `path` as seen from `folder`, unless it is absolute already. */
export function resolve(folder: string, path: string): string {
  return isAbsolute(path) ? normalize(path) : join(folder, path);
}

export function dirname(path: string): string {
  const slashed = withSlashes(path);
  const root = ROOT.exec(slashed)?.[0] ?? '';
  return slashed.slice(0, Math.max(slashed.lastIndexOf('/'), root.length));
}

export function basename(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** In lower case and without the dot; `''` if there is none. */
export function extension(path: string): string {
  return /\.([^.]+)$/.exec(basename(path))?.[1]?.toLowerCase() ?? '';
}

/** The way from `folder` to `path`, with `..` as needed. Both are absolute, or both relative to one place. */
export function relative(folder: string, path: string): string {
  const [from, to] = [folder, path].map((each) => normalize(each).split('/').filter(Boolean)) as [string[], string[]];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** `path` relative to `folder` if it is that folder or lies below it, else null. */
export function within(folder: string, path: string): string | null {
  if (isAbsolute(folder) !== isAbsolute(path)) return null;
  const way = relative(folder, path);
  return way === '..' || way.startsWith('../') ? null : way;
}
