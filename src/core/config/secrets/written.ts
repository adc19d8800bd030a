import { perOwner } from '../../base/memo.ts';
import { type Source, type Span, textOf } from '../../files/source.ts';
import { assignedSecrets, literalsInPhp, valueRange } from './assignments.ts';
import { occurrences, type Range, secretRanges } from './values.ts';

/** What a file's text alone gives away. */
export const scan = perOwner(({ path, text }: Source): Range[] => [
  ...assignedSecrets(path, text),
  ...secretRanges(text),
]);

/** Whether one of the ranges lies in the span and is exactly this text. */
export function spells(ranges: Iterable<Range>, { source, start, end }: Span, text: string): boolean {
  for (const [from, to] of ranges) if (from >= start && to <= end && source.text.slice(from, to) === text) return true;
  return false;
}

/** The places where the secrets of a resolution are written. */
export class WrittenSecrets {
  /** For each file, the end of a range by its start. */
  readonly #byFile = new Map<string, Map<number, number>>();
  count = 0;

  in({ path }: Source): Iterable<Range> {
    return this.#byFile.get(path) ?? [];
  }

  /** Where escapes keep a secret from being found in its own span, `orWhole` hides all that is written there. */
  add(span: Span, secrets: readonly string[], orWhole: boolean): void {
    const { source, start, end } = span;
    const written = textOf(span);
    let ranges = secrets
      .flatMap((secret) => occurrences(written, secret))
      .map(([from, to]): Range => [start + from, start + to]);
    if (ranges.length === 0 && orWhole) {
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
