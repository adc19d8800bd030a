// Advice that writes a PHPDoc tag, from the message's own types.
import type { Situation, Step } from '../catalogue/entry.ts';
import { toPhpDoc } from './php-text.ts';

/** A relation's method returns `HasMany<Line, $this>`, which is not the `HasMany<Line, Order>` that its tag says. */
export function returnThisRelation({ slots }: Situation): Step[] {
  const type = toPhpDoc(slots.get('given') ?? '');
  return [
    [
      'Write `$this` for the declaring model in the `@return` tag, in place of its class.',
      type === null ? undefined : `/** @return ${type} */`,
    ],
  ];
}

export function declareReturnType({ code }: Situation): Step[] {
  if (code.returnsNothing) {
    return [
      [
        'It returns nothing, so say that in its docblock. A tag cannot break a subclass, as a native `void` can.',
        '/** @return void */',
      ],
    ];
  }
  return [
    ['Declare what it returns, with every type that a `return` in it can give; `void` if it returns nothing.'],
    ['Where a native type would break subclasses, use a `@return` tag.'],
  ];
}

export function declareParamOut({ slots }: Situation): Step[] {
  const [type, parameter] = [toPhpDoc(slots.get('given') ?? '*'), slots.get('parameter')];
  const isKnown = type !== null && parameter !== undefined;
  const text = 'If the type is meant to change, declare all that can come out with `@param-out`.';
  return [[text, isKnown ? `/** @param-out ${type} ${parameter} */` : undefined]];
}
