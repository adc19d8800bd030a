import { fileProblem, type Problem } from '../base/problem.ts';
import type { Resolution } from '../config/model.ts';
import { BuiltInSource, keySpanOf, nodeAt } from '../config/nodes.ts';
import type { Source } from '../files/source.ts';
import type { RefusalReason } from '../reports/refusal.ts';

interface Spot {
  source: Source;
  start: number;
}

/** PHPStan's reasons, each at its line of the project's config. One that cannot be placed has no file. */
export function locateRefusal(reasons: readonly RefusalReason[], resolution: Resolution): Problem[] {
  // The highest layer is the user's own file, where a fault is likeliest.
  const sources = resolution.layers.flatMap(({ file, source }) => (file && source) || []).toReversed();
  return reasons.map(({ message, key, path, text, place }) => {
    const broken = place && sources.find((source) => slashed(place.file).endsWith(`/${source.path}`));
    if (broken) return { ...fileProblem(broken.path, message), line: place.line };
    const spot =
      (key && findKey(key, resolution, sources)) ??
      (path === undefined ? null : findPath(path, sources)) ??
      (text === undefined ? null : findText(text, sources));
    return spot ? spot.source.problemAt(spot.start, message) : fileProblem(null, message);
  });
}

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** A key that is missing is looked for where it should be, in its parent. */
function findKey([section, ...key]: NonNullable<RefusalReason['key']>, { root }: Resolution, sources: Source[]) {
  for (let length = key.length; section === 'parameters' && length > 0; length--) {
    const node = nodeAt(root, ...key.slice(0, length));
    if (!node || node.source instanceof BuiltInSource) continue;
    const span = keySpanOf(node);
    return span.end > span.start ? span : node;
  }
  if (key.length === 0) return findText(`${section}:`, sources, /^$/);
  const name = key.findLast((each) => typeof each === 'string');
  return name === undefined ? null : findText(`${name}:`, sources);
}

/** PHPStan prints a path in full, and the config has only its end. The longest end that is there counts. */
function findPath(path: string, sources: Source[]): Spot | null {
  const segments = slashed(path).split('/');
  for (let first = 0; first < segments.length; first++) {
    const spot = findText(segments.slice(first).join('/'), sources);
    if (spot) return spot;
  }
  return null;
}

/** The first place, outside comments, where the text stands whole, and what is before it on its line fits `lead`. */
function findText(wanted: string, sources: Source[], lead = /^/): Spot | null {
  if (wanted === '') return null;
  for (const source of sources) {
    const { text } = source;
    for (let start = text.indexOf(wanted); start !== -1; start = text.indexOf(wanted, start + 1)) {
      const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
      const after = text.slice(start + wanted.length, start + wanted.length + 2);
      const isPart = /[\w-]$/.test(before) || (/\w$/.test(wanted) && /^\/?[\w.-]/.test(after));
      if (!isPart && lead.test(before) && !/^\s*(?:#|\/\/)/.test(before)) return { source, start };
    }
  }
  return null;
}
