import type { Source, Span } from '../files/source.ts';
import { ArrayBuilder, listNode, stringNode } from '../tree/build.ts';
import type { Decoded, Node } from '../tree/node.ts';
import { readXml, type XmlElement } from './xml.ts';

/** Reads XML and turns its root element into values with `shape`. */
export function decodeXml(source: Source, shape: (element: XmlElement) => Node = losslessValue): Decoded {
  const { root, problems } = readXml(source);
  return { root: root && shape(root), problems };
}

/** Sets the attributes by name, behind `prefix`. */
export function setAttributes(
  items: ArrayBuilder,
  { attributes }: XmlElement,
  prefix: string,
  toNode: (span: Span, text: string) => Node,
): ArrayBuilder {
  for (const attribute of attributes) {
    const { name, nameStart, value } = attribute;
    items.set(prefix + name, toNode(attribute, value), nameStart, nameStart + name.length);
  }
  return items;
}

/** Sets the child elements by name; those that share a name become a list. */
export function setChildren(
  items: ArrayBuilder,
  element: XmlElement,
  shape: (child: XmlElement) => Node,
): ArrayBuilder {
  const byName = new Map<string, XmlElement[]>();
  for (const child of element.children) {
    if (!byName.has(child.name)) byName.set(child.name, []);
    byName.get(child.name)!.push(child);
  }
  for (const [name, group] of byName) {
    const first = group[0]!;
    const value = group.length === 1 ? shape(first) : listNode({ ...first, end: group.at(-1)!.end }, group.map(shape));
    items.set(name, value, first.start, first.start + 1 + name.length);
  }
  return items;
}

/** Strings only: attributes as `@name`, and text beside them or beside elements as `#text`. */
function losslessValue(element: XmlElement): Node {
  const text = stringNode(element.textSpan, element.text.trim());
  if (element.attributes.length === 0 && element.children.length === 0) return text;
  const items = setChildren(setAttributes(new ArrayBuilder(), element, '@', stringNode), element, losslessValue);
  if (element.text.trim() !== '') items.set('#text', text);
  return items.build(element);
}
