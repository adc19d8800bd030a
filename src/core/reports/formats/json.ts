import { Source } from '../../files/source.ts';
import { findJson, type FoundJson, readJsonAt } from '../find-json.ts';
import { isHarmless } from '../noise.ts';
import { CUT_AT_END, CUT_AT_START, type Findings } from '../reader.ts';
import { FORMATS } from '../registry.ts';

type JsonReader = (json: unknown) => Findings | null;

const JSON_FORMATS = Object.values(FORMATS).flatMap(({ json }) => json ?? []);

/** Every JSON report in the text that is of the first one's format, as one. */
export async function readJsonReports(text: string): Promise<Findings | null> {
  const readers = await Promise.all(JSON_FORMATS.map(async ({ load }) => (await load()).read));
  let all: Findings | null = null;
  let end = 0;
  for (const json of findJson(text)) {
    const found = readDocument(json, readers);
    // An empty list is too common in other output to count, unless nothing else is there.
    if (!found || (isEmptyList(json.value) && !standsAlone(json, text))) continue;
    if (all && found.format !== all.format) continue;
    if (!json.whole && /[\]}]\s*$/.test(text.slice(json.end).slice(-200))) found.cut = damagedAt(text, json.end);
    const noise = text.slice(end, json.start).split('\n');
    end = json.end;
    all = all ? joined(all, { ...found, noise }) : { ...found, noise };
  }
  if (!all) return readWithLostStart(text, readers);
  return { ...all, noise: all.cut ? all.noise : all.noise.concat(text.slice(end).split('\n')) };
}

function damagedAt(text: string, offset: number): string {
  const { line, column } = new Source('', text).positionAt(offset);
  return `The JSON breaks off or is damaged at line ${line}, column ${column}, so errors may be missing.`;
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

function standsAlone({ start, end }: FoundJson, text: string): boolean {
  return `${text.slice(0, start)}\n${text.slice(end)}`.split('\n').every(isHarmless);
}

function readDocument({ value, whole }: FoundJson, readers: JsonReader[]): Findings | null {
  if (!whole && isEmptyList(value)) return null;
  for (const reader of readers) {
    const found = reader(value);
    if (found) return whole ? found : { ...found, cut: CUT_AT_END };
  }
  return null;
}

function readWithLostStart(text: string, readers: JsonReader[]): Findings | null {
  for (const { firstError, opening } of JSON_FORMATS.flatMap(({ lostStart }) => lostStart ?? [])) {
    const start = text.search(firstError);
    const found = start === -1 ? null : readDocument(readJsonAt(opening + text.slice(start), 0), readers);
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
