import { perOwner } from '../../base/memo.ts';
import { type Source, type Span, textOf } from '../../files/source.ts';
import { assignedSecrets, literalsInPhp, valueRange } from './assignments.ts';
import { occurrences, type Range, secretRanges } from './patterns.ts';

/** Finds the secrets that a file's text alone shows, by their names or their patterns. */
export const findSecretsInSource = perOwner(({ path, text }: Source): Range[] => [
  ...assignedSecrets(path, text),
  ...secretRanges(text),
]);

/** Whether one of the ranges lies in the span and is exactly this text. */
export function hasRangeWithText(ranges: Iterable<Range>, { source, start, end }: Span, text: string): boolean {
  for (const [from, to] of ranges) if (from >= start && to <= end && source.text.slice(from, to) === text) return true;
  return false;
}

/** Where in its files the secrets of a resolved config are written. */
export class SecretLocations {
  /** For each file, the end of a range by its start. */
  readonly #byFile = new Map<string, Map<number, number>>();
  count = 0;

  rangesIn({ path }: Source): Iterable<Range> {
    return this.#byFile.get(path) ?? [];
  }

  /** Where escapes keep a secret from being found in its own span, `elseHideAll` hides everything that is written there. */
  add(span: Span, secrets: readonly string[], elseHideAll: boolean): void {
    const { source, start, end } = span;
    const written = textOf(span);
    let ranges = secrets
      .flatMap((secret) => occurrences(written, secret))
      .map(([from, to]): Range => [start + from, start + to]);
    if (ranges.length === 0 && elseHideAll) {
      ranges = /\.php$/i.test(source.path)
        ? [...literalsInPhp(source.text, start, end)]
        : valueRange(source.text, start, end);
    }
    const ends = this.#byFile.get(source.path) ?? new Map<number, number>();
    this.#byFile.set(source.path, ends);
    for (const [from, to] of ranges) {
      if (!ends.has(from)) this.count++;
      ends.set(from, Math.max(to, ends.get(from) ?? 0));
    }
  }
}
