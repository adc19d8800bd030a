import { LIMITS } from '../base/limits.ts';

/** A JSON document within a longer text. */
export interface FoundJson {
  value: unknown;
  start: number;
  end: number;
  /** False if it broke off, and `value` is what stood before that. */
  whole: boolean;
}

const START = /^[ \t]*(?:\{\s*"|\[\s*\{|\[\s*\][ \t]*$)|\{\s*"totals"\s*:/gm;
const SCALAR_OR_SPACE = /[\s:,\d.eE+-]+|true|false|null/y;

/** The objects and lists that start a line, in order. */
export function* findJson(text: string): Generator<FoundJson> {
  const starts = new RegExp(START);
  for (let match; (match = starts.exec(text));) {
    const found = readJsonAt(text, match.index);
    starts.lastIndex = Math.max(starts.lastIndex, found.end);
    if (found.value !== undefined) yield found;
  }
}

/** `value` is undefined if nothing can be made of it. */
export function readJsonAt(text: string, start: number): FoundJson {
  const { end, safe, closers, wrapped } = measure(text, start);
  const whole = closers === '';
  const kept = text.slice(start, whole ? end : safe);
  const value = parse((wrapped ? kept.replaceAll('\n', '') : kept) + closers);
  return { value, start, end, whole };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/**
 * Follows brackets and strings to where the document ends or stops being JSON. `safe` is the last point before that
 * where no list's item is half there, and `closers` would end the document at it.
 */
function measure(text: string, start: number): { end: number; safe: number; closers: string; wrapped: boolean } {
  let open = '';
  let closers = '';
  let safe = start;
  // A terminal breaks long lines anywhere, and JSON has no line break of its own inside a string.
  let wrapped = false;
  let nextBreak = text.indexOf('\n', start);
  let at = start;
  while (at < text.length && open.length <= LIMITS.nesting) {
    const char = text[at]!;
    if (char === '"') {
      const end = endOfString(text, at);
      if (end === -1) break;
      if (nextBreak !== -1 && nextBreak < at) nextBreak = text.indexOf('\n', at);
      if (nextBreak !== -1 && nextBreak < end) {
        if (!/^\s*[:,\]}]/.test(text.slice(end, end + 3))) break;
        wrapped = true;
      }
      at = end;
      if (open[0] !== ']') continue;
    } else if (char === '{' || char === '[') {
      open = (char === '{' ? '}' : ']') + open;
      at++;
    } else if (char === open[0]) {
      open = open.slice(1);
      at++;
      if (open === '') return { end: at, safe: at, closers: '', wrapped };
    } else {
      const end = endOfScalar(text, at);
      if (end === at) break;
      wrapped ||= /\w\n\w/.test(text.slice(at, end));
      at = end;
      continue;
    }
    if ((open[0] === ']' && char !== '[') || !open.includes(']', 1)) [safe, closers] = [at, open];
  }
  return { end: at, safe, closers, wrapped };
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let escapes = 0;
    for (let before = at - 1; text[before] === '\\' || text[before] === '\n'; before--) {
      if (text[before] === '\\') escapes++;
    }
    if (escapes % 2 === 0) return at + 1;
  }
  return -1;
}

function endOfScalar(text: string, start: number): number {
  SCALAR_OR_SPACE.lastIndex = start;
  if (SCALAR_OR_SPACE.test(text)) return SCALAR_OR_SPACE.lastIndex;
  const broken = /^(?:t\n?r\n?u\n?e|f\n?a\n?l\n?s\n?e|n\n?u\n?l\n?l)/.exec(text.slice(start, start + 6));
  return start + (broken?.[0].length ?? 0);
}
