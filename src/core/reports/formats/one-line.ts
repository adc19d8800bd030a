import { splitContext } from '../context.ts';
import { findings, type Findings, toLine } from '../reader.ts';
import type { FoundError, Tool } from '../report.ts';
import { toolOf } from '../tool.ts';
import { PSALM_LINK } from './psalm-link.ts';

/** The log page of GitHub Actions puts a label before an annotation. */
const PLACE =
  /^\s*(?:[-*] |(?:Error|Warning): |##\[(?:error|warning)\])?((?:[a-z]:)?[^:\s][^:]*?\.(?:php\d?|phtml|inc|module|install|theme|stub)(?: \(in context of .{1,500}?\))?):(-?\d+|\?)(.+)$/i;

/** What follows `file:line`, in each tool's way. The first that fits is taken. */
const STYLES: [RegExp, Tool | null][] = [
  // Psalm's text and emacs, and Mago's emacs.
  [/^:\d+:(?<severity>error|warning) - (?<identifier>[A-Z]\w+): (?<message>.+)$/, 'psalm'],
  [/^:\d+:(?<severity>error|warning) - (?<identifier>[\w/-]+): (?<message>.+)$/, 'other'],
  // Psalm's pylint, and its annotations.
  [/^: \[(?<severity>[EW])0001\] (?<identifier>[A-Z]\w+): (?<message>.+) \(column \d+\)$/, 'psalm'],
  [/^:\d+: (?<identifier>[A-Z]\w+): (?<message>.+ \(see https:\/\/psalm\.dev\/\d+\))$/, 'psalm'],
  // PHP_CodeSniffer's emacs, with and without -s.
  [/^:\d+: (?<severity>error|warning) - (?<message>.+?)(?: \((?<identifier>\w+(?:\.[\w-]+){1,3})\))?$/, 'phpcs'],
  // Mago's short.
  [/^:\d+: (?<severity>error|warning|note|help)(?:\[(?<identifier>[\w/-]+)\])?: (?<message>.+)$/, 'other'],
  // Phan's text and pylint.
  [/^(?:: \[(?<severity>[EWC])\d+\])? (?<identifier>Phan[A-Z]\w+):? (?<message>.+)$/, 'other'],
  // PHPMD's text. Older versions name no rule.
  [/^ {2,}(?<identifier>[A-Z][A-Za-z]+) {2,}(?<message>\S.+)$/, 'other'],
  [/^\t(?<message>[A-Z].+)$/, 'other'],
  // Strata's own, and what people make of PHPStan's by hand.
  [/^(?::\d+)?(?::| -|) +(?<message>[A-Z].+?)(?: +\[(?:identifier=)?(?<identifier>[a-z]\w*(?:\.\w+)+)\])?$/, null],
];

const CLOSING_LINE = /^[\d,]+ errors? remaining\.$/;

/** Reports of one error to a line, other than PHPStan's raw format. */
export function read(text: string): Findings | null {
  const found = findings('one-line', ['tips']);
  const tools = new Set<Tool | null>();
  for (const untrimmed of text.split('\n')) {
    const line = untrimmed.trimEnd();
    const entry = readLine(line);
    if (entry) {
      found.errors.push(entry.error);
      tools.add(entry.tool);
    } else if (!CLOSING_LINE.test(line)) found.noise.push(line);
  }
  const [only] = tools;
  if (only === undefined) return null;
  const tool = tools.size > 1 ? 'other' : (only ?? toolOf(found));
  // PHPStan itself never prints this, so something has chosen these errors from its report.
  return tool === 'phpstan' ? { ...found, tool, isExtract: true } : { ...found, tool, lacks: [] };
}

function readLine(text: string): { error: FoundError; tool: Tool | null } | null {
  const [, place, line, rest] = PLACE.exec(text) ?? [];
  if (!place || !rest) return null;
  for (const [style, tool] of STYLES) {
    const { severity = 'error', identifier = null, message } = style.exec(rest)?.groups ?? {};
    if (message === undefined) continue;
    const error = { ...splitContext(place), line: toLine(line), identifier, warning: !/^e/i.test(severity) };
    return { error: { ...error, message: message.replace(PSALM_LINK, '') }, tool };
  }
  return null;
}
