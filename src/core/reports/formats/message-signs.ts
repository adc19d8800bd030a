import { findWording, withFullStop } from '../../explain/wordings/match.ts';

/** How analysers open a message. */
export const OPENING =
  /^(?:Access(?:ing)?|Anonymous|Argument|Array|Asserted|Attribute|Binary|Call(?:able|ing)?|Cannot|Cast(?:ing)?|Caught|Class|Cloning|Comparison|Condition(?:al)?|Constant|Construct(?:or)?|Creating|Dumped|[GS]et hook|Dead|Default|Dynamic|Else(?:if)?|Empty|Enum|Expression|Fetching|Function|Generator|Generic|If|Ignored|Implicit|Instanceof|Instantiat\w+|Interface|Invalid|Invoking|Iterating|Left|Loose|Match|Method|Missing|Named|Negated|Non-\w+|Nullsafe|Offset|Only|Out|PHPDoc|Parameter|Part|Possibly|Private|Property|Protected|Public|Readonly|Result|Return|Right|Short|Static|Strict|Syntax|Template|Ternary|Trait|Trying|Type|Unable|Unary|Undefined|Unknown|Unreachable|Unsafe|Unused|Used|Using|Variable|While)\b/;
const CODE =
  /\$[a-zA-Z_]|\w::[\w$]|\w\\[A-Z]|\w\(\)|[a-z][<{]\S|\w\|\w|PHPDoc|#\[| (?:given|not found)\.$| is (?:always|not allowed)| always (?:evaluate|terminates)|unexpected \S+.* on line \d/;
const STOCK_PHRASE =
  /supported only on PHP \d|not supported in PHP|runtime reflection concept|> does not accept |^Expected .*, actual: |[Tt]ype alias [A-Z]|^Attribute (?:class )?[A-Z]| cannot (?:be both \w+ and \w+|include [a-z ]*(?:hooks|properties)[a-z ]*)\.$/;
const QUALIFIED_NAME = /[A-Za-z]\\[A-Z]|\w::[\w$]/;
const NOT_A_MESSAGE = /[;{]$|^[<{[#/*$}]/;

/** Whether a line opens as analysers open a message. */
export function startsMessage(text: string): boolean {
  return OPENING.test(text) || (/^[A-Z]/.test(text) && findWording(text) !== undefined);
}

/** Whether a text that nothing frames is an analyser's message. */
export function isMessage(text: string): boolean {
  if (NOT_A_MESSAGE.test(text)) return false;
  if (/^[A-Z]/.test(text) && STOCK_PHRASE.test(text)) return true;
  if (OPENING.test(text) ? CODE.test(text) : /^[A-Z@].*\.$/s.test(text) && QUALIFIED_NAME.test(text)) return true;
  return Boolean(findWording(withFullStop(text)));
}
