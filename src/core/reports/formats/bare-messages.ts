// Reads errors that were copied out of their report: from a table, a tooltip, an issue or a chat. Nothing frames them,
// so a message is told by how it starts and what it names, and runs until it ends as a sentence or another one starts.
import { findWording } from '../../explain/wordings/match.ts';
import { isKnownNoise } from '../noise.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import type { FoundError } from '../report.ts';
import { BEFORE_REASON, looksFinished } from './last-line.ts';
import { type PastedLine, withoutMarkdown } from './markdown.ts';
import { isMessage, startsMessage } from './message-signs.ts';
import { PSALM_LINK } from './psalm-link.ts';
import { readCell } from './table-cell.ts';
import { Unwrapper } from './unwrap.ts';

/** A list's bullet, or the label that CI and editors put first. */
const LEAD = /^(?:(?:[-*•>✘]|##\[error\]|Error:|ERROR:?|[Pp][Hh][Pp][Ss]tan:|\d+\.(?= )) *)+/;
/** The first cell of a row copied from a table, alone if a browser copied it. */
const LINE_CELL = /^(?:[Ll]ine )?:?(\d{1,7})(?::?\s+(?=[A-Z])|$)/;
const NAME = String.raw`[a-z][a-zA-Z\d]*(?:\.[a-zA-Z\d]+)+`;
/** As raw output, Strata and editors put it after a message. */
const IDENTIFIER_AT_END = new RegExp(
  String.raw`(?: +\[(?:identifier=)?| ?(?:phpstan|PHPStan) ?\(| +🪪 +|\t)(${NAME})(?:, inferred\]|[\])])?$`,
  'u',
);
const IDENTIFIER_ALONE = new RegExp(String.raw`^(?:Identifier: *)?(?!.*\.php$)(${NAME})$`);
/** A row below the message: its identifier, a tip or a link. */
const ASIDE = /^(?:[🪪💡✏]|at \S+:\d+$)/u;
const LINK = /^at (\S+):(\d+)$/;
/** A file's name above numbered rows, or the title of an annotation on GitHub. */
const HEADING = /^(?:Line\s+)?(\S+\.php)$|^Check (?:failure|warning) on line (\d+) in (.+)$/;
const NUMBERED_ROW = /^:?\d{1,7}(?:\s{2,}|\t)[A-Z]/;
const MID_SENTENCE =
  /(?: (?:a|an|and|as|by|but|class|expects|for|from|in|method|of|on|or|returns|the|to|type|with)|[,<{(|\\])$|\{[^{}]*$/;
const FRAME = /^-{3,}|^\[(?:ERROR|OK)\]/;
const MOST_LINES = 20_000;
/** With more lines than this that are no message, the text is some other log. */
const MOST_STRANGERS = 300;
const MOST_MESSAGE_LINES = 60;

export function read(text: string): Findings | null {
  const pasted = withoutMarkdown(text.split('\n', MOST_LINES + 1));
  if (pasted.length > MOST_LINES) return null;
  const lines = pasted.map((line) => asTableRow(line.text));
  const found: Findings = { ...findings('messages', []), isExtract: true };
  let heading: Pick<FoundError, 'file' | 'line'> = {};
  let strangers = 0;
  let isQuoted = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const { error, end } = readError(lines, at, pasted);
    const [, file, number, annotated] = HEADING.exec(line) ?? [];
    if (error) {
      // A file's name counts only for the numbered rows below it.
      const place = error.line === null && !heading.line ? {} : heading;
      found.errors.push({ ...error, file: error.file ?? place.file, line: error.line ?? place.line });
      if (heading.line) heading = {};
      isQuoted ||= pasted[at]!.isCode || error.identifier !== null || findWording(error.message) !== undefined;
      at = end - 1;
    } else if (file ?? annotated) heading = { file: file ?? annotated, line: toLine(number) };
    else if (line !== '') {
      found.noise.push(line);
      if (!isKnownNoise(line)) strangers++;
      if (strangers > found.errors.length + MOST_STRANGERS) return null;
    }
  }
  // A message among other lines may be a string in a program, or a line of some other log.
  const isProgram = /^\s*(?:<\?php|<!doctype|<html)/i.test(text);
  if (found.errors.length === 0 || isProgram || strangers > found.errors.length * (isQuoted ? 40 : 1)) return null;
  if (!found.errors.some((error) => error.file)) found.lacks.push('files');
  if (!found.errors.some((error) => error.tip)) found.lacks.push('tips');
  if (found.errors.some((error) => !error.isExact)) found.lacks.push('exact messages');
  return { ...found, tool: /\(see\shttps:\/\/psalm\.dev\//.test(text) ? 'psalm' : 'phpstan' };
}

/** Gives other ways to mark a tip or an identifier the table's. */
function asTableRow(line: string): string {
  return line
    .replace(/^Tip: /, '💡  ')
    .replace(/^(?::identification_card:|🏷\ufe0f?) */u, '🪪  ')
    .replace(/^:bulb: */, '💡  ')
    .replace(IDENTIFIER_ALONE, (whole, name: string) => (/^(?:www|https?)\b/.test(name) ? whole : `🪪  ${name}`));
}

/** The error that starts at this line, if one does, and the index of the line after it. */
function readError(
  lines: readonly string[],
  start: number,
  pasted: readonly PastedLine[],
): { error: FoundError | null; end: number } {
  const opening = lines[start]!.replace(LEAD, '');
  const [cell = '', number] = LINE_CELL.exec(opening) ?? [];
  const isCellAlone = cell !== '' && cell === opening;
  const first = isCellAlone ? start + 1 : start;
  const text = isCellAlone ? (lines[first] ?? '') : opening.slice(cell.length);
  if (!/^[A-Z@a-z]/.test(text) || isKnownNoise(text) || HEADING.test(text)) return { error: null, end: start };

  const messageEnd = endOfMessage(text, lines, first + 1, pasted);
  const end = endOfAsides(lines, messageEnd);
  const rows = [text, ...lines.slice(first + 1, end)];
  const [, file, linked] = (rows.length > 1 && LINK.exec(rows.at(-1)!)) || [];
  const error = { file, ...readCell({ line: toLine(number ?? linked), lines: rows }, new Unwrapper([rows])) };
  const named = IDENTIFIER_AT_END.exec(error.message);
  const message = error.message
    .slice(0, named?.index)
    .replace(PSALM_LINK, '')
    .replace(/(?<=\.) ?(?:phpstan|PHPStan)$/, '');
  const identifier = error.identifier ?? named?.[1] ?? null;
  // A third-party rule may name no code, and then only what surrounds its message tells.
  const isSetApart = identifier !== null || (pasted[start]!.isCode && message.endsWith('.'));
  const isSure = isSetApart && startsMessage(message);
  const isExact = messageEnd === first + 1;
  return { error: isSure || isMessage(message) ? { ...error, message, identifier, isExact } : null, end };
}

function startsAnother(line: string): boolean {
  const text = line.replace(LEAD, '');
  return NUMBERED_ROW.test(text) || (startsMessage(text) && isMessage(text));
}

function endOfMessage(
  firstLine: string,
  lines: readonly string[],
  from: number,
  pasted: readonly PastedLine[],
): number {
  let text = firstLine;
  let end = from;
  for (; end < from + MOST_MESSAGE_LINES && lines[end] && !ASIDE.test(lines[end]!); end++) {
    if (!goesOn(text, lines[end]!, pasted[end]!.isIndented ?? false)) break;
    text += ` ${lines[end]}`;
  }
  return end;
}

/** Whether the next line is more of the same message. */
function goesOn(text: string, next: string, isIndented: boolean): boolean {
  if (NUMBERED_ROW.test(next) || IDENTIFIER_AT_END.test(text) || PSALM_LINK.test(text)) return false;
  if (FRAME.test(next)) return false;
  // In a wrapped notice a path may fill a line, as it does in the list that `--debug` prints.
  if (isKnownNoise(next)) return text.endsWith(' path');
  if (BEFORE_REASON.test(text)) return true;
  // "I get this:" does not swallow the message below it.
  if (!startsMessage(text) && !isMessage(text))
    return !text.endsWith(':') && !looksFinished(text) && !startsMessage(next.replace(LEAD, ''));
  if (MID_SENTENCE.test(text)) return true;
  if (startsAnother(next)) return false;
  return !looksFinished(text) || (isIndented && !startsMessage(next));
}

function endOfAsides(lines: readonly string[], from: number): number {
  let end = from;
  let isTipOpen = false;
  for (; lines[end]; end++) {
    const line = lines[end]!;
    const isMoreTip: boolean =
      isTipOpen &&
      !FRAME.test(line) &&
      !isKnownNoise(line) &&
      (MID_SENTENCE.test(lines[end - 1]!) || !startsAnother(line));
    if (!ASIDE.test(line) && !isMoreTip) break;
    isTipOpen = line.startsWith('💡') || isMoreTip;
  }
  return end;
}
