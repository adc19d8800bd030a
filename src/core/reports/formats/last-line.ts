import { clipped } from '../export/rows.ts';
import type { FoundError } from '../report.ts';

/** A deprecation's reason follows on a line of its own. */
export const BEFORE_REASON = /^[^\n]{0,80} deprecated [^\n]*[^:]:$/;

/** Whether a message ends as analysers end theirs. Most that are cut short do not. */
export function looksFinished(message: string): boolean {
  return /(?<! "|[.?]|<[^>]{0,40}\d)[.!?]$|on line \d+$|^Unused \S+::\S+$/.test(message);
}

/**
 * For a format that marks no end, and a text that stops without a line break. Half a message would pass for an error
 * of its own, so it leaves `entries` and is quoted in the result, which says why the report is cut.
 */
export function dropHalfMessage(entries: FoundError[]): string | null {
  const { message } = entries.at(-1)!;
  if (entries.length === 1 || looksFinished(message)) return null;
  entries.pop();
  return `The text stops in mid-sentence, so errors may be missing. Left out: "${clipped(message, 300)}"`;
}
