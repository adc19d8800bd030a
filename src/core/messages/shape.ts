import { partsOf } from './parts.ts';

const GAP = '…';

/** The message with its names, types and figures taken out: `Parameter … of method … expects …, … given.` */
export function shapeOf(message: string): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end } of partsOf(message)) {
    const between = message.slice(at, start);
    // `#1 $id` is one gap, and so is a list of template names however long it is.
    const joinsLast =
      at > 0 && (between === '' || between === ' ' || (between === ', ' && pieces.at(-2)!.endsWith(': ')));
    if (!joinsLast) pieces.push(between, GAP);
    at = end;
  }
  pieces.push(message.slice(at));
  // Joined, the shape is one flat string: quick to hash, and it does not keep the message alive.
  return pieces.join('');
}
