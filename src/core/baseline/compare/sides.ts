import { entriesOf, childAt } from '../../tree/node.ts';
import type { Baseline } from '../baseline.ts';
import type { Home } from '../entry-paths.ts';
import { identifiersOf, type IgnoreEntry, literalOf } from '../entry.ts';
import { addTo } from '../groups.ts';
import { meaningOf, withoutIdentifier } from '../identity.ts';
import { addAllowance, type Allowance } from './diff.ts';

/** The entries of one file that hide the same error. */
export interface Held {
  indexes: number[];
  entry: IgnoreEntry;
  allowance: Allowance;
}

/** One version of a baseline in a merge. */
export interface Side {
  baseline: Baseline;
  home: Home;
  /** By meaning. */
  held: Map<string, Held>;
}

const SECTIONS =
  /^(?:parameters|includes|services|rules|conditionalTags|parametersSchema|extensions|expandRelativePaths)!?$/;

/** Why a file that reads as NEON or PHP is still no baseline, as when a crash was redirected into it; else null. */
export function whyNoBaseline({ root }: Baseline): string | null {
  const stranger = entriesOf(root).find(({ key }) => !SECTIONS.test(String(key)));
  if (stranger) return `PHPStan has no section "${stranger.key}".`;
  const parameters = entriesOf(childAt(root, 'parameters'));
  const hasList = childAt(root, 'includes') || parameters.some(({ key }) => /^ignoreErrors!?$/.test(String(key)));
  const saysAnything = parameters.length > 0 || entriesOf(root).some(({ key }) => key !== 'parameters');
  return hasList || !saysAnything ? null : 'It has neither ignoreErrors nor includes.';
}

/** Git hands a driver three temporary files, so all are taken to lie at `path`. */
export function sideOf(baseline: Baseline, path: string): Side {
  const side: Side = { baseline, home: { path, syntax: baseline.syntax }, held: new Map() };
  baseline.items.forEach(({ entry }, index) => hold(side, meaningOf(entry, side.home), index, entry));
  return side;
}

function hold({ held }: Side, key: string, index: number, entry: IgnoreEntry): void {
  const twin = held.get(key);
  if (!twin) return void held.set(key, { indexes: [index], entry, allowance: addAllowance(undefined, entry) });
  twin.indexes.push(index);
  twin.allowance = addAllowance(twin.allowance, entry);
}

/**
 * Gives an entry the same key on every side, though one of them gained or lost its identifier, as in an upgrade of
 * PHPStan. A message that has several identifiers in one file is left alone, since its count cannot be shared out.
 */
export function pairTwins(sides: readonly Side[]): void {
  const bareKeys = new Set<string>();
  for (const { held } of sides) {
    for (const [key, { entry }] of held)
      if (identifiersOf(entry).length === 0 && literalOf(entry) !== null) bareKeys.add(key);
  }
  if (bareKeys.size === 0) return;

  const twinKeys = new Map<string, string[]>();
  for (const key of new Set(sides.flatMap(({ held }) => [...held.keys()]))) {
    const bareKey = withoutIdentifier(key);
    if (key !== bareKey && bareKeys.has(bareKey)) addTo(twinKeys, bareKey, key);
  }
  for (const [bareKey, [key, ...others]] of twinKeys) {
    if (key === undefined || others.length > 0) continue;
    // Where the two only ever stand side by side, they are two entries.
    if (!sides.some(({ held }) => held.has(key) && !held.has(bareKey))) continue;
    for (const side of sides) {
      for (const index of side.held.get(key)?.indexes ?? [])
        hold(side, bareKey, index, side.baseline.items[index]!.entry);
      side.held.delete(key);
    }
  }
}
