import { findWording } from '../../explain/wordings/match.ts';
import { isKnownNoise } from '../noise.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import { BEFORE_REASON, looksFinished } from './last-line.ts';

/** How analysers open a message. */
const OPENING =
  /^(?:Access(?:ing)?|Anonymous|Argument|Array|Asserted|Attribute|Binary|Call(?:able|ing)?|Cannot|Cast(?:ing)?|Caught|Class|Cloning|Comparison|Condition(?:al)?|Constant|Construct(?:or)?|Dead|Default|Dynamic|Else(?:if)?|Empty|Enum|Expression|Fetching|Function|Generator|Generic|If|Ignored|Implicit|Instanceof|Instantiat\w+|Interface|Invalid|Invoking|Iterating|Left|Loose|Match|Method|Missing|Named|Negated|Non-\w+|Nullsafe|Offset|Only|Out|PHPDoc|Parameter|Part|Possibly|Private|Property|Protected|Public|Readonly|Result|Return|Right|Short|Static|Strict|Syntax|Template|Ternary|Trait|Trying|Type|Unable|Unary|Undefined|Unknown|Unreachable|Unsafe|Unused|Used|Using|Variable|While)\b/;
const CODE =
  /\$[a-zA-Z_]|\w::[\w$]|\w\\[A-Z]|\w\(\)|[a-z][<{]\S|\w\|\w|PHPDoc|#\[| (?:given|not found)\.$| is (?:always|not allowed)| always (?:evaluate|terminates)|unexpected \S+.* on line \d/;
const STOCK_PHRASE =
  /supported only on PHP \d|> does not accept |^Expected .*, actual: |[Tt]ype alias [A-Z]|^Attribute (?:class )?[A-Z]| cannot (?:be both \w+ and \w+|include [a-z ]*(?:hooks|properties)[a-z ]*)\.$/;
const QUALIFIED_NAME = /[A-Za-z]\\[A-Z]|\w::[\w$]/;
const NOT_A_MESSAGE = /[;{]$|^[<{[#/*$}]/;
/** A list's bullet, or the label that CI and editors put first. */
const LEAD = /^(?:[-*•>]|##\[error\]|Error:|[Pp][Hh][Pp][Ss]tan:) ?/;
/** The first cell of a row copied from a table. */
const LINE_CELL = /^:?(\d{1,7}) {2,}(?=[A-Z])/;
const IDENTIFIER = / +\[(?:identifier=)?([a-z]\w*(?:\.\w+)+)\]$/;
const MOST_LINES = 20_000;

/** Lines that are messages and nothing more, as copied from an editor's tooltip or a chat. */
export function read(text: string): Findings | null {
  const lines = text.split('\n', MOST_LINES + 1).map((line) => line.trim().replace(LEAD, ''));
  if (lines.length > MOST_LINES) return null;
  const found = findings('messages', ['files', 'tips']);
  let strangers = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const end = endOfMessage(lines, at);
    const whole = joinLines(lines.slice(at, end));
    const message = whole.replace(LINE_CELL, '').replace(IDENTIFIER, '');
    if (!isKnownNoise(line) && isMessage(message)) {
      found.errors.push({ message, line: toLine(LINE_CELL.exec(whole)?.[1]), identifier: IDENTIFIER.exec(whole)?.[1] });
      at = end - 1;
    } else if (line !== '') {
      found.noise.push(line);
      if (!isKnownNoise(line)) strangers++;
    }
  }
  return found.errors.length > 0 && strangers <= found.errors.length ? found : null;
}

function isMessage(text: string): boolean {
  if (NOT_A_MESSAGE.test(text)) return false;
  if (/^[A-Z]/.test(text) && STOCK_PHRASE.test(text)) return true;
  if (OPENING.test(text) ? CODE.test(text) : /^[A-Z@].*\.$/s.test(text) && QUALIFIED_NAME.test(text)) return true;
  return Boolean(findWording(text));
}

/** A wrapped message goes on until it ends as a sentence or another one starts. */
function endOfMessage(lines: readonly string[], start: number): number {
  let end = start + 1;
  for (; end < start + 30 && lines[end] && !isKnownNoise(lines[end]!); end++) {
    const previous = lines[end - 1]!;
    const startsAnother = LINE_CELL.test(lines[end]!) || (OPENING.test(lines[end]!) && CODE.test(lines[end]!));
    if (looksFinished(previous) || IDENTIFIER.test(previous) || (startsAnother && !BEFORE_REASON.test(previous))) break;
  }
  return end;
}

function joinLines(lines: readonly string[]): string {
  return lines.reduce((text, line) => text + (BEFORE_REASON.test(text) ? '\n' : ' ') + line);
}
