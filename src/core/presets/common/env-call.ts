import type { Environment } from '../../php/environment.ts';
import type { Call } from '../../php/host.ts';

/** The text of the variable that a call such as `env('NAME', $default)` names; undefined if it is not set. */
export function readVariable(environment: Environment, call: Call): string | undefined {
  const { text, unknown, via } = environment.read(call.string(0), call.span, call.count > 1);
  for (const place of via) call.via(place);
  return unknown === undefined ? text : call.unknown(unknown);
}
