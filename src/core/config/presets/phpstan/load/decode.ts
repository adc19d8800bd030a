import { readGeneratedPhp } from '../../../../baseline/read/generated-php.ts';
import type { SourceFile } from '../../../../files/file-tree.ts';
import { dirname, extension } from '../../../../files/paths.ts';
import { decodeFile } from '../../../../formats/decode.ts';
import type { Decoded } from '../../../../formats/node.ts';
import type { PhpHost } from '../../../../php/host.ts';
import { memoize } from '../../../source-cache.ts';
import type { Context } from '../context.ts';

const neonFiles = memoize<Promise<Decoded>>();
const generatedFiles = memoize<Decoded | null>();

export function isPhp(path: string): boolean {
  return extension(path) === 'php';
}

export function phpHost({ project, options }: Context): PhpHost {
  const variables = new Map(Object.entries(options.variables ?? {}));
  return {
    project,
    phpVersionId: options.phpVersion,
    readVariable: (name) => (variables.has(name) ? { value: variables.get(name)!, span: null } : null),
  };
}

/** Whatever is not PHP is NEON to PHPStan. Other PHP than a generated baseline may read other files, so it is not cached. */
export async function decodeConfig(file: SourceFile, path: string, context: Context): Promise<Decoded> {
  if (!isPhp(path)) return neonFiles(file, '', () => decodeFile(file, {}, 'config.neon'));
  const generated = generatedFiles(file, path, () => {
    const root =
      file.form.encoding.startsWith('utf-16') || file.form.bom ? null : readGeneratedPhp(file.source, dirname(path));
    return root && { root, problems: [] };
  });
  return generated ?? decodeFile(file, phpHost(context), 'config.php');
}
