import { readCachedSource } from '../../config/source-cache.ts';
import type { FileTree } from '../../files/file-tree.ts';
import type { Source } from '../../files/source.ts';
import { attributeOf, readXml, type XmlElement } from '../../formats/xml.ts';
import type { Assignment } from '../../php/environment.ts';
import { stringNode } from '../../tree/build.ts';

/** An `<env>` or `<server>` of PHPUnit's config. */
export interface TestVariable extends Assignment {
  /** `<env>` writes to `$_ENV` and `getenv()`, and `<server>` to `$_SERVER`. */
  tag: 'env' | 'server';
  isForced: boolean;
  /** Set where PHPUnit turns the text into a boolean. */
  boolean: boolean | undefined;
}

/** PHPUnit reads the first that exists. */
const FILES = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];

/** Null if the project has no such file, or it does not parse. */
export async function readPhpunit(tree: FileTree): Promise<{ source: Source; variables: TestVariable[] } | null> {
  for (const file of FILES) {
    const source = (await readCachedSource(tree, file).catch(() => null))?.source;
    if (!source) continue;
    const { root } = readXml(source);
    const settings = root?.children.flatMap(({ name, children }) => (name === 'php' ? children : []));
    return settings ? { source, variables: settings.flatMap(toVariable) } : null;
  }
  return null;
}

function toVariable(element: XmlElement): TestVariable[] {
  const tag = element.name;
  const name = attributeOf(element, 'name');
  if (!name || (tag !== 'env' && tag !== 'server')) return [];
  const isOn = (attribute: string) => attributeOf(element, attribute)?.value.toLowerCase() === 'true';
  const written = attributeOf(element, 'value');
  const text = written?.value ?? '';
  const boolean = /^(?:true|false)$/i.test(text) && !isOn('verbatim') ? isOn('value') : undefined;
  const value = stringNode(written ?? element, boolean === undefined ? text : boolean ? '1' : '');
  return [{ name: name.value, key: name, value, tag, isForced: isOn('force'), boolean }];
}
