import { cached } from '../../base/memo.ts';
import { readCachedSource } from '../../config/source-cache.ts';
import type { SourceFile } from '../../files/file-tree.ts';
import { dirname, join } from '../../files/paths.ts';
import { childAt, type Decoded, entriesOf, stringOf } from '../../tree/node.ts';
import type { Context } from '../context.ts';
import { INSTALLER } from '../installation.ts';
import { KNOWN_EXTENSIONS } from '../table/extensions.ts';
import { phpHost } from './decode.ts';

const evaluateExtensions = cached(
  async ({ source }: SourceFile, { context }: { path: string; context: Context }): Promise<Decoded> => {
    const { evaluateClassConstant } = await import('../../php/evaluate.ts');
    return evaluateClassConstant(source, 'EXTENSIONS', phpHost(context));
  },
  1,
  ({ path }) => path,
);

/** The absolute paths of the files that phpstan/extension-installer adds, in order. */
export async function installerFiles(context: Context): Promise<string[]> {
  const { disk, project, installation, findings } = context;
  const path = join(installation.vendor, INSTALLER, 'src/GeneratedConfig.php');
  const file = disk.toFile(path);
  const generated = file === null ? null : await readCachedSource(project.tree, file);
  if (!generated) return (await disk.presenceOf(path)) === 'unseen' ? filesByComposer(context) : [];

  const { root, problems } = await evaluateExtensions(generated, { path, context });
  findings.add(problems);
  if (root?.kind !== 'array') {
    findings.isIncomplete = true;
    findings.doubt(`The extensions that ${file} lists could not be read.`);
  }
  const files: string[] = [];
  for (const { value: extension } of entriesOf(root)) {
    const folders = ['relative_install_path', 'install_path'].flatMap((key) => stringOf(childAt(extension, key)) ?? []);
    // The absolute path is that of the machine where Composer ran, whose root may be another than ours.
    const absolute = stringOf(childAt(extension, 'install_path'));
    if (absolute !== undefined && (await disk.presenceOf(absolute)) === 'unseen')
      folders.push(join(installation.vendor, ...absolute.split(/[/\\]/).slice(-2)));
    for (const { value: include } of entriesOf(childAt(extension, 'extra', 'includes'))) {
      const name = stringOf(include);
      if (name === undefined) findings.report(include, 'An include must be the path of a file.');
      else if (folders.length > 0)
        files.push(
          await firstPresent(
            folders.map((folder) => join(disk.resolve(dirname(path), folder), name)),
            context,
          ),
        );
    }
  }
  return files;
}

async function firstPresent(paths: string[], { disk }: Context): Promise<string> {
  for (const path of paths) if ((await disk.presenceOf(path)) === 'file') return path;
  return paths[0]!;
}

/** Without `vendor/`, composer.lock still tells what the installer would list. It goes by package name. */
function filesByComposer({ installation: { packages, vendor }, findings }: Context): string[] {
  if (!packages.has(INSTALLER)) return [];
  if (packages.get(INSTALLER) === null) {
    findings.isIncomplete = true;
    // With no lock file, there is no telling which other packages bring extensions.
    findings.notInstalled.addPackage(`the extensions that ${INSTALLER} loads`);
  }
  return [...packages.keys()].toSorted().flatMap((name) => {
    const includes =
      packages.get(name) ??
      KNOWN_EXTENSIONS.filter((known) => known.packages.includes(name)).map((known) => known.file);
    return includes.map((include) => join(vendor, name, include));
  });
}
