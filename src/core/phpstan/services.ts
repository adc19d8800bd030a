import { merge } from '../config/merge.ts';
import type { ConfigArray, ConfigEntry, ConfigNode } from '../config/model.ts';
import { arrayAt, childrenOf, emptyRoot, entryOf, inLayer, keySpanOf, nodeAt, scalarAt } from '../config/nodes.ts';
import { type Key, stringOf } from '../tree/node.ts';
import type { Context } from './context.ts';
import { expandSection } from './expand.ts';
import { MERGE_RULES, REPLACE_MARKER } from './rules.ts';
import { didYouMean } from './schema/suggest.ts';

/** The sections that register classes, merged and with parameters expanded. */
export interface Registrations {
  /** Each a map with `factory`, `arguments`, `tags` and the like, or `false` where it was removed. */
  services: ConfigEntry[];
  rules: ConfigEntry[];
  conditionalTags: ConfigEntry[];
}

const DEFINITION_KEYS = [
  'class',
  'factory',
  'create',
  'type',
  'arguments',
  'tags',
  'setup',
  'autowired',
  'implement',
  'inject',
  'alteration',
  'reset',
  'imported',
  'dynamic',
  'references',
  'tagged',
  'parameters',
];

export function mergeRegistrations(
  files: readonly ConfigNode[],
  parameters: ConfigNode,
  context: Context,
): Registrations {
  function mergeSection(name: string, prepare = (section: ConfigArray): ConfigArray => section): ConfigEntry[] {
    const sections = files.map((file) => nodeAt(file, name)).filter((section) => section?.kind === 'array');
    const merged = sections.reduce<ConfigNode>(
      (lower, section) => merge(lower, prepare(section), MERGE_RULES),
      emptyRoot(),
    );
    return childrenOf(expandSection(merged, parameters, context));
  }
  const toLongForms = (section: ConfigArray): ConfigArray => ({
    ...section,
    entries: section.entries.map((entry) =>
      entry.key === REPLACE_MARKER ? entry : entryOf(entry.key, toLongForm(entry.value, context)),
    ),
  });
  return {
    services: mergeSection('services', toLongForms),
    rules: mergeSection('rules'),
    conditionalTags: mergeSection('conditionalTags'),
  };
}

/** `Foo`, `Foo(1)`, `class: Foo` and `create: Foo` all become `factory: Foo`, so that they merge with each other. */
function toLongForm(definition: ConfigNode, { findings }: Context): ConfigNode {
  if (definition.kind === 'entity' || stringOf(definition) !== undefined)
    return arrayAt(definition, factoryEntries(definition));
  if (definition.kind !== 'array') return definition;
  const factoryKey = ['factory', 'create', 'class'].find((key) => nodeAt(definition, key));
  const fields = new Map<Key, ConfigEntry>();
  for (const entry of definition.entries) {
    const { key, value } = entry;
    if (key !== REPLACE_MARKER && typeof key === 'string' && !DEFINITION_KEYS.includes(key)) {
      findings.report(keySpanOf(value), `A service has no setting ${key}.${didYouMean(key, DEFINITION_KEYS)}`);
    }
    for (const field of key === factoryKey ? factoryEntries(value) : [entry]) fields.set(field.key, field);
  }
  return { ...definition, entries: [...fields.values()] };
}

function factoryEntries(factory: ConfigNode): ConfigEntry[] {
  const name = factory.kind === 'entity' ? stringOf(factory.name) : undefined;
  if (factory.kind !== 'entity' || name === undefined || name === '!!chain') return [entryOf('factory', factory)];
  return [entryOf('factory', scalarAt(factory, name)), entryOf('arguments', inLayer(factory.arguments, factory.layer))];
}
