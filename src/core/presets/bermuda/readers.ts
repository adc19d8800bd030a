import type { Source, Span } from '../../files/source.ts';
import { commonestDelimiter, decodeCsv } from '../../formats/csv.ts';
import { decodeXml, setAttributes, setChildren } from '../../formats/xml-values.ts';
import type { XmlElement } from '../../formats/xml.ts';
import { parseNumeric } from '../../php/numbers.ts';
import { ArrayBuilder, bool, float, NULL, scalarNode } from '../../tree/build.ts';
import type { Decoded, Node, Scalar } from '../../tree/node.ts';

function cast(text: string): Scalar {
  if (/^(?:null)?$/i.test(text)) return NULL;
  if (/^(?:true|yes|1|false|no|0)$/i.test(text)) return bool(/^[ty1]/i.test(text));
  const number = parseNumeric(text);
  if (!number) return { type: 'string', value: text };
  return /^-?\d+$/.test(text) ? number : float(Number(number.value));
}

/** In CSV, on and off are booleans too, and a padded integer is a float. */
function castCell(text: string): Scalar {
  if (/^(?:on|off)$/i.test(text)) return bool(text.length === 2);
  const scalar = cast(text);
  return scalar.type === 'int' && String(scalar.value) !== text ? float(Number(scalar.value)) : scalar;
}

export function decodeBermudaCsv(source: Source): Decoded {
  return decodeCsv(source, { delimiter: commonestDelimiter(source.text.split('\n', 5).join('')), cast: castCell });
}

export function decodeBermudaXml(source: Source): Decoded {
  return decodeXml(source, xmlValue);
}

function castAt(span: Span, text: string): Node {
  return scalarNode(span, cast(text));
}

/** The library tests with isset(), so a repeated element overwrites a null instead of making a list with it. */
function withoutLeadingNulls(children: XmlElement[]): XmlElement[] {
  const last = new Map(children.map((child) => [child.name, child]));
  const filled = new Set<string>();
  return children.filter((child) => {
    const isNull = child.attributes.length + child.children.length === 0 && cast(child.text.trim()).type === 'null';
    if (!isNull) filled.add(child.name);
    return filled.has(child.name) || last.get(child.name) === child;
  });
}

function xmlValue(element: XmlElement): Node {
  const text = element.text.trim();
  if (element.attributes.length === 0 && element.children.length === 0) return castAt(element.textSpan, text);
  const attributes = setAttributes(new ArrayBuilder(), element, '@', castAt);
  const items = setChildren(attributes, { ...element, children: withoutLeadingNulls(element.children) }, xmlValue);
  if (text !== '') items.set('_text', castAt(element.textSpan, text));
  return items.build(element);
}
