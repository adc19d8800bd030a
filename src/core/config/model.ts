import type { Problem } from '../base/problem.ts';
import type { Project } from '../files/project.ts';
import type { Source, Span } from '../files/source.ts';
import type { ArrayNode, Entry, Key, Node, Scalar } from '../tree/node.ts';
import type { VariableTable } from './variables.ts';

/** A located node that also knows its layer and its past. Nodes are shared between resolutions: never change one. */
export type ConfigNode = ConfigArray | (Exclude<Node, ArrayNode> & Provenance);

export interface ConfigArray extends ArrayNode, Provenance {
  entries: ConfigEntry[];
}

/** The entries of a merged array come from several files, so locate one by `keySpanOf(entry.value)`. */
export interface ConfigEntry extends Entry {
  value: ConfigNode;
}

export interface Provenance {
  /** The id of the layer that supplied the value; for a merged array, the last one that added to it. */
  layer: string;
  /** Where the key is written, in the node's own source. Empty where there is no key. */
  keyStart: number;
  keyEnd: number;
  /** Lowest layer first. Absent where only one layer touched the value: read it with `historyOf`. */
  history?: Touch[];
  /** The type that the value had before a secret in it was masked. */
  maskedType?: Scalar['type'] | 'unknown';
}

/**
 * - `set`: gave the value, over whatever was there.
 * - `appended`: added items to a list.
 * - `merged`: set keys inside a map, or items by index.
 * - `replaced`: discarded the lower layers on request, as NEON's `key!` does.
 * - `unchanged`: set what was already so.
 * - `ignored`: had no effect, as null over an array may have none.
 */
export type Action = 'set' | 'appended' | 'merged' | 'replaced' | 'unchanged' | 'ignored';

export interface Touch {
  action: Action;
  /** What the layer wrote, before references were resolved. It names the layer and the place. */
  value: ConfigNode;
  /** True if nothing of it is left in the result. */
  lost: boolean;
}

export interface Layer {
  /** Unique in a resolution and stable between resolutions: as a rule the file's path, or a name like `phpstan:defaults`. */
  id: string;
  label: string;
  kind: 'built-in' | 'file' | 'variables';
  /** Relative to the project. */
  file: string | null;
  source: Source | null;
  state: 'applied' | 'missing' | 'broken' | 'skipped';
  /** Why the layer is there, or why it is not applied. */
  note?: string;
  /** The edge of the include graph: the layer that pulled this one in, and where. */
  includedBy?: { layer: string; span: Span };
  /** What it contributes, shaped like `Resolution.root`, with references unresolved. */
  root: ConfigNode | null;
}

/** Something that could not be seen, and what that leaves open. */
export interface Uncertainty {
  message: string;
  layer: string | null;
}

/** A way into the project that can be chosen instead, such as another package of a monorepo. */
export interface EntryChoice {
  file: string;
  reason: string;
}

export interface Resolution {
  /** Its name in the registry of presets. */
  preset: string;
  /** Lowest first. */
  layers: Layer[];
  /** As much as could be resolved, even beside errors. */
  root: ConfigArray;
  problems: Problem[];
  uncertain: Uncertainty[];
  entry?: string;
  /** The folder of an application that lies below the project's. */
  folder?: string;
  /** The environment in force, and those that the project has files for. */
  env?: string;
  environments?: string[];
  /** Absent where the preset knows no environment variables. */
  variables?: VariableTable;
  /** The framework of the project, where nothing is merged because Strata does not know its rules. */
  unsupported?: string;
  /** What the preset knows about a key beyond its value. */
  describe?: (path: readonly Key[]) => KeyFacts | null;
}

export interface KeyFacts {
  description: string | null;
  /** The declared type, such as `list<string>`. */
  type: string | null;
  default: Node | null;
}

export interface PlainSettings {
  /** Lowest first. Files that are not listed follow in name order. */
  layers?: { file: string; enabled: boolean }[];
  lists?: 'replace' | 'append' | 'by-index';
  /** Null switches references off. */
  delimiters?: { open: string; close: string } | null;
  variablePrefix?: string;
}

/** Plain data, so that it can travel to the worker. Edited files come through the project's tree. */
export interface ResolveOptions {
  /** Detected unless given. */
  preset?: string;
  /** Relative to the project. */
  entry?: string;
  /** Relative to the project: the folder of an application below it, or the folder that holds the config files. */
  folder?: string;
  env?: string;
  /** The service of a compose file whose variables the process has. */
  service?: string;
  /** The process variables. */
  variables?: Record<string, string>;
  /** `PHP_VERSION_ID` of the PHP that reads the config. */
  phpVersion?: number;
  /** As PHPStan's `--level`. */
  level?: string;
  plain?: PlainSettings;
  /**
   * For a caller that will not look at the entries of these PHPStan baselines, or of any. Their `ignoreErrors` then
   * repeats some entries in place of others, which is much quicker. All else is the same, problems included.
   */
  skimmedBaselines?: 'all' | readonly string[];
}

export interface Preset {
  /** Faults of the project come back as problems; it does not throw for them. */
  resolve(project: Project, options: ResolveOptions): Promise<Resolution>;
  /** The entries to offer in a picker. It may walk the project, so it is not part of `resolve`. */
  listEntries?(project: Project): Promise<EntryChoice[]>;
}
