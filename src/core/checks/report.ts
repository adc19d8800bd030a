import { hasErrors, type Problem } from '../base/problem.ts';
import { environmentNames } from '../config-view/environments.ts';
import { type ConfigRequest, withEnvironment } from '../config-view/request.ts';
import type { Resolver } from '../config-view/resolved.ts';
import { formatKeyPath } from '../config/key-path.ts';
import { type Place, placeOf } from '../config/nodes.ts';
import { MASK } from '../config/secrets/patterns.ts';
import { type Value, valueOf } from '../config/shown-value.ts';
import { isAbsent, type Parts, type CheckResult } from '../config/typed/check-result.ts';
import { type Expectation, subjectOf } from '../config/typed/model.ts';
import type { Node } from '../tree/node.ts';
import { defaultNode, hasSecretDefault } from './defaults.ts';
import { descend, type Environment, findKey, findVariable, type Found } from './find.ts';
import { runCheck } from './run-check.ts';

/** One expectation in one environment. Nothing in it is more than the masked config shows. */
export interface Outcome {
  status: CheckResult['status'];
  /** A sentence; null for a plain pass. */
  message: string | null;
  /** The value, or the element at fault. Null where it is not set. */
  value: Value | null;
  /** The dotted path of that element inside the value. */
  element: string | null;
  /** What the application gets instead, after a cast or from a default. */
  result: Value | null;
  parts: Parts | null;
  /** Where the value is set: for one that comes from a variable, where that is set. */
  place: Place | null;
}

const SKIPPED: Outcome = {
  status: 'pass',
  message: null,
  value: null,
  element: null,
  result: null,
  parts: null,
  place: null,
};

export interface CheckReport {
  /** Null for the project as it is when no environment is chosen. */
  environments: (string | null)[];
  /** The problems of the config itself, for each environment. */
  problems: Problem[][];
  /** For each expectation, for each environment. */
  outcomes: Outcome[][];
}

/** Checks in the environments named, or else in all of them. */
export async function checkExpectations(
  resolve: Resolver,
  request: ConfigRequest,
  expectations: readonly Expectation[],
  only?: string[],
): Promise<CheckReport> {
  // Left to detection, another environment could get another preset.
  const withPreset = {
    ...request,
    options: { ...request.options, preset: (await resolve(request)).resolution.preset },
  };
  const names = only ?? (await environmentNames(resolve, withPreset));
  const resolved = await Promise.all(names.map((env) => resolve(withEnvironment(withPreset, env))));
  return {
    environments: names.map((env) => env ?? null),
    problems: resolved.map(({ shown }) => shown.problems),
    outcomes: expectations.map((each) => resolved.map((environment) => checkExpectation(environment, each, request))),
  };
}

/** The worst of an expectation's outcomes. */
export function overallStatus(outcomes: readonly Outcome[]): Outcome['status'] {
  return (['fail', 'unknown'] as const).find((worse) => outcomes.some(({ status }) => status === worse)) ?? 'pass';
}

function checkExpectation(environment: Environment, expectation: Expectation, request: ConfigRequest): Outcome {
  const { key = '', variable, when } = expectation;
  const condition = when === undefined ? undefined : findKey(environment, when);
  if (condition && isAbsent(condition.real)) return SKIPPED;
  const found =
    variable === undefined ? findKey(environment, key) : findVariable(environment, variable, request.options.variables);
  const checked = runCheck(expectation, found.real);
  const element = descend(found, checked.element ?? []);
  const subject = [key === '' && element.path.length > 0 ? '' : subjectOf(expectation), formatKeyPath(element.path)];
  const isCutShort = !found.real && checked.status === 'fail' && hasErrors(environment.resolution.problems);
  const message = isCutShort ? 'was not found, but the config has errors' : checked.message;
  const value = element.shown ? valueOf(element.shown) : null;
  // What is worked out from the masked value cannot give a secret away.
  const open = isMasked(found) ? found.shown && runCheck(expectation, found.shown) : checked;
  return {
    status: isCutShort ? 'unknown' : checked.status,
    message: message === undefined ? null : `${subject.filter(Boolean).join('.')} ${message}.`,
    value,
    element: formatKeyPath(element.path) || null,
    result: checked.usesDefault
      ? defaultOf(expectation, request.reveal)
      : castOf(isMasked(found) ? undefined : checked.result, value),
    parts: (checked.status === 'pass' && open?.parts) || null,
    place: element.real ? settingPlace(element.real) : null,
  };
}

function isMasked({ real, shown }: Found): boolean {
  return real !== shown && (real?.kind !== 'scalar' || shown?.kind !== 'scalar' || real.value !== shown.value);
}

function castOf(result: Node | undefined, value: Value | null): Value | null {
  const cast = result && valueOf(result);
  return cast && (cast.type !== value?.type || cast.text !== value.text) ? cast : null;
}

function defaultOf(expectation: Expectation, reveal: boolean): Value | null {
  if (expectation.default === undefined) return null;
  const value = valueOf(defaultNode(expectation));
  return reveal || !hasSecretDefault(expectation) ? value : { ...value, text: MASK, masked: true };
}

function settingPlace(node: Node): Place {
  return placeOf(node.via?.find(({ kind, span }) => kind === 'variable' && span)?.span ?? node);
}
