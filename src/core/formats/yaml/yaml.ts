import {
  isAlias,
  isCollection,
  isMap,
  isPair,
  isScalar,
  type Pair,
  type ParsedNode,
  type Scalar as YamlScalar,
} from 'yaml';
import { LIMITS } from '../../base/limits.ts';
import { formatCount } from '../../base/numbers.ts';
import { type Problem, ProblemError } from '../../base/problem.ts';
import { problemAt, type Source, type Span, textOf } from '../../files/source.ts';
import { ArrayBuilder, decodeWith, listNode, NULL, scalarNode, stringNode, TOO_DEEP } from '../../tree/build.ts';
import type { Decoded, Key, Node } from '../../tree/node.ts';
import { symfonyScalar, yaml11Scalar } from './scalars.ts';
import { parseStructure, textOfScalar } from './syntax.ts';
import { applySymfonyTag, applyYaml11Tag, type TagOptions } from './tags.ts';

export interface YamlOptions extends TagOptions {
  /** symfony/yaml, the default, or YAML 1.1 as PHP's yaml extension reads it. */
  dialect?: 'symfony' | '1.1';
}

export function decodeYaml(source: Source, options: YamlOptions = {}): Decoded {
  return decodeWith((warnings) => {
    const [first, second] = parseStructure(source);
    if (second && options.dialect !== '1.1') {
      throw new ProblemError(source.problemAt(second.start, 'symfony/yaml reads only one document to a file.'));
    }
    if (options.dialect !== '1.1') refuseIndentedStart(source, first?.contents);
    return new Converter(source, options, warnings).convert(first?.contents ?? null, 0, 0);
  });
}

function refuseIndentedStart(source: Source, root: ParsedNode | null | undefined): void {
  if (!isCollection(root) || root.flow) return;
  const [start] = root.range;
  if (source.positionAt(start).column > 1)
    throw new ProblemError(source.problemAt(start, 'symfony/yaml does not let the top level be indented.'));
}

type ParsedPair = Pair<ParsedNode | null, ParsedNode | null>;

class Converter {
  readonly #source: Source;
  readonly #options: YamlOptions;
  readonly #warnings: Problem[];
  readonly #isSymfony: boolean;
  readonly #anchors = new Map<string, Node>();
  #copiedNodes = 0;

  constructor(source: Source, options: YamlOptions, warnings: Problem[]) {
    this.#source = source;
    this.#options = options;
    this.#warnings = warnings;
    this.#isSymfony = options.dialect !== '1.1';
  }

  /** `at` is where a value that is left out would stand. */
  convert(parsed: ParsedNode | null, at: number, depth: number): Node {
    const source = this.#source;
    if (!parsed) return scalarNode({ source, start: at, end: at }, NULL);
    const span = { source, start: parsed.range[0], end: parsed.range[1] };
    while (span.end > span.start && /\s/.test(source.text[span.end - 1]!)) span.end--;
    if (isAlias(parsed)) return this.#alias(parsed.source, span, depth);
    if (!isScalar(parsed) && depth >= LIMITS.nesting) fail(span, TOO_DEEP);
    let node: Node;
    if (isScalar(parsed)) node = this.#scalar(parsed, span);
    else if (isMap(parsed)) node = this.#map(parsed.items, span, depth + 1);
    else {
      const item = (each: ParsedNode | ParsedPair): Node =>
        isPair(each) ? this.#map([each], span, depth + 2) : this.convert(each, span.start, depth + 1);
      node = listNode(span, parsed.items.map(item));
    }
    if (parsed.tag) {
      const text = isScalar(parsed) ? textOfScalar(parsed, span) : null;
      node = (this.#isSymfony ? applySymfonyTag : applyYaml11Tag)(parsed.tag, node, text, this.#options);
    }
    if (parsed.anchor) this.#anchors.set(parsed.anchor, node);
    return node;
  }

  #scalar(parsed: YamlScalar.Parsed, span: Span): Node {
    const { type, tag } = parsed;
    const text = textOfScalar(parsed, span);
    if (type !== 'PLAIN') return stringNode(span, text);
    const scalar = this.#isSymfony ? symfonyScalar(text) : yaml11Scalar(text);
    if (!scalar)
      return tag ? stringNode(span, text) : fail(span, 'This date does not exist. Quote it to keep it as text.');
    if (this.#isSymfony && !tag && scalar.type === 'int' && /^\d{4}-/.test(text))
      this.#warn(span, 'An unquoted date becomes a Unix timestamp. Quote it to keep it as text.');
    if (!this.#isSymfony && !tag && scalar.type === 'bool' && /^[yn]o?$/i.test(text))
      this.#warn(span, `In YAML 1.1 an unquoted ${text} is ${scalar.value}. Quote it if text is meant.`);
    return scalarNode(span, scalar);
  }

  #alias(name: string, span: Span, depth: number): Node {
    const target = this.#anchors.get(name) ?? fail(span, `No anchor &${name} is complete before this alias.`);
    this.#count(target, span, depth);
    return { ...target, ...span, via: [{ kind: 'reference', name: `*${name}`, span: target }, ...(target.via ?? [])] };
  }

  /** An alias shares its nodes, but everything downstream walks them once for each use. */
  #count(node: Node, alias: Span, depth: number): void {
    if (++this.#copiedNodes > LIMITS.expandedNodes)
      fail(alias, `Aliases expand to more than ${formatCount(LIMITS.expandedNodes)} values, which is the limit.`);
    const array = node.kind === 'entity' ? node.arguments : node;
    if (array.kind !== 'array') return;
    if (depth >= LIMITS.nesting) fail(alias, TOO_DEEP);
    for (const { value } of array.entries) this.#count(value, alias, depth + 1);
  }

  #map(pairs: ParsedPair[], span: Span, depth: number): Node {
    const items = new ArrayBuilder();
    let mayRepeat = !this.#isSymfony;
    for (const pair of pairs) {
      const keyNode = this.convert(pair.key, span.start, depth);
      if (this.#isSymfony && (!pair.value || this.#source.text.startsWith('? ', keyNode.start - 2)))
        fail(keyNode, 'Expected a key, a colon and a space.');
      const value = this.convert(pair.value, keyNode.end, depth);
      if (textOf(keyNode) === '<<') {
        mayRepeat = true;
        mergeInto(items, value);
        continue;
      }
      const key = this.#key(keyNode);
      const earlier = items.get(key);
      // symfony/yaml tests with isset(), so a null may be overwritten.
      if (earlier && !mayRepeat && !(earlier.kind === 'scalar' && earlier.value === null))
        fail(keyNode, `The key "${key}" is set twice in this map.`);
      items.set(key, value, keyNode.start, keyNode.end);
    }
    return items.build(span);
  }

  #key(node: Node): Key {
    if (node.kind === 'unknown') return textOf(node);
    if (node.kind !== 'scalar') return fail(node, 'A key must be a string or an integer.');
    if (node.type === 'string' || node.type === 'int') return String(node.value);
    if (this.#isSymfony) return fail(node, 'A key must be a string or an integer. Put this one in quotes.');
    return node.type === 'null' ? '' : Math.trunc(Number(node.value)).toString();
  }

  #warn(span: Span, message: string): void {
    this.#warnings.push(problemAt(span, message, 'warning'));
  }
}

/** `<<` takes a map or a list of maps, and what is set already stays. */
function mergeInto(items: ArrayBuilder, value: Node): void {
  const isListOfMaps = value.kind === 'array' && !value.via && value.entries[0]?.key === 0;
  for (const map of isListOfMaps ? value.entries.map((entry) => entry.value) : [value]) {
    if (map.kind !== 'array') fail(map, 'Only maps can be merged with <<.');
    for (const entry of map.entries)
      if (!items.get(entry.key)) items.set(entry.key, entry.value, entry.start, entry.keyEnd);
  }
}

function fail(span: Span, message: string): never {
  throw new ProblemError(problemAt(span, message));
}
