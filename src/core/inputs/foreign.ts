// What a file is when it is no report, and its name and first lines have not settled that it is config.

import { basename } from '../files/paths.ts';
import { decodeText } from '../files/text.ts';
import { PHP_CRASH } from '../reports/noise.ts';
import { describeBinary } from '../reports/not-understood.ts';

const REPORT_NAME =
  /(?:^|[^a-z])(?:report|results?|output|phpstan|psalm(?=\.json)|checkstyle|junit|sarif)(?:[^a-z].*)?\.(?:json|xml)$/i;
const REPORT_START = /^\s*(?:\{\s*"(?:totals|runs)"|(?:<\?xml[^>]*>\s*)?<(?:checkstyle|testsuites?)\b)/;
const HTML = /^\s*<(?:!doctype html|html|head|body)\b/i;

/** Whether a file is not config, whatever its extension says: a failed download or run, or binary data. */
export function isMisnamed(name: string, head: Uint8Array): boolean {
  const { text } = decodeText(head);
  if (describeBinary(head, text) || HTML.test(text) || REPORT_START.test(text)) return true;
  if (PHP_CRASH.test(text.trimStart().split('\n', 1)[0]!)) return true;
  // Broken config is still config, but what does not even start as its format was printed by something else.
  if (/\.json$/i.test(name) && !/^\s*[{[/]./s.test(text)) return true;
  if (/\.xml$/i.test(name) && !/^\s*</.test(text)) return true;
  return REPORT_NAME.test(basename(name)) || (/\.json$/i.test(name) && /^\s*\{\s*"\w*$/.test(text));
}

const LINE_FORMATS = [
  { suffix: '.env', first: /^(?:export )?[A-Z_][A-Z\d_]*=/, line: /^(?:export )?[\w.]+ ?=/ },
  { suffix: '.ini', first: /^\[[\w .:-]+\]\s*$|^[a-z][\w.]* ?= ?\S/, line: /^\s*(?:\[.+\]|[\w.[\]-]+\s*=)/ },
  { suffix: '.neon', first: /^[a-z_][\w.-]*:\s*$/, line: /^\t|^[a-z_][\w.-]*:\s*$/ },
  { suffix: '.yaml', first: /^[a-z_][\w.@-]*:(?:\s|$)/, line: /^ |^- |^[\w.@'"-]+:(?:\s|$)/ },
];

/** The config format of text that has no telling name. JSON and XML are never sure, since any tool prints them. */
export function guessSuffix(text: string): { suffix: string; isSure: boolean } | null {
  if (/^\s*\{\s*"/.test(text)) return { suffix: '.json', isSure: false };
  if (/^\s*<[?!\w]/.test(text)) return { suffix: '.xml', isSure: /<ruleset[\s>]/.test(text) };
  const lines = text.split(/\r\n?|\n/).filter((line) => !/^\s*(?:[#;]|$)|^---\s*$/.test(line));
  const fitting = LINE_FORMATS.find(
    ({ first, line }) =>
      first.test(lines[0] ?? '') && lines.filter((each) => line.test(each)).length >= lines.length * 0.8,
  );
  return fitting ? { suffix: fitting.suffix, isSure: lines.length > 1 || fitting.suffix === '.env' } : null;
}

/** Names a file that has a config's extension but no values of its own. Null for any other. */
export function describeCompanion(name: string, bytes: Uint8Array): string | null {
  if (/^composer\.(?:json|lock)$/i.test(name)) return `a ${name.toLowerCase()}`;
  if (!/\.php$/i.test(name)) return null;
  const { text } = decodeText(bytes);
  const declares = /^(?:<\?php\b.*?)?[ \t]*(?:(?:abstract|final|readonly) )*(?:class|interface|trait|enum) \w/m.test(
    text,
  );
  return declares && !/^(?:<\?php\s+)?return\b/m.test(text) ? 'PHP source code that declares a class' : null;
}
