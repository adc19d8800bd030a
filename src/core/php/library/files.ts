import { type EntryKind, readSource } from '../../files/file-tree.ts';
import type { Source } from '../../files/source.ts';
import { expandBraces } from '../braces.ts';
import type { Invocation, Library, LibraryFunction } from '../evaluator/call.ts';
import { locate } from '../evaluator/disk.ts';
import { compileFnmatch, hasWildcard } from '../fnmatch.ts';

const FILE_FLAGS = { noLineEnds: 2, noEmptyLines: 4 };
const GLOB_FLAGS = { noSort: 4, brace: 1024, onlyFolders: 8192 };

function look(call: Invocation, path = call.string(0)) {
  call.frame.run.spendOnLookUp();
  return locate(call.frame.run.host, path);
}

function isOfKind(...kinds: (EntryKind | null)[]): LibraryFunction {
  return async (call) => call.string(0) !== '' && kinds.includes((await look(call)).kind);
}

// Unlike the project's own path functions, PHP's work on the text alone and leave `..` as it is.
function parentOf(path: string): string {
  const parts = path.split('/');
  while (parts.at(-1) === '') parts.pop();
  parts.pop();
  while (parts.at(-1) === '') parts.pop();
  return parts.join('/') || (path.startsWith('/') ? '/' : path && '.');
}

const nameOf = (path: string) => path.split('/').findLast(Boolean) ?? '';

async function namesIn(call: Invocation, folder: string, pattern: string): Promise<string[]> {
  const { tree, path } = await look(call, `${folder}/`);
  const names = ((await tree.list(path)) ?? []).map(({ name }) => name);
  return names.filter(compileFnmatch(pattern)).filter((name) => pattern.startsWith('.') || !name.startsWith('.'));
}

async function glob(call: Invocation, pattern: string, onlyFolders: boolean): Promise<string[]> {
  const [first = '', ...parts] = pattern.split('/');
  if (hasWildcard(first)) call.unknown('A relative pattern depends on the folder that PHP is started in.');
  let paths = [first];
  for (const part of parts) {
    const below: string[] = [];
    for (const folder of paths) {
      for (const name of hasWildcard(part) ? await namesIn(call, folder, part) : [part])
        below.push(`${folder}/${name}`);
    }
    paths = below;
  }
  const found: string[] = [];
  for (const path of paths.sort()) {
    const { kind } = await look(call, path);
    if (kind === 'folder' || (kind && !onlyFolders && !path.endsWith('/'))) found.push(path);
  }
  return found;
}

async function contents(call: Invocation): Promise<Source | undefined> {
  const { tree, path } = await look(call);
  if (path.startsWith('../')) call.unknown('Only files inside the project are read.');
  const source = (await readSource(tree, path))?.source;
  if (source) call.via({ kind: 'literal', name: path, span: { source, start: 0, end: source.text.length } });
  else call.warn(`${path} does not exist, so this is false.`);
  return source;
}

export const FILES: Library = {
  file_exists: isOfKind('file', 'folder'),
  is_readable: isOfKind('file', 'folder'),
  is_file: isOfKind('file'),
  is_dir: isOfKind('folder'),
  realpath: async (call) => {
    const { kind, absolute } = await look(call);
    return kind !== null && absolute;
  },
  getcwd: (call) =>
    call.frame.run.host.workingDirectory ?? call.unknown('It depends on the folder that PHP is started in.'),
  glob: async (call) => {
    const flags = call.int(1, 0);
    if (flags & ~(GLOB_FLAGS.noSort | GLOB_FLAGS.brace | GLOB_FLAGS.onlyFolders))
      call.unknown('These flags are not evaluated.');
    const found: string[] = [];
    for (const pattern of flags & GLOB_FLAGS.brace ? expandBraces(call.string(0)) : [call.string(0)]) {
      call.frame.run.spendOnLookUp();
      found.push(...(await glob(call, pattern, (flags & GLOB_FLAGS.onlyFolders) !== 0)));
    }
    return found;
  },
  file_get_contents: async (call) =>
    call.count > 1 ? call.unknown('Only whole files are read.') : ((await contents(call))?.text ?? false),
  file: async (call) => {
    const flags = call.int(1, 0);
    if (flags & ~(FILE_FLAGS.noLineEnds | FILE_FLAGS.noEmptyLines)) call.unknown('These flags are not evaluated.');
    const source = await contents(call);
    const lines = source?.text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    if (!source || !(flags & FILE_FLAGS.noLineEnds)) return source ? lines : false;
    return lines.map((line) => line.replace(/\r?\n$/, '')).filter((line) => line || !(flags & FILE_FLAGS.noEmptyLines));
  },
  parse_ini_file: async (call) => {
    const source = await contents(call);
    if (!source) return false;
    const scanner = (['normal', undefined, 'typed'] as const)[call.int(2, 0)];
    // Without the second argument PHP drops the sections, and any bare word may be a constant that the code defined.
    const usesConstant = [...call.frame.run.constants.keys()].some((name) => source.text.includes(name));
    if (!scanner || usesConstant || source.text.includes('${') || (!call.bool(1, false) && /^\s*\[/m.test(source.text)))
      call.unknown('This way of reading an INI file is not evaluated.');
    const { decodeIni } = await import('../ini/ini.ts');
    call.frame.run.spend(source.text.length >> 2);
    return decodeIni(source, { scanner }).root ?? false;
  },
  scandir: async (call) => {
    if (call.count > 1) call.unknown('This order is not evaluated.');
    const { tree, path } = await look(call);
    const names = (await tree.list(path))?.map(({ name }) => name);
    return names ? ['.', '..', ...names].sort() : false;
  },
  dirname: (call) => {
    let path = call.string(0);
    if (call.int(1, 1) < 1) call.fail('dirname() needs 1 level or more.', 'ValueError');
    for (let levels = call.int(1, 1); levels > 0 && path !== parentOf(path); levels--) path = parentOf(path);
    return path;
  },
  basename: (call) => {
    const [name, suffix] = [nameOf(call.string(0)), call.string(1, '')];
    return name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
  },
  pathinfo: (call) => {
    const name = nameOf(call.string(0));
    const dot = name.lastIndexOf('.');
    const parts = Object.entries({
      dirname: parentOf(call.string(0)) || undefined,
      basename: name,
      extension: dot === -1 ? undefined : name.slice(dot + 1),
      filename: dot === -1 ? name : name.slice(0, dot),
    }).filter(
      (part, index): part is [string, string] => part[1] !== undefined && (call.int(1, 15) & (1 << index)) !== 0,
    );
    return call.int(1, 15) === 15 ? new Map(parts) : (parts[0]?.[1] ?? '');
  },
};
