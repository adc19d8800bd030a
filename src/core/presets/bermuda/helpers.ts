import type { Environment } from '../../php/environment.ts';
import type { Call, PhpFunction, PhpHost, Plain } from '../../php/host.ts';
import { intScalar, parseNumeric } from '../../php/numbers.ts';
import { scalarToBool, scalarToInt, scalarToString } from '../../php/scalars.ts';
import { bool, float, scalarNode } from '../../tree/build.ts';
import type { Scalar } from '../../tree/node.ts';
import { readVariable } from '../common/env-call.ts';

function castVariable(text: string): Scalar {
  const word = text.trim().toLowerCase();
  if (/^(?:true|yes|y|on|enabled)$/.test(word)) return bool(true);
  if (/^(?:false|no|n|off|disabled)$/.test(word)) return bool(false);
  if (/^0(?:x[\da-f]+|b[01]+|o?[0-7]+)$/.test(word)) return intScalar(BigInt(word.replace(/^0(?=\d)/, '0o')));
  return parseNumeric(text) ?? { type: 'string', value: text };
}

/** Each gives undefined where the default is used instead. */
const HELPERS: Record<
  string,
  { convert: (value: Scalar, call: Call) => Plain | undefined; fallback: (call: Call) => Plain }
> = {
  env: { convert: (value, call) => scalarNode(call.span, value), fallback: () => null },
  env_string: { convert: scalarToString, fallback: () => '' },
  env_int: { convert: (value) => (value.type === 'string' ? undefined : scalarToInt(value)), fallback: () => 0 },
  env_float: {
    convert: (value, call) => (value.type === 'string' ? undefined : scalarNode(call.span, float(Number(value.value)))),
    fallback: (call) => call.float(0),
  },
  env_bool: { convert: (value) => scalarToBool(value) && String(value.value).trim() !== '', fallback: () => false },
  env_array: {
    convert(value, call) {
      if (value.type !== 'string') return [scalarNode(call.span, value)];
      return value.value.trim() === '' ? [] : value.value.split(',').map((item) => item.trim());
    },
    fallback: () => [],
  },
};

export function bermudaHost(environment: Environment): PhpHost {
  const functions: Record<string, PhpFunction> = {};
  const parameters: Record<string, string[]> = {};
  for (const [name, { convert, fallback }] of Object.entries(HELPERS)) {
    const fullName = `Bermuda\\Config\\${name}`;
    functions[fullName] = (call) => {
      const text = readVariable(environment, call);
      return (text === undefined ? undefined : convert(castVariable(text), call)) ?? call.node(1) ?? fallback(call);
    };
    parameters[fullName] = ['key', 'default'];
    functions[name] = (call) => call.fail(`${name}() is not global. Add: use function ${fullName};`);
  }
  return { functions, parameters };
}
