import type { Problem } from '../../base/problem.ts';
import type { FileTree } from '../../files/file-tree.ts';
import { attributeOf, readXml, type XmlElement } from '../../formats/xml.ts';
import { readCachedSource } from '../source-cache.ts';
import { findRuleset, RULESET_NAMES } from './find.ts';

export interface RulesetLine {
  /** What kind of line it is, such as `property`; empty where the group says so. */
  label: string;
  text: string;
  line: number;
  children: RulesetLine[];
}

export interface Ruleset {
  file: string;
  name: string | null;
  description: string | null;
  groups: { title: string; lines: RulesetLine[] }[];
  problems: Problem[];
}

const GROUPS = [
  { title: 'Files', elements: ['file'] },
  { title: 'Exclusions', elements: ['exclude-pattern'] },
  { title: 'Rules', elements: ['rule'] },
  { title: 'Settings', elements: ['arg', 'config', 'ini', 'autoload'] },
];

/** The project's PHP_CodeSniffer ruleset as it is written. The standards that it names are not followed. */
export async function readRuleset(tree: FileTree): Promise<Ruleset | null> {
  const file = await findRuleset(tree);
  const read = file === null ? null : await readCachedSource(tree, file);
  if (file === null || !read) return null;
  const { root, problems } = readXml(read.source);
  const warn = (offset: number, message: string): void =>
    void problems.push(read.source.problemAt(offset, message, 'warning'));
  if (!RULESET_NAMES.includes(file))
    warn(0, 'On Linux, PHP_CodeSniffer finds its ruleset only under a name in lower case.');
  const elements = root?.children ?? [];
  for (const { name, start } of elements) {
    if (name !== 'description' && !GROUPS.some((group) => group.elements.includes(name)))
      warn(start, `PHP_CodeSniffer passes over <${name}> here.`);
  }
  const groups = GROUPS.map(({ title, elements: names }) => ({
    title,
    lines: elements
      .filter(({ name }) => names.includes(name))
      .map((element) => ({ ...toLine(element), ...(names.length === 1 && { label: '' }) })),
  }));
  const description = elements.find(({ name }) => name === 'description')?.text.trim() ?? null;
  return { file, name: (root && attributeOf(root, 'name')?.value) ?? null, description, groups, problems };
}

function toLine(element: XmlElement): RulesetLine {
  const value = (name: string): string | undefined => attributeOf(element, name)?.value;
  const name = value('ref') ?? value('name') ?? value('key');
  const content = value('value') ?? (element.text.trim() || undefined);
  const notes = [
    value('type') === 'relative' && 'relative to the checked folder',
    value('extend') === 'true' && 'added to the default',
    value('phpcs-only') === 'true' && 'phpcs only',
    value('phpcbf-only') === 'true' && 'phpcbf only',
  ].filter(Boolean);
  return {
    label: element.name,
    text:
      [name, content].filter((part) => part !== undefined).join(' = ') +
      (notes.length > 0 ? ` (${notes.join(', ')})` : ''),
    line: element.source.positionAt(element.start).line,
    children: element.children.flatMap((child) => (child.name === 'properties' ? child.children : [child])).map(toLine),
  };
}

/** A line is kept, with all below it, if it fits; and by itself if one below it does. */
export function filterLines(lines: readonly RulesetLine[], fits: (text: string) => boolean): RulesetLine[] {
  return lines.flatMap((line) => {
    if (fits(`${line.label} ${line.text}`.toLowerCase())) return [line];
    const children = filterLines(line.children, fits);
    return children.length > 0 ? [{ ...line, children }] : [];
  });
}
