import { visit } from 'jsonc-parser';
import { fileProblem, type Problem } from '../base/problem.ts';
import { Source } from '../files/source.ts';
import { readJsonAt } from './find-json.ts';
import { entriesAt } from './json-values.ts';
import { PHP_CRASH } from './noise.ts';
import { describeAccepted } from './registry.ts';

const MAGIC: [string, string][] = [
  ['PK\x03\x04', 'a zip archive, which must be unpacked first'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['%PDF-', 'a PDF document'],
];

const LOOKS: [RegExp, string][] = [
  [/^\s*<\?php/i, 'PHP source code'],
  [/^\s*<(?:!doctype html|html|head|body|div|p|span)\b/i, 'an HTML page'],
  [/<testsuites?[\s>]/, 'the JUnit results of another tool'],
  [/^\s*<[?\w]/, 'XML of another kind'],
  [/^diff --git |^@@ -\d/m, 'a diff'],
  [/^\s*\[ERROR\] Found \d+/m, "the last line of PHPStan's table, without the errors above it"],
];

/** Null for text. */
export function describeBinary(bytes: Uint8Array, text: string): string | null {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const known = MAGIC.find(([magic]) => head.startsWith(magic));
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[\0-\x06\x0e-\x1a]/g)?.length ?? 0;
  return known?.[1] ?? (controls > sample.length / 50 ? 'a binary file' : null);
}

/** Says what the input looked like, and what is accepted. */
export function notUnderstood(name: string, text: string, looks = describeText(text)): Problem {
  const message = `This looks like ${looks}. ${describeAccepted()}`;
  const json = /^\s*[{[]/.test(text) ? readJsonAt(text, 0) : null;
  const offset = json && !json.whole ? json.end : json && json.value === undefined ? firstFaultIn(text) : undefined;
  return offset === undefined ? fileProblem(name, message) : new Source(name, text).problemAt(offset, message);
}

/** `JSON.parse` names the place in some engines only. */
function firstFaultIn(json: string): number | undefined {
  let first: number | undefined;
  visit(json, { onError: (_, offset) => (first ??= offset) }, { disallowComments: true });
  return first;
}

function describeText(text: string): string {
  const lines = text.split('\n', 5000).filter((line) => line.trim() !== '');
  if (lines.length === 0) return 'an empty file';
  const crash = lines.find((line) => PHP_CRASH.test(line) || /^\s*Internal error: /.test(line));
  if (crash) return `a run that crashed before it made a report: ${quoted(crash, 200)}`;
  if (/^\s*(?:\{|\[\s*["{[\d])/.test(text)) return describeJson(text);
  const head = text.slice(0, 4096);
  return (
    LOOKS.find(([sign]) => sign.test(head))?.[1] ??
    `plain text in no format that Strata knows, starting ${quoted(lines[0]!)}`
  );
}

function describeJson(text: string): string {
  const { value, whole } = readJsonAt(text, 0);
  if (value === undefined || !whole) return 'JSON that is damaged or breaks off before its first error';
  if (Array.isArray(value)) return 'a JSON list of something other than errors';
  const keys = entriesAt(value).map(([key]) => key);
  if (keys.includes('require') || keys.includes('autoload')) return 'a composer.json';
  const named = keys.slice(0, 4).map((key) => quoted(key));
  return keys.length === 0 ? 'an empty JSON object' : `JSON of another kind, with the keys ${named.join(', ')}`;
}

function quoted(line: string, most = 60): string {
  const text = line.trim().replace(/[\0-\x1f]/g, ' ');
  return `"${text.length > most ? `${text.slice(0, most)}…` : text}"`;
}
