import type { LibraryFunction } from '../evaluator/call.ts';
import { ARRAYS } from './arrays.ts';
import { CALLBACKS } from './callbacks.ts';
import { ENCODINGS } from './encodings.ts';
import { EXPORTING } from './exporting.ts';
import { FILES } from './files.ts';
import { FILTERING } from './filters.ts';
import { FORMATTING } from './formatting.ts';
import { HASHES } from './hashes.ts';
import { IN_PLACE } from './in-place.ts';
import { MATH } from './math.ts';
import { MERGING } from './merging.ts';
import { PATTERNS } from './patterns.ts';
import { RUNTIME } from './runtime.ts';
import { SEARCHING } from './searching.ts';
import { parametersOf } from './signatures.ts';
import { SORTING } from './sorting.ts';
import { STRINGS } from './strings.ts';
import { TYPES } from './types.ts';

const GROUPS = [
  ARRAYS,
  CALLBACKS,
  ENCODINGS,
  EXPORTING,
  FILES,
  FILTERING,
  FORMATTING,
  HASHES,
  IN_PLACE,
  MATH,
  MERGING,
  PATTERNS,
  RUNTIME,
  SEARCHING,
  SORTING,
  STRINGS,
  TYPES,
];

/** Puts PHP's checks of the arguments before a function. */
function checked(name: string, run: LibraryFunction): LibraryFunction {
  return (call) => {
    const parameters = parametersOf(name)!;
    call.conformTo(name, parameters);
    const encoding = parameters.findIndex((parameter) => parameter.name === 'encoding');
    if (!call.lacks(encoding) && !/^utf-?8$/i.test(call.string(encoding))) call.unknown('Only UTF-8 is evaluated.');
    return run(call);
  };
}

/** PHP's own functions that are evaluated, by name. */
export const LIBRARY = new Map(
  GROUPS.flatMap((group) => Object.entries(group)).map(([name, run]) => [name, checked(name, run)]),
);
