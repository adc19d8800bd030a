import { typeName } from '../../php/scalars.ts';
import type { Key, Node } from '../../tree/node.ts';
import type { Expectation } from './model.ts';

/** The accessors of a typed value, by name. */
export type Parts = Record<string, string | number | boolean | null>;

/** A message is the rest of a sentence about the key. It never quotes a value, which may be a secret. */
export interface CheckResult {
  status: 'pass' | 'fail' | 'unknown';
  message?: string;
  /** The way from the value to the element at fault. */
  element?: Key[];
  /** What the application gets, where that is not the value itself. */
  result?: Node;
  usesDefault?: boolean;
  parts?: Parts;
}

/** `value` is undefined for a key that is not set, and never an unknown node. */
export type Check = (value: Node | undefined, expectation: Expectation) => CheckResult;

export const PASS: CheckResult = { status: 'pass' };

export function fail(message: string, element?: Key[]): CheckResult {
  return { status: 'fail', message, element };
}

export function undecided(element?: Key[]): CheckResult {
  return { status: 'unknown', message: 'is not known without running PHP', element };
}

export function mismatch(wanted: string, value: Node | undefined, element?: Key[]): CheckResult {
  return fail(`must be ${wanted}, but is ${value ? typeName(value) : 'not set'}`, element);
}

export function isAbsent(value: Node | undefined): boolean {
  return !value || typeName(value) === 'null';
}

/** Whether PHP code may have put any keys here. Such entries are unknown values under an index. */
export function hasUnknownKeys(node: Node): boolean {
  return (
    node.kind === 'array' && node.entries.some(({ key, value }) => typeof key === 'number' && value.kind === 'unknown')
  );
}
