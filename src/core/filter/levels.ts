import { type Column, valueAt } from '../base/column.ts';
import { perOwner } from '../base/memo.ts';
import { shownLevelOf } from '../explain/levels.ts';
import { Gradual } from './gradual.ts';
import type { Table } from './table.ts';

const HIGHEST = 10;
const NONE = HIGHEST + 1;
const LEVELS = [...Array.from({ length: HIGHEST + 1 }, (_, level) => level), null];

const ROWS_A_STEP = 128;

const byColumns = perOwner((message: Column) =>
  perOwner((identifier: Column<string | null>) => new Gradual(findLevels(message, identifier))),
);

/** The level from which PHPStan reports each row; null for those that need an option or an extension. */
export function levelsOf({ message, identifier }: Table): Gradual<Column<number | null>> {
  return byColumns(message)(identifier);
}

function* findLevels(message: Column, identifier: Column<string | null>): Generator<void, Column<number | null>> {
  const codes = new Uint32Array(message.codes.length);
  // A message nearly always comes with the same identifier, so one remembered row for each is enough.
  const seenAt = new Int32Array(message.values.length).fill(-1);
  for (let row = 0; row < codes.length; row++) {
    if (row % ROWS_A_STEP === ROWS_A_STEP - 1) yield;
    const code = message.codes[row]!;
    const seen = seenAt[code]!;
    if (seen !== -1 && identifier.codes[seen] === identifier.codes[row]) {
      codes[row] = codes[seen]!;
      continue;
    }
    const name = valueAt(identifier, row);
    codes[row] = (name ? shownLevelOf(name, valueAt(message, row)) : null) ?? NONE;
    seenAt[code] = row;
  }
  return { values: LEVELS, codes };
}

/** Reads `5`, `max`, `none`, `<=5`, `>5`, `5+` and `3-6`. Null for anything else. */
export function levelTest(text: string): ((level: number | null) => boolean) | null {
  const written = text.toLowerCase().replaceAll('max', String(HIGHEST));
  if (written === 'none') return (level) => level === null;
  const [, sign = '', first, rest] = /^([<>]=?)?(10|\d)(\+|(?:-|\.\.)(?:10|\d))?$/.exec(written) ?? [];
  if (first === undefined || (sign && rest)) return null;
  const number = Number(first);
  const strict = sign.length === 1 ? 1 : 0;
  const last = rest ? Number(/\d+/.exec(rest)?.[0] ?? HIGHEST) : number;
  const [low, high] = sign[0] === '<' ? [0, number - strict] : sign ? [number + strict, HIGHEST] : [number, last];
  return (level) => level !== null && level >= low && level <= high;
}
