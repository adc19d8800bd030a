import { isKnownNoise } from '../noise.ts';
import { findings, type Findings, toLine, whyCountDiffers } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { joinTips, totalIn } from './formatter-parts.ts';

const LINK = /^↳ (?:file:\/\/)?(.+?)(?::(-?\d+))?$/;
const GENERAL = '<unknown location> ';
const TIP = /^(?:Tip:|💡) +/u;
const IDENTIFIER = /^(?:Identifier:|🔖) +(\S+)$/u;

/** The output of ticketswap/phpstan-error-formatter: a message, and below it a link to its place. */
export function read(text: string): Findings | null {
  const found = findings('ticketswap', ['contexts']);
  let above: string[] = [];
  let isAfterLink = false;
  for (const line of text.split('\n').map((each) => each.trim())) {
    const [, file, number] = LINK.exec(line) ?? [];
    // A second link leads to the trait, which is where the line is.
    if (file && isAfterLink) Object.assign(found.errors.at(-1) ?? {}, { file });
    else if (file && above.length > 0) found.errors.push({ file, line: toLine(number), ...readError(above) });
    else if (line.startsWith(GENERAL)) found.general.push(line.slice(GENERAL.length));
    else if (line !== '' && !isKnownNoise(line)) {
      above.push(line);
      isAfterLink = false;
      continue;
    } else found.noise.push(...above.filter((each) => totalIn(each) === null), line);
    [above, isAfterLink] = [[], Boolean(file)];
  }
  const count = found.errors.length + found.general.length;
  return count === 0 ? null : { ...found, cut: whyCountDiffers('PHPStan', totalIn(text), count) };
}

function readError(lines: readonly string[]): FoundError {
  const firstAside = lines.findIndex((line) => TIP.test(line) || IDENTIFIER.test(line));
  return {
    message: lines.slice(0, firstAside > 0 ? firstAside : undefined).join('\n'),
    identifier: lines.map((line) => IDENTIFIER.exec(line)?.[1]).find(Boolean),
    tip: joinTips(lines.filter((line) => TIP.test(line)).map((line) => line.replace(TIP, ''))),
  };
}
