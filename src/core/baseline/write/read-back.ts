import { fileProblem, ProblemError } from '../../base/problem.ts';
import type { Source } from '../../files/source.ts';
import { entriesOf, type Node } from '../../tree/node.ts';
import { type Baseline, entriesIn } from '../baseline.ts';
import { FIELDS, type IgnoreEntry } from '../entry.ts';
import { type Place, readBaseline } from '../read/read.ts';
import type { Revision } from './revise.ts';

export function revised<T>(
  values: T[],
  changed: ReadonlyMap<number, T | null> | undefined,
  added: readonly T[] = [],
): T[] {
  const kept = values.map((value, index) => (changed?.has(index) ? changed.get(index) : value));
  return [...kept.filter((value) => value !== null && value !== undefined), ...added];
}

const spell = (entry: IgnoreEntry): string => JSON.stringify(FIELDS.map((field) => entry[field]));

/** All else that a config says, to be sure that an edit left it alone. */
function otherSettings(node: Node | null, depth = 0): unknown[] {
  return entriesOf(node).flatMap(({ key, value }) => {
    if (depth === 0 && key === 'parameters') return otherSettings(value, 1);
    if (depth < 2 && /^(?:includes|ignoreErrors!?)$/.test(String(key))) return [];
    return [key, value.kind === 'scalar' ? String(value.value) : otherSettings(value, 2)];
  });
}

function contentOf(entries: IgnoreEntry[], includes: string[], root: Node | null): string {
  return [...entries.map(spell).sort(), ...includes.toSorted(), JSON.stringify(otherSettings(root))].join('\n');
}

/** Reads new text, and throws a `ProblemError` unless it holds just what `revision` was to make of `before`. */
export async function readBack(
  source: Source,
  before: Baseline | null,
  revision: Revision,
  place: Place,
): Promise<Baseline> {
  const after = await readBaseline(source, place);
  const includesIn = (baseline: Baseline | null): string[] => baseline?.includes.map(({ path }) => path) ?? [];
  const added = revision.added?.map(({ entry }) => entry);
  const intended = contentOf(
    revised(before ? entriesIn(before) : [], revision.changed, added),
    revised(includesIn(before), revision.changedIncludes, revision.addedIncludes),
    before?.root ?? null,
  );
  if (after.root !== null && contentOf(entriesIn(after), includesIn(after), after.root) === intended) return after;
  const refusal = 'The edited text would not read back as intended, so it is not written. Make this change by hand.';
  throw new ProblemError(fileProblem(source.path, refusal));
}
