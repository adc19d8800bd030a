import type { Problem } from '../../base/problem.ts';
import type { Source } from '../../files/source.ts';
import { problemAt } from '../../files/source.ts';
import { decodeXml, setAttributes, setChildren } from '../../formats/xml-values.ts';
import type { XmlElement } from '../../formats/xml.ts';
import { ArrayBuilder, listNode, stringNode } from '../../tree/build.ts';
import type { Decoded, Node } from '../../tree/node.ts';

/** What `json_decode(json_encode(simplexml_load_file(…)), true)` leaves of a file, with a warning for what it loses. */
export function decodeSimpleXml(source: Source): Decoded {
  const warnings: Problem[] = [];
  const warn = (element: XmlElement, lost: string) =>
    warnings.push(problemAt(element, `The ${lost} of <${element.name}> never reaches the config.`, 'warning'));

  const asArray = (element: XmlElement): Node => {
    const items = new ArrayBuilder();
    if (element.attributes.length > 0) {
      items.set('@attributes', setAttributes(new ArrayBuilder(), element, '', stringNode).build(element));
    }
    const comments = element.comments.map((comment) => listNode(comment, []));
    if (comments.length > 0) items.set('comment', comments.length > 1 ? listNode(element, comments) : comments[0]!);
    if (element.text.trim() !== '') warn(element, element.opensWith === 'cdata' ? 'CDATA' : 'text');
    return setChildren(items, element, shape).build(element);
  };
  const shape = (element: XmlElement): Node => {
    if (element.opensWith !== 'text') return asArray(element);
    if (element.attributes.length > 0) warn(element, `attribute ${element.attributes[0]!.name}`);
    return stringNode(element.textSpan, element.text);
  };
  const { root, problems } = decodeXml(source, asArray);
  return { root, problems: [...problems, ...warnings] };
}
