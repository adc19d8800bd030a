import type { Problem } from '../../base/problem.ts';
import { memoryTree } from '../../files/memory-tree.ts';
import { dirname, isAbsolute, join, relative } from '../../files/paths.ts';
import type { Project } from '../../files/project.ts';
import { problemAt, type Source, textOf } from '../../files/source.ts';
import { readGeneratedPhp } from '../../formats/generated-php.ts';
import { parseNeonOnce } from '../../formats/neon/parse-once.ts';
import { childAt, type Decoded, entriesOf, type Node, stringOf } from '../../tree/node.ts';
import type { Baseline, Include, Item } from '../baseline.ts';
import { isRelative } from '../entry-paths.ts';
import type { Syntax } from '../entry.ts';
import { entryOfNode, type PathReader } from './entry-of-node.ts';

/** Where a file lies: `root` is the absolute folder that its path starts from. */
export type Place = Pick<Project, 'root'> &
  Partial<Project> & {
    /** The `PHP_VERSION_ID` that a PHP file sees. Unknown unless set. */
    phpVersion?: number;
  };

export function syntaxOf(text: string): Syntax {
  return /^\s*<\?php/i.test(text) ? 'php' : 'neon';
}

/** Reads one file, NEON or PHP by its content. Its includes are listed, not followed. */
export async function readBaseline(source: Source, place: Place): Promise<Baseline> {
  const syntax = syntaxOf(source.text);
  const folder = join(place.root, dirname(source.path));
  const { root, problems } = syntax === 'neon' ? parseNeonOnce(source) : await decodePhp(source, folder, place);
  const readPath = syntax === 'php' ? phpPathReader(folder) : undefined;

  const items = membersOf(root, ['parameters', 'ignoreErrors'], problems).map((member): Item => {
    const faults = problems.length;
    const entry = entryOfNode(member.value, problems, readPath);
    return problems.length === faults ? { entry, member } : { entry, member, unreadable: true };
  });
  const includes = membersOf(root, ['includes'], problems).flatMap((member): Include[] => {
    const path = stringOf(member.value);
    if (path === undefined) problems.push(problemAt(member.value, 'Which file this includes is not known.', 'warning'));
    return path === undefined ? [] : [{ path: readPath?.(path, member.value, {}) ?? path, member }];
  });
  return { path: source.path, syntax, source, root, items, includes, problems };
}

async function decodePhp(source: Source, folder: string, { root, tree, phpVersion }: Place): Promise<Decoded> {
  const generated = readGeneratedPhp(source, folder);
  if (generated) return { root: generated, problems: [] };
  const { evaluatePhp } = await import('../../php/evaluate.ts');
  return evaluatePhp(source, { project: { root, tree: tree ?? memoryTree({}) }, phpVersionId: phpVersion });
}

/** The list at a path of keys, where `key!` stands for `key` too. */
function membersOf(root: Node | null, path: string[], problems: Problem[]) {
  let node = root ?? undefined;
  for (let depth = 0; node && !(node.kind === 'scalar' && node.type === 'null'); depth++) {
    if (node.kind !== 'array') {
      const name = depth === 0 ? 'A baseline' : `"${path[depth - 1]}"`;
      const fault = node.kind === 'unknown' ? 'is not known without running PHP' : 'must be a map or a list';
      const problem = problemAt(node, `${name} ${fault}.`);
      if (!problems.some(({ message }) => message === problem.message)) problems.push(problem);
      break;
    }
    if (depth === path.length) return entriesOf(node);
    node = childAt(node, path[depth]!) ?? childAt(node, `${path[depth]}!`);
  }
  return [];
}

function phpPathReader(folder: string): PathReader {
  const prefix = `${folder}/`;
  return (value, node, entry) => {
    if (!isAbsolute(value)) {
      if (isRelative(value)) entry.unanchored = true;
      return value;
    }
    const code = textOf(node);
    if (!code.includes('__DIR__') && code.slice(1, -1) === value) return value;
    const way = value.startsWith(prefix) ? value.slice(prefix.length) : relative(folder, value);
    return way !== '' && isRelative(way) ? way : `./${way}`;
  };
}
