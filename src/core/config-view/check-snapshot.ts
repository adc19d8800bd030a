import * as v from 'valibot';
import { LIMITS } from '../base/limits.ts';
import { findFormatFault } from '../base/versioned.ts';
import { VALUE_TYPES } from '../config/shown-value.ts';
import { PRESET_NAMES } from '../presets/registry.ts';
import type { Setting } from './document.ts';
import { type ConfigSnapshot, SNAPSHOT_VERSION } from './snapshot.ts';
import { VARIABLE_FLAGS } from './variable-matrix.ts';

const text = v.string();
const maybeText = v.nullable(text);
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const line = v.nullable(count);
const place = { file: text, line };
const written = { layer: text, file: v.optional(text), line };
const value = v.object({ type: v.picklist(VALUE_TYPES), text, masked: v.optional(v.literal(true)) });

const step = v.object({
  ...written,
  action: v.picklist(['set', 'appended', 'merged', 'replaced', 'unchanged', 'ignored']),
  lost: v.boolean(),
  value,
});

const link = v.object({
  kind: v.picklist(['reference', 'variable', 'literal']),
  name: text,
  key: v.optional(text),
  place: v.nullable(v.object(place)),
  value: v.nullable(value),
  rivals: v.optional(v.array(v.object({ ...place, value: maybeText, service: v.optional(text) }))),
});

const change = v.variant('kind', [
  v.object({ kind: v.picklist(['added', 'removed']) }),
  v.object({ kind: v.literal('changed'), before: value }),
]);

/** Bounded, so that a hostile link is refused before it overflows the stack. */
function setting(depth: number): v.GenericSchema<Setting> {
  return v.object({
    ...value.entries,
    ...written,
    key: v.union([text, v.number()]),
    children: v.optional(v.array(depth > 2 * LIMITS.nesting ? v.never('it nests too deep') : setting(depth + 1))),
    reason: v.optional(text),
    history: v.optional(v.array(step)),
    chain: v.optional(v.array(link)),
    change: v.optional(change),
    facts: v.optional(v.object({ description: maybeText, type: maybeText, default: v.nullable(value) })),
  });
}

const layer = v.object({
  id: text,
  label: text,
  kind: v.picklist(['built-in', 'file', 'variables']),
  file: maybeText,
  state: v.picklist(['applied', 'missing', 'broken', 'skipped']),
  note: v.optional(text),
  includedBy: v.optional(v.object({ ...place, layer: text })),
});

const problem = v.object({
  severity: v.picklist(['error', 'warning', 'note']),
  message: text,
  file: maybeText,
  line,
  column: line,
});

const environments = v.object({
  columns: v.array(v.object({ env: maybeText, errors: count })),
  rows: v.array(v.object({ key: text, cells: v.array(v.nullable(v.object({ value, file: text, variant: count }))) })),
});

const variables = v.object({
  columns: v.array(
    v.object({ id: text, file: maybeText, isRead: v.boolean(), isExample: v.boolean(), note: maybeText }),
  ),
  rows: v.array(
    v.object({
      name: text,
      value: maybeText,
      cells: v.array(v.nullable(v.object({ value: maybeText, file: v.optional(text), line, wins: v.boolean() }))),
      uses: v.array(v.object({ ...place, key: maybeText, hasDefault: v.boolean() })),
      flags: v.array(v.picklist(VARIABLE_FLAGS)),
    }),
  ),
});

const config = v.object({
  version: v.literal(SNAPSHOT_VERSION),
  document: v.object({
    preset: v.picklist(PRESET_NAMES),
    entry: maybeText,
    env: maybeText,
    layers: v.array(layer),
    root: setting(0),
    problems: v.array(problem),
    uncertain: v.array(text),
  }),
  environments: v.nullable(environments),
  variables: v.nullable(variables),
  sources: v.array(v.object({ file: text, text, isMasked: v.boolean() })),
});

const part = v.object({
  preset: v.picklist(PRESET_NAMES),
  label: text,
  place: text,
  reason: text,
  isUnsupported: v.boolean(),
  folder: text,
  entry: text,
});

const snapshot: v.GenericSchema<ConfigSnapshot> = v.object({
  ...config.entries,
  parts: v.optional(v.array(v.object({ part, config: v.optional(config) }))),
});

/** Null if `data` is a snapshot that can be shown, else what is wrong with it. */
export function findSnapshotFault(data: unknown): string | null {
  return findFormatFault(data, { subject: 'Its config', version: SNAPSHOT_VERSION, schema: snapshot });
}
