import type { Action, ConfigEntry, ConfigNode } from '../config/model.ts';
import { childrenOf, historyOf, keySpanOf, nodeAt, type Place, placeOf } from '../config/nodes.ts';
import { plainText, type Value, valueOf } from '../config/shown-value.ts';
import { type Key, stringOf } from '../tree/node.ts';
import type { PhpstanResolution } from './details.ts';
import { itemsOf } from './ignores.ts';

export interface Service {
  /** Null for a service that has none, and for a member of `rules`. */
  name: string | null;
  /** The class or factory. Null where the file only alters a service of PHPStan's own, or removes one. */
  factory: string | null;
  flags: ('rule' | 'off' | 'replaces' | 'altered' | 'removed')[];
  place: Place;
  arguments: { name: string; value: Value; place: Place }[];
  /** `isOn` is false for a conditional tag whose parameter is off, and null where that is not known. */
  tags: { name: string; isOn: boolean | null; condition: string | null; place: Place }[];
  history: { action: Action; lost: boolean; place: Place }[];
}

const RULE_TAG = 'phpstan.rules.rule';

/** The services and rules that the config registers, those of the highest layer first. `mask` hides secrets in an argument. */
export function listServices(
  { phpstan, layers }: PhpstanResolution,
  mask: (node: ConfigNode, name: Key) => ConfigNode,
): Service[] {
  if (!phpstan) return [];
  const conditions = new Map(phpstan.conditionalTags.map(({ key, value }) => [className(String(key)), value]));

  function describe({ key, value }: ConfigEntry, isListedRule: boolean): Service {
    const factoryNode = isListedRule
      ? value
      : (nodeAt(value, 'factory') ?? nodeAt(value, 'implement') ?? nodeAt(value, 'type'));
    const factory = factoryNode ? plainText(mask(factoryNode, 'factory')) : null;
    const tags = [...plainTags(value), ...childrenOf(conditions.get(className(factory ?? ''))).map(conditionalTag)];
    const ruleTags = tags.filter(({ name }) => name === RULE_TAG);
    const history = historyOf(value).map(({ action, lost, value: written }) => ({
      action,
      lost,
      place: placeOf(keySpanOf(written)),
    }));
    const isRemoved = value.kind === 'scalar' && value.value === false;
    const replaces = history.some(({ action }) => action === 'replaced');
    const flags = {
      rule: isListedRule || ruleTags.length > 0,
      off: !isListedRule && ruleTags.length > 0 && ruleTags.every(({ isOn }) => isOn === false),
      replaces,
      altered: !isRemoved && !replaces && (history.length > 1 || factory === null),
      removed: isRemoved,
    };
    return {
      name: typeof key === 'string' ? key : null,
      factory,
      flags: (Object.keys(flags) as Service['flags']).filter((flag) => flags[flag]),
      place: placeOf(keySpanOf(value)),
      arguments: childrenOf(nodeAt(value, 'arguments')).map((argument) => ({
        name: typeof argument.key === 'number' ? `#${argument.key + 1}` : `$${argument.key}`,
        value: valueOf(mask(argument.value, argument.key)),
        place: placeOf(argument.value),
      })),
      tags,
      history,
    };
  }

  const rank = new Map(layers.map(({ id }, index) => [id, index]));
  return [
    ...phpstan.services.map((entry) => ({ entry, isRule: false })),
    ...phpstan.rules.map((entry) => ({ entry, isRule: true })),
  ]
    .toSorted((a, b) => rank.get(b.entry.value.layer)! - rank.get(a.entry.value.layer)!)
    .map(({ entry, isRule }) => describe(entry, isRule));
}

function className(written: string): string {
  return written.replace(/^\\/, '').toLowerCase();
}

/** Tags are a list of names, or a map from names to values. */
function plainTags(definition: ConfigNode): Service['tags'] {
  return childrenOf(nodeAt(definition, 'tags')).map(({ key, value }) => ({
    name: typeof key === 'string' ? key : (stringOf(value) ?? plainText(value)),
    isOn: true,
    condition: null,
    place: placeOf(value),
  }));
}

/** A list of switches is on when all of it is. */
function conditionalTag({ key, value }: ConfigEntry): Service['tags'][number] {
  const switches = value.kind === 'array' ? itemsOf(value) : [value];
  const isOff = switches.some((each) => each.kind === 'scalar' && !each.value);
  const names = (value.via ? [value] : switches).flatMap((each) => each.via?.[0]?.name ?? []);
  return {
    name: String(key),
    isOn: isOff ? false : switches.every((each) => each.kind === 'scalar') ? true : null,
    condition: names.length > 0 ? names.join(' and ') : plainText(value),
    place: placeOf(value),
  };
}
