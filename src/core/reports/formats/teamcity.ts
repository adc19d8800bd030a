import { splitContext } from '../context.ts';
import { CUT_AT_END, CUT_AT_START, findings, type Findings, toLine } from '../reader.ts';

const ATTRIBUTE = /\s(\w+)='((?:[^'|]|\|.)*)'/g;
const IDENTIFIER = / \(🪪 (\S+)\)$/u;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r' };

export function read(text: string): Findings {
  const found = findings('teamcity', []);
  for (const untrimmed of text.split('\n')) {
    const line = untrimmed.trim();
    if (line.startsWith('##teamcity[inspection') && !/(?<!\|)(?:\|\|)*'\s*\]/.test(line)) found.cut = CUT_AT_END;
    else if (line.startsWith('##teamcity[inspection ')) readInspection(line, found);
    else if (!line.startsWith('##teamcity[inspectionType')) found.noise.push(line);
  }
  if (/(?:^|\n)#(?:#[a-z[]*)?$/.test(text.slice(-24))) found.cut = CUT_AT_END;
  if (!text.includes('##teamcity[inspectionType')) found.cut ??= CUT_AT_START;
  return found;
}

function readInspection(line: string, found: Findings): void {
  const attributes = new Map([...line.matchAll(ATTRIBUTE)].map(([, name, value]) => [name, unescape(value!)]));
  const text = attributes.get('message');
  if (text === undefined) return;
  // An error of no file is put down to the config file, and has neither of these.
  if (!attributes.has('line') && !attributes.has('ignorable')) {
    if (attributes.get('SEVERITY') === 'WARNING') found.noise.push(text);
    else found.general.push(withLineBreaks(text));
    return;
  }
  const named = IDENTIFIER.exec(text);
  found.errors.push({
    ...splitContext(attributes.get('file') ?? ''),
    line: toLine(attributes.get('line')),
    message: withLineBreaks(named ? text.slice(0, named.index) : text),
    identifier: named?.[1] ?? null,
    tip: withLineBreaks(attributes.get('tip') ?? '').replace(/<fg=\w+>|<\/>/g, '') || null,
    ignorable: attributes.get('ignorable') !== '',
  });
}

function unescape(value: string): string {
  return value.replace(/\|(?:0x([\da-f]{4})|(.))/gi, (_, code?: string, char?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[char!] ?? char!),
  );
}

/** PHPStan escapes a line break twice, which makes it look like the start of a union's member, as in `int|null`. */
const LINE_BREAK = /(?<=[.:!?])\|n(?!ull\b)|\|n(?=[A-Z•\s*`@-]|\|n|$)/g;

const NO_TYPE = /\|n(?!(?:ull|ever|umeric|egative-int)\b|on-)/g;
/** A deprecation's reason and the output of `debugScope()` break their lines anywhere. */
const FREE_TEXT = /^.{0,80} deprecated .{0,400}?[^:]:\|n.*|^\$\w+ \((?:Yes|Maybe)\): .*/s;

function withLineBreaks(text: string): string {
  if (!text.includes('|n')) return text;
  return text.replace(FREE_TEXT, (free) => free.replace(NO_TYPE, '\n')).replace(LINE_BREAK, '\n');
}
