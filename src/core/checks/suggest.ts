import { formatKeyPath } from '../config/key-path.ts';
import { BuiltInSource } from '../config/nodes.ts';
import { CHECK_GROUPS } from '../config/typed/model.ts';
import { type FileTree, walkFiles } from '../files/file-tree.ts';
import { readComposer } from '../php/project/composer.ts';
import { childAt, entriesOf, type Key, type Node } from '../tree/node.ts';
import { pathOf } from './find.ts';
import type { ClassChoice, ClassReader } from './from-class.ts';
import { runCheck } from './run-check.ts';

const MAX_FILES = 50;
const MAX_DEPTH = 3;

const STRICT_GETTERS = CHECK_GROUPS.flatMap(({ checks }) => checks).filter((name) =>
  /^get(?!Nullable|\w+Or$)/.test(name),
);

/** The narrowest check that a value meets. */
export function suggestCheck(key: string, value: Node | undefined): string {
  const candidates = [
    ...(/(?:^|[._-])port$/i.test(key) ? ['Port'] : []),
    'ServiceUrl',
    'DatabaseDsn',
    ...STRICT_GETTERS,
  ];
  return candidates.find((check) => runCheck({ check }, value).status === 'pass') ?? 'required';
}

/** The project's files whose names suggest a config class. */
export async function suggestClassFiles(tree: FileTree): Promise<string[]> {
  const files: string[] = [];
  for await (const file of walkFiles(tree, (await readComposer(tree)).vendorDir)) {
    const isLikely = /(?:^|\/)(?:[A-Z]\w*)?(?:Config|Configuration|Settings|Options)(?:\/[A-Z]\w*)?\.php$/.test(file);
    if (isLikely && files.push(file) === MAX_FILES) break;
  }
  return files;
}

function* arraysIn(node: Node, path: Key[] = []): Generator<[Key[], Node]> {
  yield [path, node];
  for (const { key, value } of path.length < MAX_DEPTH ? entriesOf(node) : []) {
    if (value.kind === 'array' && typeof key === 'string') yield* arraysIn(value, [...path, key]);
  }
}

/** A built-in default with a parameter's name, such as Laravel's `mail`, says less than a key of the project. */
function weightOf(found: Node | undefined): number {
  if (!found) return 0;
  return found.source instanceof BuiltInSource ? 0.25 : 1;
}

/** The array, and the spelling of keys, under which the most parameters of a class are found. */
export async function suggestPlace(
  reader: ClassReader,
  choice: Pick<ClassChoice, 'file' | 'className'>,
  root: Node,
): Promise<Pick<ClassChoice, 'prefix' | 'snakeCase'>> {
  let best = { prefix: '', snakeCase: false, found: 0 };
  for (const snakeCase of [false, true]) {
    const { expectations } = await reader.import({ ...choice, prefix: '', snakeCase });
    const paths = expectations.map(({ key = '' }) => pathOf(key));
    for (const [path, array] of arraysIn(root)) {
      const found = paths.reduce((sum, each) => sum + weightOf(childAt(array, ...each)), 0);
      if (found > best.found) best = { prefix: formatKeyPath(path), snakeCase, found };
    }
  }
  return { prefix: best.prefix, snakeCase: best.snakeCase };
}
