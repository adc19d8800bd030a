import { Source } from '../../files/source.ts';
import { findJson, type FoundJson, readJsonAt } from '../find-json.ts';
import { CUT_AT_END, CUT_AT_START, type Findings } from '../reader.ts';
import { readGitlab } from './gitlab.ts';
import { readPhpcsJson } from './phpcs-json.ts';
import { readPhpstanJson } from './phpstan-json.ts';
import { readPsalmJson } from './psalm-json.ts';
import { readSarif } from './sarif.ts';

const READERS = [readPhpcsJson, readPhpstanJson, readSarif, readPsalmJson, readGitlab];

/** How each format's JSON starts, for a text that begins in its middle. */
const OPENINGS = [
  { from: /\{\s*"message"\s*:\s*"/, opening: '{"totals":{},"files":{"":{"messages":[' },
  { from: /\{\s*"(?:description"\s*:|(?:link"\s*:[^{}]{0,80}")?severity"\s*:\s*"\w+",\s*"line_from")/, opening: '[' },
];

/** Every JSON report in the text that is of the first one's format, as one. */
export function read(text: string): Findings | null {
  let all: Findings | null = null;
  let end = 0;
  for (const json of findJson(text)) {
    const found = readDocument(json);
    // An empty list is too common in other output to count, unless nothing else is there.
    if (!found || (isEmptyList(json.value) && /[{}"<|]|---|\.php:\d/.test(text))) continue;
    if (all && found.format !== all.format) continue;
    if (!json.whole && /[\]}]\s*$/.test(text.slice(json.end).slice(-200))) found.cut = damagedAt(text, json.end);
    const noise = text.slice(end, json.start).split('\n');
    end = json.end;
    all = all ? joined(all, { ...found, noise }) : { ...found, noise };
  }
  if (!all) return readHeadless(text);
  return { ...all, noise: all.cut ? all.noise : all.noise.concat(text.slice(end).split('\n')) };
}

function damagedAt(text: string, offset: number): string {
  const { line, column } = new Source('', text).positionAt(offset);
  return `The JSON breaks off or is damaged at line ${line}, column ${column}, so errors may be missing.`;
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

function readDocument({ value, whole }: FoundJson): Findings | null {
  if (!whole && isEmptyList(value)) return null;
  for (const reader of READERS) {
    const found = reader(value);
    if (found) return whole ? found : { ...found, cut: CUT_AT_END };
  }
  return null;
}

function readHeadless(text: string): Findings | null {
  for (const { from, opening } of OPENINGS) {
    const start = text.search(from);
    const found = start === -1 ? null : readDocument(readJsonAt(opening + text.slice(start), 0));
    if (found?.errors.some((error) => error.line !== null && (error.file || error.identifier))) {
      return { ...found, cut: CUT_AT_START };
    }
  }
  return null;
}

function joined(first: Findings, next: Findings): Findings {
  return {
    ...first,
    errors: first.errors.concat(next.errors),
    general: first.general.concat(next.general),
    noise: first.noise.concat(next.noise),
    cut: first.cut ?? next.cut,
  };
}
