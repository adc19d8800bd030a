import * as v from 'valibot';
import { LIMITS } from '../base/limits.ts';
import { formatBytes } from '../base/numbers.ts';
import { findVersionFault } from '../base/versioned.ts';
import type { ViewSnapshot } from '../base/view-snapshot.ts';
import { hideHomePathsIn, mayHoldHomePath } from '../files/home-paths.ts';
import { encodeText } from '../files/text.ts';
import { pack, unpack } from './packing.ts';
import { type Tab, TABS } from './view-state.ts';

const VERSION = 1;

const Envelope = v.object({
  /** Marks the data as ours, and is its version. */
  strata: v.literal(VERSION),
  title: v.string(),
  /** In ISO 8601. The first release wrote neither this nor `extents`. */
  madeAt: v.optional(v.pipe(v.string(), v.isoTimestamp())),
  extents: v.optional(v.array(v.string())),
  view: v.object({ tab: v.picklist(TABS), fields: v.record(v.string(), v.string()) }),
  /** Each view validates and versions its own part. */
  views: v.record(v.picklist(TABS), v.unknown()),
});

export type Snapshot = v.InferOutput<typeof Envelope>;

export interface SnapshotParts {
  title: string;
  views: Partial<Record<Tab, ViewSnapshot>>;
  keepHomePaths: boolean;
  /** Now, unless the data comes from a view that was shared before. */
  madeAt?: string;
}

export interface PackedSnapshot {
  packed: string;
  /** Exactly what `packed` holds. */
  text: string;
  contents: string[];
  hiddenHomes: string[];
}

/** It opens on the first of its views. */
export async function packSnapshot({
  title,
  views,
  keepHomePaths,
  madeAt = new Date().toISOString(),
}: SnapshotParts): Promise<PackedSnapshot | { problem: string }> {
  const parts = TABS.flatMap((tab) => (views[tab] ? [{ tab, ...views[tab] }] : []));
  if (parts.length === 0) return { problem: 'There is nothing to share: no report, config or baseline was found.' };
  const fields = parts.flatMap((part) =>
    Object.entries(part.fields).map(([name, value]) => [`${part.tab}.${name}`, value] as const),
  );
  const snapshot: Snapshot = {
    strata: VERSION,
    title,
    madeAt,
    extents: parts.flatMap(({ extent }) => extent ?? []),
    view: { tab: parts[0]!.tab, fields: Object.fromEntries(fields.filter(([, value]) => value !== '')) },
    views: Object.fromEntries(parts.map(({ tab, data }) => [tab, data])),
  };
  const homes = new Set<string>();
  const plain = JSON.stringify(snapshot);
  const text = keepHomePaths || !mayHoldHomePath(plain) ? plain : JSON.stringify(hideHomePathsIn(snapshot, homes));
  const bytes = encodeText(text);
  const size = bytes.length;
  if (size > LIMITS.linkBytes) {
    return {
      problem: `This is ${formatBytes(size)} of data, over the limit of ${formatBytes(LIMITS.linkBytes)}. Narrow the filter.`,
    };
  }
  return { packed: await pack(bytes), text, contents: parts.flatMap((part) => part.contents), hiddenHomes: [...homes] };
}

export async function unpackSnapshot(packed: string): Promise<{ snapshot: Snapshot } | { problem: string }> {
  const unpacked = await unpack(packed);
  if ('problem' in unpacked) return unpacked;
  const marked = v.safeParse(v.pipe(v.string(), v.parseJson(), v.looseObject({ strata: v.number() })), unpacked.text);
  if (!marked.success) return { problem: 'Its data was not made by Strata.' };
  const tooNew = findVersionFault('It', marked.output.strata, VERSION);
  if (tooNew) return { problem: tooNew };
  const parsed = v.safeParse(Envelope, marked.output);
  if (!parsed.success) return { problem: `Its data is not valid at ${v.getDotPath(parsed.issues[0]) ?? 'its start'}.` };
  const snapshot = parsed.output;
  return snapshot.views[snapshot.view.tab] === undefined
    ? { problem: 'It holds no data for its own view.' }
    : { snapshot };
}
