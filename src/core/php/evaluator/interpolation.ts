import type { Span } from '../../files/source.ts';
import type { Node } from '../../tree/node.ts';
import { Unknowable } from '../faults.ts';
import { dedent, unescape } from '../literals.ts';
import { viaOf } from '../origins.ts';
import type { Syntax } from '../syntax.ts';
import { nodeAt, toText } from '../values.ts';
import { stringified } from './calls.ts';
import { evaluate } from './expressions.ts';
import type { Frame } from './frame.ts';

/** After two escapes in a row, php-parser may take an escaped `$` of a heredoc for a variable, or the reverse. */
function isMisread(piece: string): boolean {
  return /\\$|\$[A-Za-z_{]|\{\$|\0\0\{$/.test(piece.replace(/\\[^]/g, '\0'));
}

export async function interpolate(
  frame: Frame,
  { type, raw, value: parts }: Syntax<'encapsed'>,
  span: Span,
): Promise<Node> {
  if (type === 'shell') throw new Unknowable('Shell commands are not run.');
  const pieces = [''];
  const values: Node[] = [];
  for (const { expression, syntax } of parts) {
    if (expression.kind === 'string' && !syntax) pieces[values.length] += expression.raw;
    else pieces[values.push(await stringified(frame, await evaluate(frame, expression)))] = '';
  }
  if (type === 'heredoc' && pieces.some(isMisread))
    throw new Unknowable('The escapes before a $ in this string are not read reliably.');
  frame.run.spendOn(values);
  const texts = (type === 'heredoc' ? dedent(raw, pieces) : pieces).map((piece) => unescape(piece, type !== 'heredoc'));
  const text = values.reduce((all, value, index) => all + toText(value) + texts[index + 1]!, texts[0]!);
  return nodeAt(span, text, viaOf(span, values));
}
