import { conflictProblem } from '../../files/conflict-markers.ts';
import type { Source } from '../../files/source.ts';
import type { Decoded } from '../../tree/node.ts';
import { CarriageReturns } from './carriage-returns.ts';
import { Grammar } from './grammar.ts';
import { NeonError } from './scanner.ts';

const ONLY_CARRIAGE_RETURNS =
  'Lines end in a carriage return alone, so PHP would read this file as one line. Save it with LF or CRLF line ends.';

const TABBED_ITEM =
  'This item goes on with a tab, which nette/neon 3.4 accepts. PHPStan has 3.3, and needs two spaces.';

/** Reads NEON as nette/neon 3.3.4 does, which is the version inside PHPStan, or else as 3.4 does. */
export function parseNeon(source: Source, { isVersion34 = false } = {}): Decoded {
  const { text } = source;
  const hasStrays = text.includes('\r') && /\r(?!\n)/.test(text);
  const returnsEndLines = hasStrays && !text.includes('\n');
  const returns = hasStrays && !returnsEndLines ? new CarriageReturns(text) : null;
  try {
    const grammar = new Grammar(source, hasStrays ? text.replaceAll('\r', returns ? '' : '\n') : text, isVersion34);
    const root = grammar.document();
    returns?.restore(root);
    const problems = returnsEndLines ? [source.problemAt(0, ONLY_CARRIAGE_RETURNS, 'warning')] : [];
    const { tabbedItem } = grammar;
    if (tabbedItem !== undefined && !isVersion34)
      problems.push(source.problemAt(returns?.offsetInFile(tabbedItem) ?? tabbedItem, TABBED_ITEM, 'warning'));
    return { root, problems };
  } catch (error) {
    if (!(error instanceof NeonError)) throw error;
    const offset = returns?.offsetInFile(error.offset) ?? error.offset;
    return { root: null, problems: [conflictProblem(source) ?? source.problemAt(offset, error.message)] };
  }
}
