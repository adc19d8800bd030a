// Run-time tests for types. Each tests only what the given type leaves open, or PHPStan would call it always true.
import type { Lineage } from '../code-facts.ts';
import { argumentsOf, isPlainClass, kindOf } from '../fit.ts';

/** A test on the value, which is written `$value`, and its opposite. */
export interface Guard {
  holds: string;
  fails: string;
}

export const LITERAL = /^(?:null|true|false|-?\d+|'[^'…\\$]*')$/;

/** PHPStan narrows a loop's variable by the test in its head, and may then call that same test always true. */
export const CHECK_IN_THE_BODY =
  'The loop’s head gets a new value in each round, so check inside the body: once the value has changed, leave the loop if it does not fit. A check above the loop covers only the first round, and PHPStan may call one in the head always true.';

const call = (test: string): Guard => ({ holds: test, fails: `!${test}` });
export const isNot = (literal: string): Guard => ({ holds: `$value !== ${literal}`, fails: `$value === ${literal}` });
export const negated = ({ holds, fails }: Guard): Guard => ({ holds: fails, fails: holds });

function joined(guards: readonly Guard[], side: keyof Guard, operator: '&&' | '||'): string {
  const isMixed = (test: string) => guards.length > 1 && test.includes(operator === '&&' ? ' || ' : ' && ');
  return guards.map((guard) => (isMixed(guard[side]) ? `(${guard[side]})` : guard[side])).join(` ${operator} `);
}

export function allOf(guards: readonly Guard[]): Guard {
  return { holds: joined(guards, 'holds', '&&'), fails: joined(guards, 'fails', '||') };
}

export function anyOf(guards: readonly Guard[]): Guard {
  return negated(allOf(guards.map(negated)));
}

/** A test that a value of any type is of this one. Null if none is exact: `is_array()` does not prove `list<int>`. */
export function exactTest(type: string): Guard | null {
  const native = /^(string|int|float|bool|array|iterable|callable|resource|object|numeric|scalar)(?:<mixed>)?$/;
  const name = native.exec(type.replace('(): mixed', ''))?.[1];
  if (name) return call(`is_${name}($value)`);
  if (LITERAL.test(type)) return negated(isNot(type));
  if (isPlainClass(type)) return { holds: `$value instanceof \\${type}`, fails: `!($value instanceof \\${type})` };
  const kind = kindOf(type);
  const further = kind === 'string' || kind === 'int' ? refinement(kind, [type], {}) : null;
  return further && allOf([call(`is_${kind}($value)`), further]);
}

/** A test that a value of the type `given` is of one of the narrower types `wanted`. Null if there is none. */
export function refinement(given: string, wanted: readonly string[], lineages: Record<string, Lineage>): Guard | null {
  const kind = kindOf(given);
  const targets = wanted.filter((type) => kindOf(type) === kind);
  const [target] = targets;
  if (target === undefined || LITERAL.test(given)) return null;
  if (given === 'bool') return exactTest(target);
  if ((given === 'string' || given === 'int') && targets.every((type) => LITERAL.test(type)))
    return call(`in_array($value, [${targets.join(', ')}], true)`);
  if (kind === 'object') {
    // Only a class that is known to descend from the given one can pass.
    const descends = (type: string) => given === 'object' || lineages[type]?.ancestors.includes(given);
    const tests = targets
      .filter((type) => isPlainClass(type) && descends(type))
      .flatMap((type) => exactTest(type) ?? []);
    return tests.length > 0 ? anyOf(tests) : null;
  }
  if (targets.length > 1) return null;
  if (kind === 'string') return refineString(given, target);
  if (kind === 'int') return refineInt(given, target);
  return target === `non-empty-${given}` ? isNot('[]') : null;
}

function refineString(given: string, target: string): Guard | null {
  if (target === 'non-falsy-string' && given === 'non-empty-string') return isNot("'0'");
  if (target === 'numeric-string' && /^(?:non-(?:empty|falsy)-)?string$/.test(given)) return call('is_numeric($value)');
  if (given !== 'string' && given !== 'class-string') return null;
  const [parent] = target.startsWith('class-string<') ? argumentsOf(target) : [];
  if (parent !== undefined && isPlainClass(parent)) return call(`is_a($value, \\${parent}::class, true)`);
  if (given !== 'string') return null;
  if (target === 'non-empty-string') return isNot("''");
  if (target === 'non-falsy-string') return allOf([isNot("''"), isNot("'0'")]);
  return target === 'class-string' ? anyOf([call('class_exists($value)'), call('interface_exists($value)')]) : null;
}

function refineInt(given: string, target: string): Guard | null {
  const [[low, high], [from, to]] = [boundsOf(given), boundsOf(target)];
  if (!target.startsWith('int<') || high < from || low > to) return null;
  const tests = [
    ...(low < from ? [{ holds: `$value >= ${from}`, fails: `$value < ${from}` }] : []),
    ...(high > to ? [{ holds: `$value <= ${to}`, fails: `$value > ${to}` }] : []),
  ];
  return tests.length > 0 ? allOf(tests) : null;
}

function boundsOf(type: string): [low: number, high: number] {
  const [, low, high] = /^int<(?:min|(-?\d+)), (?:max|(-?\d+))>$/.exec(type) ?? [];
  return [Number(low ?? -Infinity), Number(high ?? Infinity)];
}
