import { toPhpstanJson } from '../../src/core/reports/export/phpstan-json.ts';

const AREAS = 'Billing Catalog Checkout Customer Inventory Legacy Media Pricing Report Search Shipping Tax'.split(' ');
const LAYERS = 'Controller Entity Form Handler Import Repository Service Validator'.split(' ');
const NOUNS = 'Order Invoice Cart Product Parcel Refund Voucher Account Address Payment Stock Rate Price Batch'.split(
  ' ',
);
const ROLES = 'Builder Factory Manager Mapper Resolver Provider Reader Writer Policy Listener'.split(' ');
const VERBS = 'get set find load build apply resolve create update validate render export'.split(' ');
const SCALARS = ['int', 'string', 'bool', 'float', 'mixed', 'string|null', 'string|false', 'int<0, max>', 'array'];
const DISTINCT_SHARE = 1 / 3;

/** Makes the same errors for the same seed. */
function makeRandom(seed: number) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit: number) => Math.floor(next() * limit);
  return { next, below, pick: <T>(items: readonly T[]): T => items[below(items.length)] };
}

function makeWriter({ below, pick }: ReturnType<typeof makeRandom>) {
  const other = () => `App\\${pick(AREAS)}\\${pick(LAYERS)}\\${pick(NOUNS)}${pick(ROLES)}`;
  const name = () => `${pick(NOUNS).toLowerCase()}${pick(['', 'Id', 'List', 'Code', 'Total'])}`;
  const method = () => `${pick(VERBS)}${pick(NOUNS)}`;
  const shape = () => `array{${Array.from({ length: 2 + below(5) }, () => `${name()}: ${pick(SCALARS)}`).join(', ')}}`;
  const type = () =>
    pick([other, () => `${other()}|null`, () => `list<${other()}>`, shape, ...SCALARS.map((each) => () => each)])();
  const kinds: [identifier: string, write: (own: string) => string, tip?: string][] = [
    [
      'argument.type',
      () =>
        `Parameter #${1 + below(3)} $${name()} of method ${other()}::${method()}() expects ${type()}, ${type()} given.`,
    ],
    ['missingType.return', (own) => `Method ${own}::${method()}() has no return type specified.`],
    ['missingType.parameter', (own) => `Method ${own}::${method()}() has parameter $${name()} with no type specified.`],
    [
      'missingType.iterableValue',
      (own) => `Property ${own}::$${name()} type has no value type specified in iterable type array.`,
      'See: https://phpstan.org/blog/solving-phpstan-no-value-type-specified-in-iterable-type',
    ],
    ['return.type', (own) => `Method ${own}::${method()}() should return ${type()} but returns ${type()}.`],
    ['method.nonObject', () => `Cannot call method ${method()}() on ${other()}|null.`],
    ['method.notFound', () => `Call to an undefined method ${other()}::${method()}().`],
    [
      'property.notFound',
      () => `Access to an undefined property ${other()}::$${name()}.`,
      'Learn more: https://phpstan.org/blog/solving-phpstan-access-to-undefined-property',
    ],
    ['assign.propertyType', (own) => `Property ${own}::$${name()} (${type()}) does not accept ${type()}.`],
    ['offsetAccess.notFound', () => `Offset '${name()}' does not exist on ${shape()}.`],
    ['offsetAccess.nonOffsetAccessible', () => `Cannot access offset '${name()}' on mixed.`],
    ['variable.undefined', () => `Variable $${name()} might not be defined.`],
    [
      'binaryOp.invalid',
      () => `Binary operation "${pick(['.', '+', '*'])}" between ${type()} and mixed results in an error.`,
    ],
    [
      'identical.alwaysFalse',
      () => `Strict comparison using === between ${type()} and null will always evaluate to false.`,
    ],
  ];
  return (own: string) => {
    const [identifier, write, tip = null] = pick(kinds);
    return { message: write(own), identifier, tip };
  };
}

/** The errors of a large project in `/app`: about 15 to a file, and about a third of the messages distinct. */
export function makeErrors(count: number, seed = 1) {
  const random = makeRandom(seed);
  const write = makeWriter(random);
  const written: ReturnType<typeof write>[] = [];
  const seen = new Set<string>();
  const errors = [];
  for (let index = 0; errors.length < count; index++) {
    const steps = [random.pick(AREAS), random.pick(LAYERS), `${random.pick(NOUNS)}${random.pick(ROLES)}${index}`];
    const file = `/app/src/${steps.join('/')}.php`;
    const firstOwn = written.length;
    let line = 8;
    for (let left = 1 + random.below(29); left > 0 && errors.length < count; left--) {
      const isNew = seen.size <= errors.length * DISTINCT_SHARE;
      if (isNew) seen.add(written[written.push(write(`App\\${steps.join('\\')}`)) - 1].message);
      // A repeat is of this file's own messages, or of any, the early ones most often.
      const own = written.length - firstOwn;
      const repeat =
        own > 0 && random.next() < 0.5 ? firstOwn + random.below(own) : Math.floor(random.next() ** 3 * written.length);
      errors.push({ file, line: (line += random.below(25)), ...written[isNew ? written.length - 1 : repeat] });
    }
  }
  return errors.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
}

export function makeReportJson(count: number, seed = 1): string {
  return JSON.stringify(toPhpstanJson(makeErrors(count, seed)));
}
