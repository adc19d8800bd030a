import { isAbsolute } from '../../files/paths.ts';
import { splitContext } from '../context.ts';
import { isKnownNoise } from '../noise.ts';
import { CUT_AT_END, CUT_AT_START, findings, type Findings, toLine } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { toolOf } from '../tool.ts';
import { dropHalfMessage, looksFinished } from './last-line.ts';

const ERROR =
  /^\s*((?:[a-z]:|phar:)?(?:(?!@anonymous)[^:])*?(?:\.[a-z]\w*|\/[\w-]+)(?: \(in context of .{1,500}?\))?):(-?\d+|\?):(?!\d*:|\d+(?: |$))(\S.*)$/i;
const GENERAL = /^\s*\?:\?:/;
const IDENTIFIER = / \[identifier=([^\]\s]+)(?: \(non-ignorable\))?\]$/;
const HALF_IDENTIFIER = / \[(?:i[a-z]*(?:=\S*)?)?$/;

export function read(text: string): Findings | null {
  const found = findings('raw', ['tips']);
  const lines = text.split('\n').map((line) => line.trimEnd());
  const starts = lines.flatMap((line, at) => {
    const entry = readEntry(line);
    return entry ? [{ entry, at }] : [];
  });
  const [first, last] = [starts[0], starts.at(-1)];
  if (!first || !last) return null;
  if (last.at < lines.length - 1 && startsLike(lines.at(-1)!, last.entry.file)) {
    found.cut = CUT_AT_END;
    lines.pop();
  }

  found.noise = lines.slice(0, first.at);
  let endsInMessage = false;
  for (const [index, { entry, at }] of starts.entries()) {
    const below = lines.slice(at + 1, starts[index + 1]?.at);
    const own = countOwnLines(entry.message, below, entry === last.entry);
    const message = [entry.message, ...below.slice(0, own)].join('\n');
    const named = IDENTIFIER.exec(message);
    Object.assign(entry, { message: message.slice(0, named?.index), identifier: named?.[1] });
    for (const line of below.slice(own)) found.noise.push(line);
    endsInMessage = !named && own === below.length;
  }

  const entries = starts.map(({ entry }) => entry);
  if (endsInMessage && found.cut === null) {
    const whole = last.entry.message.replace(HALF_IDENTIFIER, '');
    found.cut = whole === last.entry.message ? dropHalfMessage(entries) : CUT_AT_END;
    last.entry.message = whole;
  }
  found.general = entries.filter((entry) => !entry.file).map((entry) => entry.message);
  found.errors = entries.filter((entry) => entry.file);
  if (first.at === 0 && hasHalfPath(first.entry, found.errors)) {
    first.entry.file = null;
    found.cut ??= CUT_AT_START;
  }
  const tool = toolOf(found);
  // The output of grep has this form too.
  return tool === 'phpstan' || entries.every(({ message }) => /^[A-Z].*[^;{]$/s.test(message))
    ? { ...found, tool }
    : null;
}

function readEntry(line: string): FoundError | null {
  if (GENERAL.test(line)) return { message: line.replace(GENERAL, '') };
  const [, place, number, message] = ERROR.exec(line) ?? [];
  return place && message ? { ...splitContext(place), line: toLine(number), message } : null;
}

/** Whether a line is the start of another error's path. */
function startsLike(line: string, file: string | null | undefined): boolean {
  return line !== '' && Boolean(file?.startsWith(line.slice(0, 3)));
}

/** PHPStan writes every path in full, so a relative one before absolute ones has lost its start. */
function hasHalfPath({ file }: FoundError, [, ...others]: readonly FoundError[]): boolean {
  return Boolean(file) && !isAbsolute(file!) && others.length > 0 && others.every((other) => isAbsolute(other.file!));
}

/** A message's further lines are bare, so they can be told from noise only by how they and the message end. */
function countOwnLines(message: string, below: readonly string[], isLast: boolean): number {
  if (IDENTIFIER.test(message)) return 0;
  const named = below.findIndex((line) => IDENTIFIER.test(line));
  if (named !== -1) return named + 1;
  if (!isLast && below.at(-1) !== '' && !below.some(isKnownNoise)) return below.length;
  if (looksFinished(message)) return 0;
  const end = below.findIndex((line) => line === '' || isKnownNoise(line));
  return end === -1 ? below.length : end;
}
