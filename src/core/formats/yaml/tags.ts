import { ProblemError } from '../../base/problem.ts';
import { problemAt, type Span } from '../../files/source.ts';
import { phpConstant } from '../../php/named-constants.ts';
import { unknownAt } from '../../php/values.ts';
import { float, listNode, NULL, scalarNode, stringNode } from '../../tree/build.ts';
import type { Node } from '../../tree/node.ts';

export interface TagOptions {
  /** As Symfony's container reads YAML: `!php/const` is looked up, and a tag such as `!tagged_iterator` is kept. */
  forContainer?: boolean;
  /** The values of class constants and enum cases, by the name after the tag. */
  constants?: ReadonlyMap<string, Node>;
}

const CORE = 'tag:yaml.org,2002:';

/** What symfony/yaml makes of a tagged value. `text` is the scalar as written, and null for a collection. */
export function applySymfonyTag(
  tag: string,
  node: Node,
  text: string | null,
  { forContainer, constants }: TagOptions,
): Node {
  if (tag === '!') return text === null ? node : stringNode(node, text);
  if (text !== null) {
    if (tag === `${CORE}str`) return stringNode(node, text);
    if (tag === `${CORE}float`) return scalarNode(node, float(Number.parseFloat(text) || 0));
    if (tag === `${CORE}binary`) return binary(node, text);
    if (/^!php\/(?:const|enum|object)$/.test(tag)) {
      const declared = constants?.get(text);
      if (declared) return { ...declared, source: node.source, start: node.start, end: node.end };
      const known = forContainer ? (tag === '!php/const' ? phpConstant(text, node) : undefined) : NULL;
      return known ? scalarNode(node, known) : unknownAt(node, `${text} is defined in PHP code.`);
    }
  }
  const written = tag.replace(CORE, '!!');
  if (!forContainer || tag.startsWith(CORE)) {
    throw new ProblemError(problemAt(node, `symfony/yaml does not support the tag ${written} here.`));
  }
  const { source, start, end } = node;
  const items = node.kind === 'array' ? node : listNode(node, [node]);
  return { source, start, end, kind: 'entity', name: stringNode(node, written), arguments: items };
}

/** PHP's yaml extension passes over the tags that it does not know. */
export function applyYaml11Tag(tag: string, node: Node, text: string | null): Node {
  if (text === null || /:(?:int|bool|null)$/.test(tag)) return node;
  return tag === `${CORE}float` ? scalarNode(node, float(Number.parseFloat(text) || 0)) : stringNode(node, text);
}

function binary(span: Span, text: string): Node {
  const digits = text.replace(/\s/g, '');
  if (digits.length % 4 !== 0 || !/^[a-z\d+/]*={0,2}$/i.test(digits)) {
    throw new ProblemError(problemAt(span, 'This !!binary value is not valid base64.'));
  }
  return stringNode(span, new TextDecoder().decode(Uint8Array.from(atob(digits), (char) => char.charCodeAt(0))));
}
