import type { Check } from '../../config/typed/check-result.ts';
import { GETTERS } from '../../config/typed/getters.ts';
import { parseNumeric } from '../../php/numbers.ts';
import { isNull, nodeAt, toText } from '../../php/values.ts';
import { scalarNode } from '../../tree/build.ts';
import { type Node, stringOf } from '../../tree/node.ts';
import { castVariable } from './cast.ts';

function throughEnv(value: Node): Node {
  const text = stringOf(value);
  return text === undefined ? value : nodeAt(value, castVariable(text));
}

/** How the registries of alexkart/typed-registry-laravel read a variable's text: as `env()` does, then further. */
export const CASTS: Record<string, (value: Node) => Node> = {
  typedEnv(value) {
    const cast = throughEnv(value);
    const number = parseNumeric(stringOf(cast) ?? '');
    return number ? scalarNode(value, number) : cast;
  },
  typedEnvString(value) {
    const cast = throughEnv(value);
    return cast.kind === 'scalar' && !isNull(cast) ? nodeAt(value, toText(cast)) : cast;
  },
};

export const CASTING_GETTERS = new Map(
  Object.entries(CASTS).flatMap(([registry, cast]) =>
    Array.from(GETTERS, ([getter, check]): [string, Check] => [
      `${registry}.${getter}`,
      (value, expectation) => {
        const result = value && cast(value);
        const checked = check(result, expectation);
        if (checked.status === 'fail')
          return result ? { ...checked, message: `${checked.message} once it is cast` } : checked;
        return checked.usesDefault ? checked : { ...checked, result };
      },
    ]),
  ),
);
