import type { Json } from '../../tree/to-json.ts';

/** What one key or one environment variable must hold. This is also how it stands in the file. */
export interface Expectation {
  /** A dotted path; `''` is the whole tree. Either this or `variable` is given. */
  key?: string;
  variable?: string;
  /** The check to run: one of `CHECK_GROUPS`, or `parameter`. */
  check: string;
  /** What an `...Or` getter or a parameter falls back on. */
  default?: Json;
  /** False checks an accessor as PHP does in production, with `zend.assertions` off. */
  assertions?: boolean;
  /** A parameter's PHP type, such as `int|null`. */
  type?: string;
  /** A parameter that has a default. */
  optional?: boolean;
  /** The key of an optional nested class: nothing is expected unless that is set. */
  when?: string;
  /** The parameter that it was read from, such as `App\Settings::$port`. */
  from?: string;
}

export const DEFAULT_FILE = 'strata-expect.json';

export const SCALAR_TYPES = ['string', 'int', 'bool', 'float'] as const;
export const ACCESSOR_TYPES = [...SCALAR_TYPES, 'list', 'hash'] as const;

export const capitalised = (type: string): string => type[0]!.toUpperCase() + type.slice(1);

const getters = (forms: string[]) =>
  forms.flatMap((form) => SCALAR_TYPES.map((type) => form.replace('*', capitalised(type))));
const SCALAR_GETTERS = getters(['get*', 'getNullable*', 'get*Or']);

/** The checks that an expectation can name, under the names that their libraries use. */
export const CHECK_GROUPS = [
  { label: 'General', checks: ['required', 'Port', 'ServiceUrl', 'FeatureFlag', 'DatabaseDsn'] },
  { label: 'typed-registry', checks: [...SCALAR_GETTERS, ...getters(['get*List', 'get*Map'])] },
  {
    label: 'typed-registry for Laravel (casts the text first)',
    checks: [
      ...SCALAR_GETTERS.map((getter) => `typedEnv.${getter}`),
      ...SCALAR_GETTERS.filter((getter) => getter.includes('String')).map((getter) => `typedEnvString.${getter}`),
    ],
  },
  {
    label: 'timdev/typed-config (missing is not null)',
    checks: [...ACCESSOR_TYPES, ...ACCESSOR_TYPES.map((type) => `nullable.${type}`), 'mixed', 'construct'],
  },
];

/** The type of the default that a check needs, if it needs one. */
export function defaultTypeOf(check: string): string | undefined {
  return /get(\w+)Or$/.exec(check)?.[1]?.toLowerCase();
}

export function isAccessor(check: string): boolean {
  return ACCESSOR_TYPES.some((type) => check === type || check === `nullable.${type}`);
}

export const WHOLE_TREE = '(all keys)';

export function subjectOf({ key, variable }: Expectation): string {
  return variable ?? (key || WHOLE_TREE);
}

/** `getInt`, `list, assertions off`, or a parameter's type. */
export function labelOf({ check, type, optional, assertions }: Expectation): string {
  if (check === 'parameter') return optional ? `${type}, optional` : type!;
  return assertions === false ? `${check}, assertions off` : check;
}

export function sameExpectation(a: Expectation, b: Expectation): boolean {
  return a.key === b.key && a.variable === b.variable && a.check === b.check;
}

/** `added` take the place of expectations with the same key and check. */
export function withExpectations(list: readonly Expectation[], added: readonly Expectation[]): Expectation[] {
  const replaced = list.map((old) => added.find((each) => sameExpectation(each, old)) ?? old);
  return [...new Set([...replaced, ...added])];
}
