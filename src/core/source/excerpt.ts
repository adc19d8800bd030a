import * as v from 'valibot';
import { Source } from '../files/source.ts';
import { declarationsOf, enclosing } from '../php/declarations.ts';

const Line = v.pipe(v.number(), v.integer(), v.minValue(1));

export const SourceExcerptSchema = v.object({
  version: v.literal(1),
  passages: v.array(v.object({ firstLine: Line, text: v.string() })),
  declarations: v.array(
    v.object({ name: v.string(), firstLine: Line, lastLine: Line, docComment: v.nullable(v.string()) }),
  ),
});

/** As much of a file as a shared snapshot needs to show some of its lines. */
export type SourceExcerpt = v.InferOutput<typeof SourceExcerptSchema>;

const CONTEXT_LINES = 6;

/** The given lines with a few around each, and the docblocks that the page shows for them. */
export function excerptOf(text: string, lines: readonly number[]): SourceExcerpt {
  const all = text.split(/\r\n?|\n/);
  const wanted = lines.filter((line) => line >= 1 && line <= all.length).toSorted((a, b) => a - b);
  const spans: { first: number; last: number }[] = [];
  for (const line of wanted) {
    const span = spans.at(-1);
    if (span && line - CONTEXT_LINES <= span.last + 1) span.last = line + CONTEXT_LINES;
    else spans.push({ first: Math.max(1, line - CONTEXT_LINES), last: line + CONTEXT_LINES });
  }

  const declarations = declarationsOf(new Source('', text));
  const shown = new Set(
    wanted.flatMap((line) => {
      const around = enclosing(declarations, line);
      return [around[0], around.find(({ docComment }) => docComment !== null)];
    }),
  );
  return {
    version: 1,
    passages: spans.map(({ first, last }) => ({ firstLine: first, text: all.slice(first - 1, last).join('\n') })),
    declarations: declarations.filter((declaration) => shown.has(declaration)),
  };
}
