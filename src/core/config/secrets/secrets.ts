import { type Source, type Span, textOf } from '../../files/source.ts';
import type { Node, Via } from '../../tree/node.ts';
import type { KeyPath } from '../key-path.ts';
import type { Resolution } from '../model.ts';
import { BuiltInSource } from '../nodes.ts';
import type { Variable } from '../variables.ts';
import { assignedSecrets } from './assignments.ts';
import { givesDefault, isDistinctive, isVariable, isWholeFile, nameOf } from './clues.ts';
import { forEachLeaf, isInert, type Leaf, leafText, variableLeaf, variablesByName } from './leaves.ts';
import { hasSecretName, isSecretPath, namesSecretFile } from './names.ts';
import { isPlaceholder, maskRanges, occurrences, type Range, referencedSecret, secretRanges } from './values.ts';
import { scan, spells, WrittenSecrets } from './written.ts';

/** Only generated files, such as baselines, are longer. Their comments are scanned when they are opened. */
const LONGEST_SCANNED = 250_000;

export function showsSecret(source: Source): boolean {
  return scan(source).length > 0;
}

/** The secrets of one resolution: those told by name or form, what they are made of, and what is made of them. */
export class Secrets {
  /** Keys and variables with harmless names whose values become a secret elsewhere. */
  readonly #ingredients = new Set<string>();
  readonly #texts = new Set<string>();
  readonly #written = new WrittenSecrets();
  readonly #variables: Map<string, Variable>;
  #distinctive: string[] = [];

  /** What is a secret in one of `others`, such as another environment, is one here too. */
  constructor(resolution: Resolution, others: readonly Secrets[] = []) {
    for (const other of others) {
      for (const name of other.#ingredients) this.#ingredients.add(name);
      for (const text of other.#texts) this.#texts.add(text);
    }
    this.#variables = variablesByName(resolution.variables);
    for (let known = -1; known < this.#ingredients.size + this.#written.count;) {
      known = this.#ingredients.size + this.#written.count;
      forEachLeaf(
        resolution,
        (node, path) => this.isFreeOfSecrets(node, path),
        (leaf) => this.#learn(leaf),
      );
    }
    const sources = new Set(
      resolution.layers.map(({ source, root }) =>
        source && root && source.text.length > LONGEST_SCANNED && isInert(root) ? null : source,
      ),
    );
    for (const { definitions } of resolution.variables?.variables ?? []) {
      for (const { span } of definitions) if (span) sources.add(span.source);
    }
    for (const source of sources) {
      if (source) for (const [start, end] of scan(source)) this.#texts.add(source.text.slice(start, end));
    }
    this.#distinctive = [...this.#texts].filter(isDistinctive);
  }

  get areAny(): boolean {
    return this.#texts.size > 0;
  }

  isSecretKey(path: KeyPath): boolean {
    return isSecretPath(path) || (this.#ingredients.size > 0 && this.#ingredients.has(nameOf(path)));
  }

  /** A quick answer for most of a large tree. False only means that a closer look is needed. */
  isFreeOfSecrets(node: Node, path: KeyPath): boolean {
    return this.#ingredients.size + this.#distinctive.length === 0 && !hasSecretName(path) && isInert(node);
  }

  maskValue(leaf: Leaf): string {
    return maskRanges(leaf.text, [...this.#rangesOf(leaf), ...this.#copiesIn(leaf.text)]);
  }

  /** `span` is where the value is written; null for the process. */
  maskVariable(name: string, text: string, span: Span | null): string {
    return this.maskValue(variableLeaf(this.#variables, name, text, span));
  }

  /** For text that is no value, such as a key, a comment or a note. */
  maskText(text: string): string {
    return maskRanges(text, [...secretRanges(text), ...this.#copiesIn(text)]);
  }

  /** A message may quote a secret, however short, or only its beginning. */
  maskMessage(message: string): string {
    const quoted = [...message.matchAll(/(?<!\w)['"`“[(]([^'"`”\])]+?)(?:…|\.\.\.)?['"`”\])]/dg)].filter(([, text]) =>
      [...this.#texts].some((secret) => secret === text || (isDistinctive(text!) && secret.startsWith(text!))),
    );
    const ranges = quoted.map((match): Range => match.indices![1]!);
    return maskRanges(message, [...ranges, ...secretRanges(message), ...this.#copiesIn(message)]);
  }

  /** Lines keep their numbers. */
  maskSource(source: Source, start = 0, end = source.text.length): string {
    const text = source.text.slice(start, end);
    const byUse =
      this.#ingredients.size > 0
        ? assignedSecrets(source.path, source.text, (name) => this.#ingredients.has(name))
        : [];
    const ranges = [...scan(source), ...byUse, ...this.#written.in(source)]
      .filter(([from, to]) => from < end && to > start)
      .map(([from, to]): Range => [Math.max(from, start) - start, Math.min(to, end) - start]);
    return maskRanges(text, [...ranges, ...this.#copiesIn(text)]);
  }

  #copiesIn(text: string): Range[] {
    return this.#distinctive.flatMap((secret) => occurrences(text, secret));
  }

  #ownRanges(path: KeyPath, text: string): Range[] {
    if (!this.isSecretKey(path)) return secretRanges(text);
    return isPlaceholder(text) ? [] : [[0, text.length]];
  }

  #rangesOf({ path, text, span, via }: Leaf): Range[] {
    if (span && spells(this.#written.in(span.source), span, text)) return [[0, text.length]];
    const own = this.#ownRanges(path, text);
    if (!via || isPlaceholder(text)) return own;
    if (via.some(isWholeFile) && via.some(({ name }) => namesSecretFile(name))) return [[0, text.length]];
    const hidden = own.map((range) => text.slice(...range));
    const inherited = via.flatMap((link): Range[] => {
      const linkPath = link.path ?? [link.name];
      const from = this.#textOfLink(link);
      if (from === null) {
        const isDefault =
          link.kind === 'variable' && this.isSecretKey(linkPath) && span && givesDefault(span, link.name);
        return isDefault ? [[0, text.length]] : [];
      }
      const ranges: Range[] = this.#isWrittenAsSecret(link, from)
        ? [[0, from.length]]
        : link.kind === 'literal'
          ? []
          : this.#ownRanges(linkPath, from);
      // The host taken from a DSN is harmless.
      if (ranges.length === 0 || maskRanges(from, ranges).includes(text)) return [];
      return ranges
        .map((range) => from.slice(...range))
        .filter((secret) => !hidden.includes(secret))
        .flatMap((secret) => (text.includes(secret) ? occurrences(text, secret) : [[0, text.length]]));
    });
    return [...own, ...inherited];
  }

  /** A PHP variable or a YAML anchor has no key, so its place tells. */
  #isWrittenAsSecret({ kind, path, span }: Via, text: string): boolean {
    if (!span || path || kind === 'variable') return false;
    return spells([...scan(span.source), ...this.#written.in(span.source)], span, text);
  }

  #textOfLink({ kind, name, span }: Via): string | null {
    if (span && 'kind' in span) return leafText(span as Node);
    const variable = kind === 'variable' ? this.#variables.get(name) : undefined;
    const there = variable?.definitions.find((each) => each.span?.source.path === span?.source.path);
    return there?.value ?? variable?.value ?? (span && textOf(span).replace(/^['"]|['"]$/g, ''));
  }

  #learn(leaf: Leaf): void {
    const { path, text, span, via = [] } = leaf;
    // An overridden value keeps its references unresolved, and so has no chain.
    const referenced = referencedSecret(text, this.isSecretKey(path));
    if (leaf.isLabelledSecret) this.#addIngredient(path);
    if (referenced) this.#addIngredient([referenced]);
    const ranges = this.#rangesOf(leaf);
    if (ranges.length === 0) return;
    const secrets = ranges.map((range) => text.slice(...range));
    for (const secret of secrets) this.#texts.add(secret);
    if (span) this.#written.add(span, secrets, via.length === 0);

    const own = this.#ownRanges(path, text).map((range) => text.slice(...range));
    const isTransformed = via.length === 1 && own[0] === text && span !== null && !textOf(span).includes(text);
    for (const link of via) {
      const from = this.#textOfLink(link);
      if (!from || (link.kind !== 'variable' && link.span?.source instanceof BuiltInSource && !isVariable(link)))
        continue;
      const isPart = own.some((secret) => secret === from || (from.length >= 6 && secret.includes(from)));
      if (link.kind !== 'literal') {
        // The password taken from a DSN leaves the rest of the DSN harmless.
        const isSource = isTransformed && secretRanges(from).length === 0 && !namesSecretFile(link.name);
        if (isPart || isSource) this.#addIngredient(link.path ?? [link.name]);
      }
      if (link.span && link.kind !== 'variable' && !link.path) this.#written.add(link.span, secrets, isPart);
    }
  }

  #addIngredient(path: KeyPath): void {
    if (!isSecretPath(path)) this.#ingredients.add(nameOf(path));
  }
}
