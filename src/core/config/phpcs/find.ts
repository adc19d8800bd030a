import type { FileTree } from '../../files/file-tree.ts';

/** PHP_CodeSniffer reads the first of these that exists. */
export const RULESET_NAMES = ['.phpcs.xml', 'phpcs.xml', '.phpcs.xml.dist', 'phpcs.xml.dist'];

export async function findRuleset(tree: FileTree): Promise<string | null> {
  const names = ((await tree.list('')) ?? []).filter(({ kind }) => kind === 'file').map(({ name }) => name);
  const inOrder = RULESET_NAMES.flatMap((wanted) => names.filter((name) => name.toLowerCase() === wanted));
  return inOrder.find((name) => RULESET_NAMES.includes(name)) ?? inOrder[0] ?? null;
}
