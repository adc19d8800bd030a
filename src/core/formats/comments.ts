import type { Span } from '../files/source.ts';

const MAX_LINES = 60;
const LINE_COMMENT = /^(?:\/\/+|#+|;+)/;
const BLOCKS = [
  { open: '/*', close: '*/' },
  { open: '<!--', close: '-->' },
];
/** Lines that are code, switched off: `'key' => 1,`, `KEY=1`, `key: 1`, `- item`, `],`, `<item/>`. */
const DISABLED_CODE =
  /^(?:['"].*(?:=>|,$)|[\w.\\[\]]+ ?=|[a-z_][\w.@-]*:(?: +\S+| +['"[{%].*)?$|[\w\\]+::class|- \S+$|[\]})][,;]?$|<\/?\w.*>$)/;
/** Rules of a box, and the marks that Symfony Flex puts around a package's lines. */
const DECORATION = /^(?:[-=*#_~]{3,}|[<>] .* ###)$/;

/** The comment right above a key, as plain text with paragraphs on lines of their own. It knows every format's marks. */
export function commentAbove({ source, start }: Span): string | null {
  const { line } = source.positionAt(start);
  if (!/^[\s-]*(?:export +)?$/.test(source.text.slice(Math.max(source.offsetAt(line), start - 200), start)))
    return null;
  const above: string[] = [];
  for (let each = line - 1; each >= 1 && above.length < MAX_LINES; each--) {
    above.push(source.text.slice(source.offsetAt(each), source.offsetAt(each + 1)).trim());
  }
  return toProse(blockComment(above) ?? lineComments(above)) || null;
}

/** Laravel leaves a blank line between a box and its key. */
function blockComment(above: string[]): string[] | null {
  const lines = above[0] === '' ? above.slice(1) : above;
  const block = BLOCKS.find(({ close }) => lines[0]?.endsWith(close));
  if (!block) return null;
  const first = lines.findIndex((line) => line.startsWith(block.open) || line.includes(` ${block.open}`));
  if (!lines[first]?.startsWith(block.open)) return null;
  const text = lines
    .slice(0, first + 1)
    .toReversed()
    .join('\n');
  return text
    .slice(block.open.length, -block.close.length)
    .split('\n')
    .map((line) => line.replace(/^[*|]+/, '').trim());
}

function lineComments(above: string[]): string[] {
  const lines: string[] = [];
  for (const line of above) {
    if (!LINE_COMMENT.test(line)) break;
    const text = line.replace(LINE_COMMENT, '').trim();
    // What stands above a disabled line describes that line.
    if (DISABLED_CODE.test(text)) break;
    lines.unshift(text);
  }
  return lines;
}

function toProse(lines: string[]): string {
  return lines
    .map((line) => (DECORATION.test(line) ? '' : line))
    .join('\n')
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.trim().replaceAll('\n', ' '))
    .filter(Boolean)
    .join('\n');
}
