import { valueAt } from '../../base/column.ts';
import { basename } from '../../files/paths.ts';
import type { Evidence } from '../evidence/evidence.ts';
import type { Judgement } from './judge.ts';
import { NONE } from './matcher.ts';

/** A new error that is most likely what an unused entry was written for. */
export interface NearMiss {
  kind: 'changed' | 'moved';
  row: number;
}

const LEAST_LIKENESS = 0.6;
const MOST_COMPARED = 200;

const wordsOf = (message: string): Set<string> => new Set(message.match(/[\p{L}\d_\\$]+/gu));

function likeness(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return (2 * shared) / (a.size + b.size);
}

/** By entry index. Each error is offered to one entry at most. */
export function findNearMisses(
  { rules, statuses, matches }: Judgement,
  { located, rows }: Evidence,
): Map<number, NearMiss> {
  const { report, sites, siteOf } = located;
  const messageAt = (row: number): string => valueAt(report.message, row);
  const fileAt = (row: number): string => sites[siteOf[row]!]!.own ?? '';
  const byFile = new Map<string, number[]>();
  const byMessage = new Map<string, number[]>();
  const byName = new Map<string, number[]>();
  const enter = (index: Map<string, number[]>, key: string, row: number): void => {
    const rowsOfKey = index.get(key) ?? index.set(key, []).get(key)!;
    if (rowsOfKey.length < MOST_COMPARED) rowsOfKey.push(row);
  };
  for (const row of rows) {
    if (matches!.hiddenBy[row] !== NONE || matches!.exceeded[row] !== NONE) continue;
    enter(byFile, fileAt(row), row);
    enter(byMessage, messageAt(row), row);
    enter(byName, basename(fileAt(row)), row);
  }

  const offers: (NearMiss & { entry: number; score: number })[] = [];
  for (const rule of rules) {
    const { entry } = rule.sources[0]!;
    const text = rule.rawMessage ?? rule.literal;
    const file = rule.file ?? rule.path;
    if (text === null || file === undefined || statuses[entry]!.state !== 'stale') continue;
    const words = wordsOf(text);
    const offer = (kind: NearMiss['kind'], row: number, bonus: number): void => {
      const identifier = valueAt(report.identifier, row);
      const agrees = rule.identifier === undefined || rule.identifier === identifier || messageAt(row) === text;
      const score = agrees ? likeness(words, wordsOf(messageAt(row))) : 0;
      if (score >= LEAST_LIKENESS) offers.push({ kind, row, entry, score: score + bonus });
    };
    for (const row of byFile.get(file) ?? []) offer('changed', row, 0);
    // The same words in another file mean little unless that file has the same name, or the old one is gone.
    for (const row of byName.get(basename(file)) ?? []) {
      if (fileAt(row) !== file && (rule.file === null || messageAt(row) === text)) offer('moved', row, 0.1);
    }
    for (const row of rule.file === null ? (byMessage.get(text) ?? []) : []) offer('moved', row, 0);
  }

  const misses = new Map<number, NearMiss>();
  const taken = new Set<string>();
  for (const { entry, kind, row } of offers.sort((a, b) => b.score - a.score)) {
    const error = `${siteOf[row]} ${report.message.codes[row]}`;
    if (misses.has(entry) || taken.has(error)) continue;
    taken.add(error);
    misses.set(entry, { kind, row });
  }
  return misses;
}
