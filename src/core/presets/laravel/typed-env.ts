import { GETTERS } from '../../config/typed/getters.ts';
import type { Environment } from '../../php/environment.ts';
import type { PhpFunction } from '../../php/host.ts';
import { nodeAt } from '../../php/values.ts';
import { stringOf } from '../../tree/node.ts';
import { readVariable } from '../common/env-call.ts';
import { CASTING_GETTERS, CASTS } from './casting-getters.ts';

const REGISTRY = 'TypedRegistry\\TypedRegistry';

/** `typedEnv()->getInt('PORT')` and its like, from alexkart/typed-registry-laravel. */
export function typedEnvHelpers(environment: Environment): Record<string, PhpFunction> {
  const functions: Record<string, PhpFunction> = {};
  for (const registry of Object.keys(CASTS)) functions[registry] = (call) => call.object(REGISTRY, registry);
  for (const getter of GETTERS.keys()) {
    functions[`${REGISTRY}->${getter}`] = (call) => {
      const check = `${stringOf(call.receiver) ?? call.unknown('The provider of this registry is not known.')}.${getter}`;
      const text = readVariable(environment, call);
      const verdict = CASTING_GETTERS.get(check)!(text === undefined ? undefined : nodeAt(call.span, text), { check });
      if (verdict.status === 'fail') call.fail(`${call.string(0)} ${verdict.message}.`);
      return (verdict.usesDefault ? call.node(1) : verdict.result) ?? null;
    };
  }
  return functions;
}
