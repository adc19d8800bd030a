// How secrets are found and masked. A value is a secret for one of three reasons:
//
// 1. By its name, such as `DB_PASSWORD` (`names.ts`).
// 2. By its pattern, such as the password in a URL or a GitHub token (`patterns.ts`).
// 3. By its use: it goes into a secret, or a secret goes into it. With `password: %env(FOO)%`, `FOO` is one.
//    A value's `via` lists the references that it came through (`references.ts`).
//
// `Secrets` visits every value of a resolved config (`config-values.ts`) and collects those texts. Comments and files
// that do not parse have no values, so each file's text is searched too (`in-source.ts`, `assignments.ts`).
// `mask.ts` then makes the copy of the config that is shown, exported and shared.
import { type Source, type Span, textOf } from '../../files/source.ts';
import type { Node, Via } from '../../tree/node.ts';
import type { KeyPath } from '../key-path.ts';
import type { Resolution } from '../model.ts';
import { BuiltInSource } from '../nodes.ts';
import { definitionAt, type Variable } from '../variables.ts';
import { assignedSecrets } from './assignments.ts';
import {
  forEachValue,
  isHarmless,
  type ConfigValue,
  scalarText,
  valueOfVariable,
  variablesByName,
} from './config-values.ts';
import { findSecretsInSource, hasRangeWithText, SecretLocations } from './in-source.ts';
import { hasSecretName, isSecretPath, namesAmount, namesSecretFile, namesWebhook } from './names.ts';
import {
  isPlaceholder,
  isSearchable,
  maskRanges,
  occurrences,
  type Range,
  referencedSecret,
  secretRanges,
  webhookRanges,
} from './patterns.ts';
import { givesDefault, isVariable, isWholeFile, nameOf } from './references.ts';

/** Only generated files, such as baselines, are longer. Their comments are scanned when they are opened. */
const LONGEST_SCANNED = 250_000;

/** Whether a file holds a secret that can be told from its text alone. */
export function showsSecret(source: Source): boolean {
  return findSecretsInSource(source).length > 0;
}

/** The secrets of one resolved config, and the means to mask them in any text that is shown. */
export class Secrets {
  /** Keys and variables with harmless names whose values become a secret elsewhere. */
  readonly #secretByUse = new Set<string>();
  readonly #secretTexts = new Set<string>();
  readonly #locations = new SecretLocations();
  readonly #variables: Map<string, Variable>;
  #searchableTexts: string[] = [];

  /** What is a secret in one of `others`, such as another environment, is one here too. */
  constructor(resolution: Resolution, others: readonly Secrets[] = []) {
    for (const other of others) {
      for (const name of other.#secretByUse) this.#secretByUse.add(name);
      for (const text of other.#secretTexts) this.#secretTexts.add(text);
    }
    this.#variables = variablesByName(resolution.variables);
    // One find can make a secret of a value that was passed over, so look again until nothing new turns up.
    for (let known = -1; known < this.#secretByUse.size + this.#locations.count;) {
      known = this.#secretByUse.size + this.#locations.count;
      forEachValue(
        resolution,
        (node, path) => this.isFreeOfSecrets(node, path),
        (candidate) => this.#collectFrom(candidate),
      );
    }
    const sources = new Set(
      resolution.layers.map(({ source, root }) =>
        source && root && source.text.length > LONGEST_SCANNED && isHarmless(root) ? null : source,
      ),
    );
    for (const { definitions } of resolution.variables?.variables ?? []) {
      for (const { span } of definitions) if (span) sources.add(span.source);
    }
    for (const source of sources) {
      if (source)
        for (const [start, end] of findSecretsInSource(source)) this.#secretTexts.add(source.text.slice(start, end));
    }
    this.#searchableTexts = [...this.#secretTexts].filter(isSearchable);
  }

  get areAny(): boolean {
    return this.#secretTexts.size > 0;
  }

  isSecretKey(path: KeyPath): boolean {
    return isSecretPath(path) || (this.#secretByUse.size > 0 && this.#secretByUse.has(nameOf(path)));
  }

  /** A quick answer for most of a large tree. False only means that a closer look is needed. */
  isFreeOfSecrets(node: Node, path: KeyPath): boolean {
    return this.#secretByUse.size + this.#searchableTexts.length === 0 && !hasSecretName(path) && isHarmless(node);
  }

  maskValue(candidate: ConfigValue): string {
    return maskRanges(candidate.text, [...this.#rangesOf(candidate), ...this.#copiesIn(candidate.text)]);
  }

  /** `span` is where the value is written; null for the process. */
  maskVariable(name: string, text: string, span: Span | null): string {
    return this.maskValue(valueOfVariable(this.#variables, name, text, span));
  }

  /** For text that is no value, such as a key, a comment or a note. */
  maskText(text: string): string {
    return maskRanges(text, [...secretRanges(text), ...this.#copiesIn(text)]);
  }

  /** A message may quote a secret, however short, or only its beginning. */
  maskMessage(message: string): string {
    const quoted = [...message.matchAll(/(?<!\w)['"`“[(]([^'"`”\])]+?)(?:…|\.\.\.)?['"`”\])]/dg)].filter(([, text]) =>
      [...this.#secretTexts].some((secret) => secret === text || (isSearchable(text!) && secret.startsWith(text!))),
    );
    const ranges = quoted.map((match): Range => match.indices![1]!);
    return maskRanges(message, [...ranges, ...secretRanges(message), ...this.#copiesIn(message)]);
  }

  /** Lines keep their numbers. */
  maskSource(source: Source, start = 0, end = source.text.length): string {
    const text = source.text.slice(start, end);
    const byUse =
      this.#secretByUse.size > 0
        ? assignedSecrets(source.path, source.text, (name) => this.#secretByUse.has(name))
        : [];
    const ranges = [...findSecretsInSource(source), ...byUse, ...this.#locations.rangesIn(source)]
      .filter(([from, to]) => from < end && to > start)
      .map(([from, to]): Range => [Math.max(from, start) - start, Math.min(to, end) - start]);
    return maskRanges(text, [...ranges, ...this.#copiesIn(text)]);
  }

  /** Where a known secret is repeated in a text. */
  #copiesIn(text: string): Range[] {
    return this.#searchableTexts.flatMap((secret) => occurrences(text, secret));
  }

  /** What is secret in a text by its own key or pattern, wherever it came from. */
  #ownRanges(path: KeyPath, text: string): Range[] {
    if (!this.isSecretKey(path)) {
      const ranges = secretRanges(text);
      return ranges.length === 0 && text.startsWith('http') && namesWebhook(path) ? webhookRanges(text) : ranges;
    }
    const isAmount = /^\d{1,7}$/.test(text) && namesAmount(path);
    return isPlaceholder(text) || isAmount ? [] : [[0, text.length]];
  }

  /** What is secret in a value: its own secrets, and those that references brought into it. */
  #rangesOf({ path, text, span, via }: ConfigValue): Range[] {
    if (span && hasRangeWithText(this.#locations.rangesIn(span.source), span, text)) return [[0, text.length]];
    const own = this.#ownRanges(path, text);
    if (!via || isPlaceholder(text)) return own;
    if (via.some(isWholeFile) && via.some(({ name }) => namesSecretFile(name))) return [[0, text.length]];
    const hidden = own.map((range) => text.slice(...range));
    const inherited = via.flatMap((reference): Range[] => {
      const referencePath = reference.path ?? [reference.name];
      const from = this.#textOfReference(reference);
      if (from === null) {
        const isDefault =
          reference.kind === 'variable' &&
          this.isSecretKey(referencePath) &&
          span &&
          givesDefault(span, reference.name);
        return isDefault ? [[0, text.length]] : [];
      }
      const ranges: Range[] = this.#isWrittenAsSecret(reference, from)
        ? [[0, from.length]]
        : reference.kind === 'literal'
          ? []
          : this.#ownRanges(referencePath, from);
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
    return hasRangeWithText(
      [...findSecretsInSource(span.source), ...this.#locations.rangesIn(span.source)],
      span,
      text,
    );
  }

  /** The text that one reference, variable or literal gave to a value. */
  #textOfReference({ kind, name, span }: Via): string | null {
    if (span && 'kind' in span) return scalarText(span as Node);
    const variable = kind === 'variable' ? this.#variables.get(name) : undefined;
    const there = definitionAt(variable, span);
    return there?.value ?? variable?.value ?? (span && textOf(span).replace(/^['"]|['"]$/g, ''));
  }

  /** Notes the secrets in a value, where they are written, and which keys and variables they come from. */
  #collectFrom(candidate: ConfigValue): void {
    const { path, text, span, via = [] } = candidate;
    // An overridden value keeps its references unresolved, and so has no `via` to follow.
    const referenced = referencedSecret(text, this.isSecretKey(path));
    if (candidate.isLabelledSecret) this.#markSecretByUse(path);
    if (referenced) this.#markSecretByUse([referenced]);
    const ranges = this.#rangesOf(candidate);
    if (ranges.length === 0) return;
    const secrets = ranges.map((range) => text.slice(...range));
    for (const secret of secrets) this.#secretTexts.add(secret);
    if (span) this.#locations.add(span, secrets, via.length === 0);

    const own = this.#ownRanges(path, text).map((range) => text.slice(...range));
    const isTransformed = via.length === 1 && own[0] === text && span !== null && !textOf(span).includes(text);
    for (const reference of via) {
      const from = this.#textOfReference(reference);
      if (
        !from ||
        (reference.kind !== 'variable' && reference.span?.source instanceof BuiltInSource && !isVariable(reference))
      )
        continue;
      const isPart = own.some((secret) => secret === from || (from.length >= 6 && secret.includes(from)));
      if (reference.kind !== 'literal') {
        // The password taken from a DSN leaves the rest of the DSN harmless.
        const isOrigin = isTransformed && secretRanges(from).length === 0 && !namesSecretFile(reference.name);
        if (isPart || isOrigin) this.#markSecretByUse(reference.path ?? [reference.name]);
      }
      if (reference.span && reference.kind !== 'variable' && !reference.path)
        this.#locations.add(reference.span, secrets, isPart);
    }
  }

  #markSecretByUse(path: KeyPath): void {
    if (!isSecretPath(path)) this.#secretByUse.add(nameOf(path));
  }
}
