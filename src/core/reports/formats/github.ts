import { splitContext } from '../context.ts';
import { CUT_AT_END, findings, type Findings, toLine } from '../reader.ts';
import { toolOf } from '../tool.ts';
import { dropHalfMessage } from './last-line.ts';
import { PSALM_LINK } from './psalm-link.ts';

const COMMAND = /^\s*::(error|warning|notice)(?: (.*?))?::(.*)$/;
const PROPERTY = /(?:^|,)(file|line|col|endLine|endColumn|title)=/;
/** Psalm repeats the place and the issue's type before the message. */
const PSALM_ISSUE = /^[^:]+(?::[^:]+)?:\d+:\d+: ([A-Z]\w+): (.+)$/;

export function read(text: string): Findings | null {
  const found = findings('github', ['identifiers', 'tips']);
  const lines = text.split('\n');
  let isPsalms = false;
  for (const [index, line] of lines.entries()) {
    const [, kind, properties = '', data] = COMMAND.exec(line) ?? [];
    if (!data) {
      if (index === lines.length - 1 && line.startsWith(':')) found.cut = CUT_AT_END;
      else found.noise.push(line);
      continue;
    }
    const { file, line: number, title } = readProperties(properties);
    const psalms = PSALM_ISSUE.exec(data.trimEnd());
    isPsalms ||= psalms !== null || PSALM_LINK.test(data.trimEnd());
    const message = (psalms ? decodeAll(psalms[2]!) : readMessage(data)).replace(PSALM_LINK, '');
    const identifier = psalms?.[1] ?? (title !== undefined && /^[\w./-]+$/.test(title) ? title : null);
    if (file)
      found.errors.push({
        ...splitContext(file),
        line: toLine(number),
        message,
        identifier,
        warning: kind !== 'error',
      });
    else if (kind === 'error') found.general.push(message);
    else found.noise.push(line);
    if (index === lines.length - 1 && file && !isPsalms) found.cut = dropHalfMessage(found.errors);
  }
  if (found.errors.length + found.general.length === 0) return null;
  const hasTitles = found.errors.some((error) => error.identifier);
  return { ...found, tool: isPsalms ? 'psalm' : toolOf(found), lacks: hasTitles ? ['tips'] : found.lacks };
}

/** PHPStan escapes no comma in a path, so only a known name ends a value. */
function readProperties(text: string): Record<string, string | undefined> {
  const parts = text.split(PROPERTY);
  const properties: Record<string, string> = {};
  for (let at = 1; at < parts.length; at += 2) properties[parts[at]!] = parts[at + 1]!;
  return { ...properties, file: properties.file && decodeAll(properties.file) };
}

function decodeAll(text: string): string {
  return text.replace(/%(?:0A|0D|2C|3A|25)/g, decodeURIComponent);
}

/** PHPStan escapes line breaks alone, so a `%25` is the message's own. */
function unescape(data: string): string {
  return data.replace(/%0A|%0D/g, decodeURIComponent);
}

/** The message that a command's data stands for. */
export function readMessage(data: string): string {
  // PHPStan puts `@word` in backticks, lest GitHub take it for a mention.
  return unescape(data.trimEnd()).replace(/(^|\s)`(@[\w-]+)`/g, '$1$2');
}
