import type { FileTree } from '../../files/file-tree.ts';
import { decodeText } from '../../files/text.ts';
import { readComposer, readIfPossible } from '../../php/project/composer.ts';

export interface PhpVersion {
  /** As `PHP_VERSION_ID`. */
  id: number;
  /** True if it is only the lowest version that the project allows. */
  isGuess: boolean;
}

function versionIds(text: string): number[] {
  return Array.from(
    text.matchAll(/(?<![<\d.]\s*|<=\s*)(\d+)(?:\.(\d+))?(?:\.(\d+))?/g),
    ([, major, minor = 0, patch = 0]) => Number(major) * 10_000 + Number(minor) * 100 + Number(patch),
  );
}

/** The PHP that a project names for itself, which decides a baseline that is chosen by `PHP_VERSION_ID`. */
export async function readPhpVersion(tree: FileTree): Promise<PhpVersion | null> {
  const { platformPhp, require } = await readComposer(tree);
  const pinned = await readIfPossible(tree, '.php-version');
  const [named] = versionIds(pinned ? decodeText(pinned).text : (platformPhp ?? ''));
  if (named !== undefined) return { id: named, isGuess: false };
  const allowed = versionIds(require['php'] ?? '');
  return allowed.length > 0 ? { id: Math.min(...allowed), isGuess: true } : null;
}

export function formatPhpVersion(id: number): string {
  return `${Math.floor(id / 10_000)}.${Math.floor(id / 100) % 100}`;
}
