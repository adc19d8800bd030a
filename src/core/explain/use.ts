// What a message says about the value at fault, for those who look for that value in the source.
import { shortName } from '../php/names.ts';
import type { Flaw } from '../source/trace.ts';
import type { Use } from '../source/values-at-fault.ts';
import { isSurelyAccepted, membersOf } from './fit.ts';
import type { Slots } from './wordings/match.ts';

const PLAIN_USES: [RegExp, Use][] = [
  [/^return\.type$/, { kind: 'returned' }],
  [/^foreach\.nonIterable$/, { kind: 'iterated' }],
  [/^cast\.(?:int|double|string)$/, { kind: 'cast' }],
  [/^(?:array\.invalidKey|offsetAccess\.invalidOffset)$/, { kind: 'key' }],
  [/^(?:pre|post)(?:Inc|Dec)\.type$/, { kind: 'counted' }],
  [/^echo\.nonString$/, { kind: 'echoed' }],
  [/\.condNotBoolean$/, { kind: 'condition' }],
];

const MIXED_INSIDE = /\bmixed\b|\b(?:array|iterable|list)\b(?![<{-])/;

/** `total` of `method Shop\Order::total()`, `Shop\Order::$total` or `class Shop\total constructor`. */
function bareName(text: string): string {
  const name = text.replace(/ constructor$|\(\)$/, '').replace(/^.*(?:::| )/s, '');
  return shortName(name).replace(/^\$/, '');
}

/** How the value at fault is used. Null if the message is not about a value, or does not say. */
export function findUse(identifier: string, slots: Slots): Use | null {
  const slot = (name: string) => slots.get(name) ?? '';
  const side = sideAtFault(slots);
  if (/^(?:binaryOp|assignOp)\.invalid$/.test(identifier)) {
    const operator = slot('operator') + (identifier === 'assignOp.invalid' ? '=' : '');
    return side && { kind: 'operand', operator, side };
  }
  if (/^(?:method|property)\.(?:nonObject|notFound)$/.test(identifier))
    return { kind: 'member', name: bareName(slot('method') || slot('property')) };
  if (/^offsetAccess\.(?:nonOffsetAccessible|notFound)$/.test(identifier))
    return { kind: 'offset', key: /^(?:'[^'…]*'|\d+)$/.test(slot('offset')) ? slot('offset') : null };
  if (identifier === 'assign.propertyType') return { kind: 'assigned', name: bareName(slot('property')) };
  if (identifier === 'encapsedStringPart.nonString') return { kind: 'written', text: slot('variable') };
  const position = identifier === 'argument.type' ? /^#(\d+)/.exec(slot('parameter'))?.[1] : undefined;
  if (position) return { kind: 'argument', callee: bareName(slot('function')), position: Number(position) };
  return PLAIN_USES.find(([identifiers]) => identifiers.test(identifier))?.[1] ?? null;
}

/** The first operand that does not surely suit the operator. Null without operands, or if both seem to suit. */
function sideAtFault(slots: Slots): 'left' | 'right' | null {
  const suitable = slots.get('operator') === '.' ? ['scalar', 'null'] : ['numeric', 'numeric-string', 'null'];
  const isAtFault = (type?: string) => type && !membersOf(type).every((one) => isSurelyAccepted(one, suitable));
  return isAtFault(slots.get('left')) ? 'left' : isAtFault(slots.get('right')) ? 'right' : null;
}

/** The type of the value at fault. */
export function typeAtFault(slots: Slots): string | undefined {
  return slots.get('given') ?? slots.get(sideAtFault(slots) ?? 'type');
}

/** Whether the value is refused because it is or holds `mixed`, or else may be null. */
export function flawOf(slots: Slots): Flaw | null {
  const [given = '', expected] = [typeAtFault(slots), slots.get('expected')];
  if (given === 'mixed') return 'mixed';
  const members = membersOf(given);
  if (members.length > 1 && members.includes('null') && !membersOf(expected ?? '').includes('null')) return 'null';
  const isArray = /^(?:non-empty-)?(?:array|list|iterable)\b/;
  const wantsElements = expected !== undefined && membersOf(expected).some((type) => isArray.test(type));
  return wantsElements && isArray.test(given) && MIXED_INSIDE.test(given) ? 'mixed' : null;
}
