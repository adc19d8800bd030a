import * as v from 'valibot';
import type { Problem } from '../base/problem.ts';
import { parseKeyPath } from '../config/key-path.ts';
import { CHECK_GROUPS, defaultTypeOf, type Expectation, isAccessor } from '../config/typed/model.ts';
import { problemAt, type Source } from '../files/source.ts';
import { decodeJson } from '../php/json.ts';
import { childAt, entriesOf, isList, type Key, type Node } from '../tree/node.ts';
import { type Json, toJson } from '../tree/to-json.ts';

const VERSION = 1;
const CHECKS = [...CHECK_GROUPS.flatMap(({ checks }) => checks), 'parameter'];

const Text = v.string('must be a string');
const Switch = v.boolean('must be true or false');
const DottedPath = v.pipe(
  Text,
  v.trim(),
  v.check((text) => 'path' in parseKeyPath(text), 'is no dotted path'),
);

const FIELDS = {
  key: v.optional(DottedPath),
  variable: v.optional(v.pipe(Text, v.nonEmpty('must not be empty'))),
  check: v.picklist(CHECKS, 'names no check, such as getInt, nullable.string, required or Port'),
  type: v.optional(v.pipe(Text, v.regex(/^\??[\w\\]+(?:\|[\w\\]+)*$/, 'is no PHP type'))),
  optional: v.optional(Switch),
  default: v.optional(v.custom<Json>(() => true)),
  assertions: v.optional(Switch),
  when: v.optional(DottedPath),
  from: v.optional(Text),
};

const Item = v.strictObject(FIELDS, ({ expected }) =>
  expected === 'never' ? 'is no field of an expectation' : expected === 'Object' ? 'must be an object' : 'is missing',
);

function fitsType(value: Json | undefined, type: string): boolean {
  if (type === 'int') return Number.isInteger(value);
  return typeof value === (type === 'float' ? 'number' : type === 'bool' ? 'boolean' : type);
}

/** What is wrong with fields that are each well-formed. */
function mismatchIn(item: Expectation): string | undefined {
  const defaultType = defaultTypeOf(item.check);
  if ((item.key === undefined) === (item.variable === undefined)) return 'needs either "key" or "variable"';
  if (item.key === '' && item.check !== 'construct') return 'has an empty "key"';
  if (defaultType && !fitsType(item.default, defaultType)) return `needs a "default" of type ${defaultType}`;
  if ((item.check === 'parameter') !== (item.type !== undefined)) return 'has "type" exactly if its check is parameter';
  return item.assertions === undefined || isAccessor(item.check)
    ? undefined
    : 'has "assertions", which only accessors take';
}

/** One expectation from plain data, or the field at fault and what is wrong with it. */
export function validate(data: unknown): Expectation | { fault: string; field?: Key } {
  const result = v.safeParse(Item, data);
  if (result.success) {
    const mismatch = mismatchIn(result.output);
    return mismatch ? { fault: `This expectation ${mismatch}.` } : result.output;
  }
  const [{ message, path }] = result.issues;
  const field = path?.[0].key as Key | undefined;
  return { fault: `${field === undefined ? 'An expectation' : `"${field}"`} ${message}.`, field };
}

export interface ExpectationFile {
  /** Empty if there is any problem: half a file could pass where the whole one fails. */
  expectations: Expectation[];
  /** The line of each. */
  lines: number[];
  problems: Problem[];
}

export function readExpectations(source: Source): ExpectationFile {
  const refuse = (problems: Problem[]) => ({ expectations: [], lines: [], problems });
  const { root, problems: syntax } = decodeJson(source);
  if (!root) return refuse(syntax);
  const fault = frameFault(root);
  if (fault) return refuse([fault]);
  const file: ExpectationFile = refuse([]);
  for (const { value } of entriesOf(childAt(root, 'expectations'))) {
    const item = validate(toJson(value));
    if ('fault' in item) file.problems.push(problemAt(childAt(value, item.field ?? '') ?? value, item.fault));
    else file.expectations.push(item);
    file.lines.push(source.positionAt(value.start).line);
  }
  return file.problems.length > 0 ? refuse(file.problems) : file;
}

function frameFault(root: Node): Problem | undefined {
  const [version, list] = [childAt(root, 'version'), childAt(root, 'expectations')];
  if (!version || list?.kind !== 'array' || !isList(list)) {
    return problemAt(root, 'This is no expectations file: it needs a "version" and a list of "expectations".');
  }
  if (toJson(version) === VERSION) return undefined;
  return problemAt(
    version,
    `This Strata reads version ${VERSION} of the expectations file. A newer one may read this.`,
  );
}

/** One expectation a line, so that changes read well in a diff. */
export function writeExpectations(expectations: readonly Expectation[]): string {
  const lines = expectations.map((item) => {
    const given = (Object.keys(FIELDS) as (keyof Expectation)[]).filter((field) => item[field] !== undefined);
    return `\n    { ${given.map((field) => `"${field}": ${JSON.stringify(item[field])}`).join(', ')} }`;
  });
  return `{\n  "version": ${VERSION},\n  "expectations": [${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}]\n}\n`;
}
