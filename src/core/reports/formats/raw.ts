import { splitContext } from '../context.ts';
import { isKnownNoise } from '../noise.ts';
import { CUT_AT_END, findings, type Findings, toLine } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { dropHalfMessage, looksFinished } from './last-line.ts';

const ERROR =
  /^\s*((?:[a-z]:|phar:)?[^:]*?(?:\.[a-z]\w*|\/[\w-]+)(?: \(in context of .{1,500}?\))?):(-?\d+|\?):(?!\d*:)(\S.*)$/i;
const GENERAL = '?:?:';
const IDENTIFIER = / \[identifier=([^\]\s]+)(?: \(non-ignorable\))?\]$/;
const HALF_IDENTIFIER = / \[(?:i[a-z]*(?:=\S*)?)?$/;

export function read(text: string): Findings | null {
  const found = findings('raw', ['tips']);
  const entries: FoundError[] = [];
  const lines = text.split('\n');
  let open: FoundError | undefined;
  for (const [index, untrimmed] of lines.entries()) {
    const line = untrimmed.trimEnd();
    const entry = readEntry(line);
    if (entry) entries.push((open = entry));
    else if (open && index === lines.length - 1 && startsLike(line, open.file)) found.cut = CUT_AT_END;
    else if (open && continues(lines, index)) open.message += `\n${line}`;
    else {
      found.noise.push(line);
      if (line !== '') open = undefined;
    }
  }

  for (const entry of entries) {
    const match = IDENTIFIER.exec(entry.message);
    if (match) Object.assign(entry, { identifier: match[1], message: entry.message.slice(0, match.index) });
  }
  const last = entries.at(-1);
  if (last && last === open && !last.identifier && !text.endsWith('\n') && found.cut === null) {
    const whole = last.message.replace(HALF_IDENTIFIER, '');
    found.cut = whole === last.message ? dropHalfMessage(entries) : CUT_AT_END;
    last.message = whole;
  }
  found.errors = entries.filter((entry) => entry.file);
  found.general = entries.filter((entry) => !entry.file).map((entry) => entry.message);
  return entries.length > 0 ? found : null;
}

function readEntry(line: string): FoundError | null {
  if (line.startsWith(GENERAL)) return { message: line.slice(GENERAL.length) };
  const [, place, number, message] = ERROR.exec(line) ?? [];
  return place && message ? { ...splitContext(place), line: toLine(number), message } : null;
}

/** Whether a line is the start of another error's path. */
function startsLike(line: string, file: string | null | undefined): boolean {
  return line !== '' && Boolean(file?.startsWith(line.slice(0, 3)));
}

/** A message's further lines are bare, so they can be told from noise only by how they and the message end. */
function continues(lines: readonly string[], index: number): boolean {
  const [previous = '', line = '', next = ''] = lines.slice(index - 1, index + 2).map((each) => each.trimEnd());
  if (line === '' || previous === '' || IDENTIFIER.test(previous) || isKnownNoise(line)) return false;
  return IDENTIFIER.test(line) || !looksFinished(previous) || !readEntry(previous) || readEntry(next) !== null;
}
