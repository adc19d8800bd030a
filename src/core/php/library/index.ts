import { ARRAYS } from './arrays.ts';
import { CALLBACKS } from './callbacks.ts';
import { ENCODINGS } from './encodings.ts';
import { FILES } from './files.ts';
import { FORMATTING } from './formatting.ts';
import { IN_PLACE } from './in-place.ts';
import { MATH } from './math.ts';
import { MERGING } from './merging.ts';
import { PATTERNS } from './patterns.ts';
import { RUNTIME } from './runtime.ts';
import { STRINGS } from './strings.ts';
import { TYPES } from './types.ts';

const GROUPS = [
  ARRAYS,
  CALLBACKS,
  ENCODINGS,
  FILES,
  FORMATTING,
  IN_PLACE,
  MATH,
  MERGING,
  PATTERNS,
  RUNTIME,
  STRINGS,
  TYPES,
];

/** PHP's own functions that are evaluated, by name. */
export const LIBRARY = new Map(GROUPS.flatMap((group) => Object.entries(group)));

/** Parameter names, for the functions that are commonly called with named arguments. */
export const PARAMETERS = new Map(
  Object.entries({
    array_filter: ['array', 'callback', 'mode'],
    array_map: ['callback', 'array'],
    array_search: ['needle', 'haystack', 'strict'],
    array_slice: ['array', 'offset', 'length', 'preserve_keys'],
    dirname: ['path', 'levels'],
    explode: ['separator', 'string', 'limit'],
    filter_var: ['value', 'filter', 'options'],
    getenv: ['name', 'local_only'],
    implode: ['separator', 'array'],
    in_array: ['needle', 'haystack', 'strict'],
    json_decode: ['json', 'associative', 'depth', 'flags'],
    json_encode: ['value', 'flags', 'depth'],
    round: ['num', 'precision', 'mode'],
    str_replace: ['search', 'replace', 'subject'],
  }),
);

const FIRST_IS_WRITTEN =
  'array_multisort array_splice array_walk array_walk_recursive natcasesort natsort settype shuffle uasort uksort usort';

/** The positions of the arguments that PHP's own functions write to, whether or not the function is evaluated. */
export const WRITTEN_ARGUMENTS = new Map<string, number[]>([
  ...[...Object.keys(IN_PLACE), ...FIRST_IS_WRITTEN.split(' ')].map((name): [string, number[]] => [name, [0]]),
  ...Object.entries({
    exec: [1, 2],
    parse_str: [1],
    preg_match: [2],
    preg_match_all: [2],
    preg_replace: [4],
    preg_replace_callback: [4],
    str_replace: [3],
    system: [1],
  }),
]);
