// Reads what PHPStan prints in place of a report when it will not start. The wordings are those of its
// `CommandHelper`, and of the Nette libraries that load its config.
import { type Key, toKey } from '../tree/node.ts';

/** One reason why PHPStan refused to run, with whatever tells where in the config it lies. */
export interface RefusalReason {
  /** PHPStan's own words. */
  message: string;
  /** Such as `['parameters', 'ignoreErrors', 0]`. */
  key?: Key[];
  /** A path that the config names, as PHPStan resolved it. */
  path?: string;
  /** Other text that the config spells: a pattern, a class, a parameter. */
  text?: string;
  /** The config file and line, where PHPStan names them itself. */
  place?: { file: string; line: number };
}

type Clue = (found: string, ...more: string[]) => Omit<RefusalReason, 'message'>;

const key: Clue = (found) => ({ key: found.split(/\s*(?:›|â€º|ÔÇ║|ΓÇ║|\ufffd+)\s*/).map(toKey) });
const path: Clue = (found) => ({ path: found });
const text: Clue = (found) => ({ text: found });
const nothing: Clue = () => ({});

const REASONS: [RegExp, Clue][] = [
  [/^(?:Unexpected|The|(?:The )?mandatory|The length of) (?:item|option) '([^']+)'/, key],
  [/^Found section '([^']+)' in configuration/, key],
  [/^Error while loading (.+?): .* on line (\d+)/, (file, line) => ({ place: { file, line: Number(line) } })],
  [/^Path "?(.+?)"? (?:is neither a directory, nor a file path|does not exist$)/, path],
  [/^File '?(.+?)'? is missing or is not readable\.$/, path],
  [/^Recursive included file '(.+)'/, path],
  [/^(?:Scanned (?:file|directory)|(?:Stub|Bootstrap) file) (.+) (?:does not exist|is added multiple times)\.$/, path],
  [/^Config file (.+) does not exist or isn't readable/, path],
  [/^Level config file .+ was not found\.$/, () => ({ key: ['parameters', 'level'] })],
  [/^Ignored error (.+?) has an unescaped /, text],
  [/^(?:Compilation failed|Unknown modifier|No ending|Delimiter must).* in pattern: (.+)$/, text],
  [/^Missing parameter '([^']+)'\.$/, (name) => ({ text: `%${name}%` })],
  [/^Replacing operator is available only for arrays, item '([^']+)'/, (name) => ({ text: `${name}!` })],
  [/^Service .*(?:Class|Class or interface|Type) '?([\w\\]+)'? not found/, text],
  [/^Project config file at path .+ does not exist\.$|^Autoload file ".+" not found\.$/, nothing],
  [/^At least one path must be specified to analyse\.$|^No rules detected$/, nothing],
  [/^(?:\[ERROR\] )?No files found to analyse\.$|^Running PHPStan with incompatible extensions$/, nothing],
];

/** What stands under one of these is a reason, whatever it says. */
const HEADING = /^Invalid (?:configuration|service|entr(?:y|ies) in (?:ignoreErrors|excludePaths)):\s*/;
const REPEATED_FILES = /^Th(?:is file is|ese files are) included multiple times:$/;

/** Why PHPStan made no report, each reason once. Empty if the output is no refusal. */
export function readRefusal(output: string): RefusalReason[] {
  const reasons = new Map<string, RefusalReason>();
  let under: 'heading' | 'repeated files' | null = null;
  for (const line of withBoxesJoined(output.split(/\r\n?|\n/, 5000))) {
    const message = line.replace(HEADING, '');
    if (message !== line) under = 'heading';
    if (message === '') continue;
    const reason: RefusalReason | null =
      under === 'repeated files' && line.startsWith('- ')
        ? { message: `${line.slice(2)} is included multiple times.`, path: line.slice(2) }
        : (knownReason(message) ?? (under === 'heading' ? { message } : null));
    if (reason) reasons.set(reason.message, reason);
    if (REPEATED_FILES.test(line)) under = 'repeated files';
    else if (under === 'heading') under = null;
  }
  return [...reasons.values()];
}

function knownReason(message: string): RefusalReason | null {
  for (const [pattern, clue] of REASONS) {
    const [whole, found = '', ...more] = pattern.exec(message) ?? [];
    if (whole !== undefined) return { message, ...clue(found, ...more) };
  }
  return null;
}

/** The lines, trimmed. An exception is printed in a box under "In File.php line 1:", cut at the box's edge. */
function withBoxesJoined(lines: readonly string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!.trim();
    if (!/^In \S+ line \d+:$/.test(line)) {
      joined.push(line);
      continue;
    }
    const rows: string[] = [];
    for (at += 2; lines[at]?.trim(); at++) rows.push(lines[at]!.replace(/^ {2}| {2}$/g, ''));
    joined.push(rows.join('').trim());
  }
  return joined;
}

const NAMED_REASONS = 3;

/** The refusal as a few sentences. */
export function describeRefusal(reasons: readonly RefusalReason[]): string {
  const named = reasons.slice(0, NAMED_REASONS).map(({ message }) => message.replace(/[^.?]$/, '$&.'));
  const rest = reasons.length > NAMED_REASONS ? [`(And ${reasons.length - NAMED_REASONS} more.)`] : [];
  return ['PHPStan refused to run, so there is no report.', ...named, ...rest].join(' ');
}
