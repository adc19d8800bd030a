import { countOf, formatCount } from '../../base/numbers.ts';
import { type BaselineSet, familyOf, type SetFile, topBaselines } from '../set.ts';
import type { OpenQuestion } from './questions.ts';

/** What a report shows about the baseline's entries. Entries that are later than the report are not counted. */
export interface SignsOfBaseline {
  /** Whether it has notices that PHPStan gives only while entries are in force. */
  hasNotices: boolean;
  /** How many entries fit an error in it. */
  fitting: number;
  /** How many would go if it was made without them. */
  missing: number;
}

const NO_SIGNS =
  'No error in the report fits an entry, and PHPStan says nothing in it about the entries. The baseline hid them all, they are all fixed, or the report is of other code.';
const MIXED_SIGNS =
  'The report has errors that the baseline would hide, but also notices that PHPStan only gives with a baseline in force. The baseline may have changed since.';

/** Tells whether a report was made with the baseline in force, or else gives the question to ask. */
export function inferHowMade({ hasNotices, fitting, missing }: SignsOfBaseline): 'with' | 'without' | OpenQuestion {
  if (hasNotices) return fitting === 0 ? 'with' : { about: 'kind', reason: MIXED_SIGNS };
  if (fitting === 0) return { about: 'kind', reason: NO_SIGNS };
  if (fitting >= missing) return 'without';
  const few = `Only ${countOf(fitting, 'entry fits', 'entries fit')} an error in the report, and ${formatCount(missing)} would go.`;
  return { about: 'kind', reason: `${few} Those few may have been added from a report made with the baseline.` };
}

/**
 * The paths of the files whose entries were surely not in force, given the files that were seen to be off.
 * A baseline is taken out with all its parts, and the config's own entries all together.
 */
export function filesSwitchedOff(set: BaselineSet, isSeenOff: (file: SetFile) => boolean): Set<string> {
  const families = [
    ...topBaselines(set).map((top) => familyOf(set, top)),
    set.files.filter((file) => file.role !== 'baseline'),
  ];
  return new Set(families.flatMap((family) => (family.some(isSeenOff) ? family.map(({ path }) => path) : [])));
}
