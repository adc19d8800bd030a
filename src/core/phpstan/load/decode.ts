import { cached, perOwner } from '../../base/memo.ts';
import type { SourceFile } from '../../files/file-tree.ts';
import { dirname, extension } from '../../files/paths.ts';
import { decodeFile } from '../../formats/decode.ts';
import { readGeneratedPhp } from '../../formats/generated-php.ts';
import type { PhpHost } from '../../php/host.ts';
import type { Decoded } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { systemTempDir } from './built-in.ts';

const decodeNeon = perOwner((file: SourceFile) => decodeFile(file, {}, 'config.neon'));

const decodeGenerated = cached(({ form, source }: SourceFile, path: string): Decoded | null => {
  const root = form.encoding.startsWith('utf-16') || form.bom ? null : readGeneratedPhp(source, dirname(path));
  return root && { root, problems: [] };
}, 1);

const evaluatedFiles = cached((_file: SourceFile, _conditions: unknown[]): { decoded?: Decoded } => ({}), 1);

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
  if (!isPhp(path)) return decodeNeon(file);
  return decodeGenerated(file, path) ?? evaluate(file, path, context);
}

/** A result is kept unless the code looked at other files, which may have changed by the next time. */
async function evaluate(file: SourceFile, path: string, context: Context): Promise<Decoded> {
  const { project, options } = context;
  const kept = evaluatedFiles(file, [path, project.root, options.phpVersion, options.variables]);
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
