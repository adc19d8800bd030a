/** Replaces a range of a text. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Insertions at one place keep their order, and come before a removal that starts there. */
export function inOrder(splices: readonly Splice[]): Splice[] {
  return splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** The range `start` to `end` of `text`, with the splices made. They must not overlap. */
export function applySplices(text: string, splices: readonly Splice[], start = 0, end = text.length): string {
  let result = '';
  let at = start;
  for (const splice of inOrder(splices)) {
    result += text.slice(at, splice.start) + splice.text;
    at = splice.end;
  }
  return result + text.slice(at, end);
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

/** Past the line's break, if it has one. */
export function nextLine(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}

export function indentAt(text: string, at: number): string {
  return /^[\t ]*/.exec(text.slice(lineStart(text, at), at))![0];
}

/** Where what `pattern`, a sticky one, takes from `at` ends; `at` itself if it does not fit. */
export function skip(text: string, at: number, pattern: RegExp): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
