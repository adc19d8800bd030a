import type { FileTree } from '../../files/file-tree.ts';
import { join } from '../../files/paths.ts';
import { decodeText } from '../../files/text.ts';

/** Empty for a file that does not exist. */
export async function textAt(tree: FileTree, path: string): Promise<string> {
  const bytes = await tree.read(path);
  return bytes ? decodeText(bytes).text : '';
}

type Prefixes = Record<string, string | string[]>;
type Autoload = Partial<Record<'psr-4' | 'psr-0', Prefixes>>;

/** Gives the files in which composer would look for a class. */
export async function readAutoloading(tree: FileTree): Promise<(name: string) => string[]> {
  const classMap = new Map<string, string>();
  const generated = await textAt(tree, 'vendor/composer/autoload_classmap.php');
  for (const [, name, path] of generated.matchAll(/'([^']+)' => \$baseDir \. '\/([^']+)'/g))
    classMap.set(name!.replaceAll('\\\\', '\\'), path!);

  let sections: (Autoload | undefined)[] = [];
  try {
    const manifest = JSON.parse(await textAt(tree, 'composer.json')) as Record<string, Autoload | undefined>;
    sections = [manifest['autoload'], manifest['autoload-dev']];
  } catch {
    // Without a usable manifest, only the class map is left.
  }
  const below = (standard: keyof Autoload, name: string): string[] =>
    sections
      .flatMap((section) => Object.entries(section?.[standard] ?? {}))
      .filter(([prefix]) => name.startsWith(prefix))
      .flatMap(([prefix, folders]) =>
        [folders]
          .flat()
          .map((folder) => join(String(folder), `${standard === 'psr-4' ? name.slice(prefix.length) : name}.php`)),
      );
  return (name) => [classMap.get(name) ?? [], below('psr-4', name), below('psr-0', name)].flat();
}
