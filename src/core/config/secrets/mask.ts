import { Source, type Span, textOf } from '../../files/source.ts';
import type { Key, Node, UnknownNode } from '../../tree/node.ts';
import type { KeyPath } from '../key-path.ts';
import type { KeyFacts, Provenance, Resolution } from '../model.ts';
import { BuiltInSource } from '../nodes.ts';
import type { Variable } from '../variables.ts';
import { assignedSecrets, literalsInPhp } from './assignments.ts';
import { scalarText } from './config-values.ts';
import { maskRanges } from './patterns.ts';
import { Secrets } from './secrets.ts';

type AnyNode = Node & Partial<Provenance>;

/**
 * The resolution with every secret replaced, in values, histories, layers, variables, problems and descriptions.
 * Its spans still lead to the files as they are: show those through `Secrets.maskSource`.
 */
export function maskSecrets(resolution: Resolution, secrets = new Secrets(resolution)): Resolution {
  const { root, layers, problems, uncertain, variables, describe } = resolution;
  const done = new Map<Node, Node>();
  return {
    ...resolution,
    root: maskNode(root, [], secrets, done),
    layers: layers.map((layer) => ({
      ...layer,
      root: layer.root && maskNode(layer.root, [], secrets, done),
      note: layer.note && secrets.maskMessage(layer.note),
    })),
    problems: problems.map((problem) => ({ ...problem, message: secrets.maskMessage(problem.message) })),
    uncertain: uncertain.map((each) => ({ ...each, message: secrets.maskMessage(each.message) })),
    variables: variables && { ...variables, variables: variables.variables.map((each) => maskVariable(each, secrets)) },
    describe: describe && ((path) => maskFacts(describe(path), path, secrets)),
  };
}

/** The same node if it holds no secret. Entries keep their order and number. */
export function maskNode<T extends Node>(root: T, at: KeyPath, secrets: Secrets, done = new Map<Node, Node>()): T {
  const path: Key[] = [...at];

  function maskOwn(node: AnyNode): AnyNode {
    if (node.kind === 'array') {
      const entries = mapKeepingSame(node.entries, (entry, index) => {
        path.push(entry.key);
        const value = visit(entry.value);
        path.pop();
        const key = typeof entry.key === 'string' ? secrets.maskText(entry.key) : entry.key;
        // The position keeps two masked keys apart.
        if (key !== entry.key) return { ...entry, key: `${key}#${index}`, value };
        return value === entry.value ? entry : { ...entry, value };
      });
      return entries === node.entries ? node : { ...node, entries };
    }
    if (node.kind === 'entity') {
      const masked = visit(node.arguments);
      return masked === node.arguments ? node : { ...node, arguments: masked };
    }
    if (node.kind === 'unknown') return maskUnknown(node, path, secrets);
    const text = scalarText(node);
    if (node.kind !== 'scalar' || !text) return node;
    const value = secrets.maskValue({ path, text, span: node, via: node.via });
    return value === text ? node : { ...node, type: 'string', value, maskedType: node.type };
  }

  function visit<N extends AnyNode>(node: N): N {
    if (node.kind === 'array' && secrets.isFreeOfSecrets(node, path)) return node;
    const known = node.kind === 'array' && done.get(node);
    if (known) return known as N;
    let masked = maskOwn(node);
    if (node.history) {
      const history = mapKeepingSame(node.history, (change) => {
        const value = visit(change.value);
        return value === change.value ? change : { ...change, value };
      });
      if (history !== node.history) masked = { ...masked, history };
    }
    if (node.via) {
      const via = mapKeepingSame(node.via, (reference) => {
        const name = secrets.maskText(reference.name);
        return name === reference.name ? reference : { ...reference, name, path: undefined };
      });
      if (via !== node.via) masked = { ...masked, via };
    }
    if (node.kind === 'array') done.set(node, masked);
    return masked as N;
  }

  return visit(root);
}

/** Like `map`, but gives the same array if no item changed. */
function mapKeepingSame<T>(items: T[], change: (item: T, index: number) => T): T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = change(items[index]!, index);
    if (item !== items[index]) (changed ??= [...items])[index] = item;
  }
  return changed ?? items;
}

/** What is unknown is shown by its source, so it gets a source of its own in which it stands on the same line. */
function maskUnknown(node: UnknownNode, path: KeyPath, secrets: Secrets): AnyNode {
  let text = secrets.maskSource(node.source, node.start, node.end);
  if (secrets.isSecretKey(path)) text = maskRanges(text, [...literalsInPhp(text, 0)]);
  const reason = secrets.maskMessage(node.reason);
  if (text === textOf(node) && reason === node.reason) return node;
  const start = node.source.positionAt(node.start).line - 1;
  const Kind = node.source instanceof BuiltInSource ? BuiltInSource : Source;
  const source = new Kind(node.source.path, '\n'.repeat(start) + text);
  return {
    ...node,
    reason,
    source,
    start,
    end: source.text.length,
    keyStart: start,
    keyEnd: start,
    maskedType: 'unknown',
  };
}

function maskVariable(variable: Variable, secrets: Secrets): Variable {
  const mask = (text: string | null, span: Span | null): string | null =>
    text && secrets.maskVariable(variable.name, text, span);
  return {
    ...variable,
    value: mask(variable.value, variable.definitions.find(({ wins }) => wins)?.span ?? null),
    definitions: variable.definitions.map((definition) => ({
      ...definition,
      value: mask(definition.value, definition.span),
    })),
    uses: variable.uses.map((use) => ({
      ...use,
      path: use.path && use.path.map((key) => (typeof key === 'string' ? secrets.maskText(key) : key)),
    })),
  };
}

function maskFacts(facts: KeyFacts | null, path: KeyPath, secrets: Secrets): KeyFacts | null {
  if (!facts) return null;
  // A description is often a comment, and a comment often an old line of config.
  const comment = secrets.maskText(facts.description ?? '');
  const assigned = ['comment.php', 'comment.yaml'].flatMap((format) => assignedSecrets(format, comment));
  return {
    ...facts,
    description: facts.description && maskRanges(comment, assigned),
    default: facts.default && maskNode(facts.default, path, secrets),
  };
}
