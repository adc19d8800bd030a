import { withFullStop } from '../../explain/wordings/match.ts';
import { findings, type Findings, toLine, whyCountDiffers } from '../reader.ts';
import { totalIn } from './formatter-parts.ts';

const ERROR =
  /^ *-{10,}\n *(\S.*):(-?\d*) *\n(?: *rendered in: .*\n)? *-{10,}\n *- '#([^]*?)#' *\n(?: *🪪 +(\S+) *\n)? *-{10,}$/gmu;

/** The output of Symplify's formatter, which prints each message as a pattern for `ignoreErrors`. */
export function read(text: string): Findings | null {
  // It drops the full stop, which is put back only on a known wording.
  const found = findings('symplify', ['contexts', 'exact messages', 'tips']);
  const rest = text.replace(ERROR, (_, file: string, line: string, pattern: string, identifier?: string) => {
    const message = withFullStop(pattern.replace(/\\([^\w\s])/g, '$1'));
    found.errors.push({ file, line: toLine(line), message, identifier });
    return '';
  });
  if (found.errors.length === 0) return null;
  found.noise = rest.split('\n').filter((line) => totalIn(line) === null);
  return { ...found, cut: whyCountDiffers('PHPStan', totalIn(rest), found.errors.length) };
}
