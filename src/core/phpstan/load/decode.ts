import { memoize } from '../../config/source-cache.ts';
import type { SourceFile } from '../../files/file-tree.ts';
import { dirname, extension } from '../../files/paths.ts';
import { decodeFile } from '../../formats/decode.ts';
import { readGeneratedPhp } from '../../formats/generated-php.ts';
import type { PhpHost } from '../../php/host.ts';
import type { Decoded } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { systemTempDir } from './built-in.ts';

const neonFiles = memoize<Promise<Decoded>>();
const generatedFiles = memoize<Decoded | null>();
const evaluatedFiles = memoize<{ decoded?: Decoded }>();

export function isPhp(path: string): boolean {
  return extension(path) === 'php';
}

export function phpHost(context: Context): PhpHost {
  const { project, options } = context;
  const variables = new Map(Object.entries(options.variables ?? {}));
  return {
    project,
    workingDirectory: project.root,
    functions: { sys_get_temp_dir: () => systemTempDir(context) },
    phpVersionId: options.phpVersion,
    readVariable: (name) => (variables.has(name) ? { value: variables.get(name)!, span: null } : null),
  };
}

/** Whatever is not PHP is NEON to PHPStan. */
export async function decodeConfig(file: SourceFile, path: string, context: Context): Promise<Decoded> {
  if (!isPhp(path)) return neonFiles(file, '', () => decodeFile(file, {}, 'config.neon'));
  const generated = generatedFiles(file, path, () => {
    const root =
      file.form.encoding.startsWith('utf-16') || file.form.bom ? null : readGeneratedPhp(file.source, dirname(path));
    return root && { root, problems: [] };
  });
  return generated ?? evaluate(file, path, context);
}

/** A result is kept unless the code looked at other files, which may have changed by the next time. */
async function evaluate(file: SourceFile, path: string, context: Context): Promise<Decoded> {
  const { project, options } = context;
  const kept = evaluatedFiles(
    file,
    JSON.stringify([path, project.root, options.phpVersion, options.variables]),
    () => ({}),
  );
  if (kept.decoded) return kept.decoded;
  let usesFiles = false;
  const watched =
    <T>(ask: (other: string) => T) =>
    (other: string): T => {
      usesFiles = true;
      return ask(other);
    };
  const tree = {
    read: watched((other) => project.tree.read(other)),
    list: watched((other) => project.tree.list(other)),
    kind: watched((other) => project.tree.kind(other)),
  };
  const decoded = await decodeFile(file, { ...phpHost(context), project: { ...project, tree } }, 'config.php');
  if (!usesFiles) kept.decoded = decoded;
  return decoded;
}
